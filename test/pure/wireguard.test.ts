// WireGuard with no kernel: captured replies, and faults that a kernel will not produce on demand.

import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { DumpInterruptedError, NetlinkError, PartialError } from "nlwasm";
import { generateKeyPair, generatePresharedKey, openWireGuard, publicKeyOf } from "nlwasm/wireguard";
import { assert, failure, ROOT, test } from "../support/harness.ts";
import { scriptedTransport } from "../support/scripted-transport.ts";
import { attribute, text, u16 } from "../support/wire.ts";

const [DONE, CONTROLLER, FAMILY] = [3, 16, 33];
const INTERRUPTED = 0x10;
const ENOMEM = 12;
const CAPTURES = { first: [2500, 2], middle: [2, 2500, 2], small: [2, 300, 2] };

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyOf = (byte) => Buffer.alloc(32, byte).toString("base64");
const prefixes = (second, count) => range(count, (index) => `10.${second}.${index >> 8}.${index & 255}/32`);

/** `answer(request, count)` is given only WireGuard's own requests. */
function scripted(answer) {
  let count = 0;
  const family = [[1, 2, 0, 0], attribute(1, u16(FAMILY)), attribute(2, text("wireguard"))];
  return openWireGuard({
    transport: scriptedTransport((request) =>
      request.type === CONTROLLER ? [request.reply(CONTROLLER, 0, ...family), request.ack()] : answer(request, count++)
    ),
  });
}

/** The messages of a capture, addressed to this request. */
function replay(name, request, extraFlags = 0) {
  const bytes = readFileSync(`${ROOT}test/vectors/wg-get-${name}.bin`);
  const messages = [];
  for (let at = 0; at < bytes.length; at += bytes.readUInt32LE(at)) {
    const type = bytes.readUInt16LE(at + 4) === DONE ? DONE : FAMILY;
    const body = bytes.subarray(at + 16, at + bytes.readUInt32LE(at));
    messages.push(request.reply(type, bytes.readUInt16LE(at + 6) | (at > 0 ? extraFlags : 0), body));
  }
  return messages;
}

function assertIsCapture(device, name) {
  assert.equal(device.listenPort, 51820);
  assert.deepEqual(
    device.peers,
    CAPTURES[name].map((count, index) => ({
      publicKey: keyOf(index + 1),
      hasPresharedKey: false,
      endpoint: `192.0.2.${index + 1}:51820`,
      allowedIps: prefixes(index, count),
      rxBytes: 0n,
      txBytes: 0n,
    })),
  );
}

for (const name of Object.keys(CAPTURES)) {
  test(`wg-get-${name}.bin is read as one whole device, with its private key only when asked`, async () => {
    await using wg = await scripted((request) => replay(name, request));
    const device = await wg.get("wg0");
    assertIsCapture(device, name);
    assert.ok(!("privateKey" in device));
    const { privateKey, ...rest } = await wg.get("wg0", { secrets: true });
    assert.deepEqual(rest, device);
    assert.equal(publicKeyOf(privateKey), device.publicKey);
  });
}

test("an interrupted dump is read again, and nothing of it is kept", async () => {
  await using wg = await scripted((request, count) =>
    count < 2 ? replay("first", request, INTERRUPTED) : replay("small", request)
  );
  assertIsCapture(await wg.get("wg0"), "small");
});

test("a dump that is always interrupted gives an error, and no device", async () => {
  await using wg = await scripted((request) => replay("small", request, INTERRUPTED));
  await failure(wg.get("wg0"), DumpInterruptedError);
});

const { privateKey } = generateKeyPair();
const presharedKey = generatePresharedKey();
const largeChange = {
  privateKey,
  listenPort: 51820,
  replacePeers: true,
  peers: [2, 30000, 2].map((count, index) => ({
    publicKey: keyOf(index + 1),
    presharedKey,
    allowedIps: prefixes(index, count),
  })),
};

/** Gives the error of a write whose piece `failing`, from 0, is refused. */
async function failedWrite(failing, errorClass) {
  let sent = 0;
  await using wg = await scripted((request, count) => (sent++, [request.ack(count === failing ? ENOMEM : 0)]));
  const error = await failure(wg.set("wg0", largeChange), errorClass);
  assert.equal(sent, failing + 1, "nothing is sent after a refusal");
  assert.match(error.message, /wg0/);
  const shown = inspect(error, { depth: null, showHidden: true });
  for (const secret of [privateKey, presharedKey]) assert.ok(!shown.includes(secret.slice(0, 12)));
  return error;
}

test("a refused first piece is the kernel's error", async () => {
  assert.equal((await failedWrite(0, NetlinkError)).code, "ENOMEM");
});

test("a refused later piece says what had been applied", async () => {
  const { applied, cause } = await failedWrite(2, PartialError);
  assert.deepEqual(applied, {
    fields: ["privateKey", "listenPort", "replacePeers"],
    peers: [keyOf(1)],
    partlyApplied: keyOf(2),
    uncertain: [keyOf(2)],
  });
  assert.equal(cause.code, "ENOMEM");
});

test.run();
