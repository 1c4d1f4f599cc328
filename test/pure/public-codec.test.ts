import { copyFileSync, readFileSync } from "node:fs";
import * as codec from "nlwasm/codec";
import rtLink from "nlwasm/specs/rt-link";
import wireguard from "nlwasm/specs/wireguard";
import { assert, failure, nlwasm, ROOT, temporaryFolder, test } from "../support/harness.ts";
import { attribute, concat, message, text, u32 } from "../support/wire.ts";

const capture = new Uint8Array(readFileSync(`${ROOT}test/vectors/wg-get-small.bin`));

test("a request is encoded from values or JSON, and decoded again", async () => {
  const bytes = codec.encode(rtLink, "newlink", { ifname: "v0", mtu: 1400 }, { sequence: 7 });
  const expected = message(
    { type: 16, flags: 5, sequence: 7, port: 0 },
    new Uint8Array(16),
    attribute(3, text("v0")),
    attribute(4, u32(1400)),
  );
  assert.deepEqual(bytes, expected);
  assert.deepEqual(codec.encode(rtLink, "newlink", '{"ifname":"v0","mtu":1400}', { sequence: 7 }), expected);
  assert.equal(codec.decode(rtLink, "newlink", bytes)[0].mtu, 1400);
  assert.deepEqual(codec.decodeEvents(rtLink, [bytes]).map(({ name }) => name), ["newlink-ntf"]);
  assert.equal(
    (await failure(() => codec.encode(wireguard, "set-device", {}), codec.PolicyError)).attribute,
    "familyId",
  );
});

test("a dump is joined, and one that is cut short, refused or no bytes says so", async () => {
  const [device] = codec.decodeDump(wireguard, "get-device", capture, { secrets: false });
  assert.deepEqual([device.privateKey, device.peers.map((peer) => peer.allowedips.length)], [undefined, [2, 300, 2]]);
  assert.equal(JSON.parse(codec.dumpToJson(wireguard, "get-device", capture))[0].peers[1][0].allowedips.length, 300);
  const end = [...codec.messagesIn(capture)].at(-1).offset;
  await failure(() => codec.decodeDump(wireguard, "get-device", capture.subarray(0, end)), codec.DecodeError);
  for (const twice of [[capture, capture], concat(capture, capture)]) {
    await failure(() => codec.decodeDump(wireguard, "get-device", twice), codec.DecodeError);
  }
  const refused = message({ type: 3, flags: 2 }, u32(-19));
  assert.equal(
    (await failure(() => codec.decodeDump(wireguard, "get-device", refused), codec.NetlinkError)).code,
    "ENODEV",
  );
  for (const wrong of ["00", capture.buffer, undefined]) {
    await failure(() => codec.decode(rtLink, "getlink", wrong), codec.PolicyError);
  }
});

test("the view gives every attribute in order, and walks a nest only when asked", async () => {
  const broken = attribute(0x8002, attribute(1, text("a")), Uint8Array.of(99, 0, 1, 0));
  const [first, nest, second] = codec.attributesIn(concat(attribute(1, u32(-2)), broken, attribute(0x4001, u32(1))));
  assert.deepEqual([first.integer(), first.integer({ signed: true }), second.type, second.integer()], [
    2 ** 32 - 2,
    -2,
    1,
    2 ** 24,
  ]);
  const inside = nest.attributes();
  assert.deepEqual([nest.nested, inside.next().value.string()], [true, "a"]);
  assert.equal((await failure(() => inside.next(), codec.DecodeError)).offset, 20);
});

test("spec compile writes the bundled tables, and damaged or foreign ones are refused", async () => {
  using folder = temporaryFolder();
  const [source, output] = [`${folder.path}/wg.yaml`, `${folder.path}/wg.nlwt`];
  copyFileSync(`${ROOT}specs/wireguard.yaml`, source);
  assert.equal(nlwasm(["spec", "compile", source, "-o", output]).status, 0);
  assert.equal(nlwasm(["spec", "compile", source, "--output", source]).status, 2);
  const tables = new Uint8Array(readFileSync(output));
  assert.deepEqual(codec.specFromTables(tables), wireguard);
  for (
    const [bad, reason] of [[tables.with(4, 9), /format 9/], [tables.with(200, ~tables[200]), /damaged/], [
      capture,
      /not/,
    ], [tables.subarray(0, 99), /./]]
  ) {
    assert.match((await failure(() => codec.specFromTables(bad), codec.SpecError)).message, reason);
  }
});

test.run();
