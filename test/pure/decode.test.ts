import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { datagramsIn } from "../../runtime/cli/decode-input.ts";
import { assert, nlwasm, ROOT, run, test, testWith } from "../support/harness.ts";

const vector = (name) => readFileSync(`${ROOT}test/vectors/${name}`);
const fromHex = (text) => Buffer.from(String(text).replace(/\s/g, ""), "hex");
const SAR_TEXT = String(vector("sar-set.hex"));
const SAR = fromHex(SAR_TEXT);
const ESCAPED = SAR.toString("hex").replace(/../g, "\\x$&");
const read = (input) => [...datagramsIn(Buffer.from(input))].map(({ bytes }) => Buffer.from(bytes));
const decode = (input, ...args) => nlwasm(["decode", ...args], { input });

function pcap(order, packets) {
  const word = (value) => Buffer.from(new Uint32Array([value]).buffer)[order === "BE" ? "swap32" : "subarray"]();
  return Buffer.concat([
    ...[0xa1b2c3d4, 0, 0, 0, 65535, 253].map(word),
    ...packets.flatMap(([protocol, bytes]) => [
      ...[0, 0, bytes.length + 16, bytes.length + 16].map(word),
      Buffer.from([0, 4, 3, 0x38, ...Array(11).fill(0), protocol]),
      bytes,
    ]),
  ]);
}

test("pasted dumps give the same bytes", () => {
  const mail = `\ufeff${SAR_TEXT.replace(/\w\w/g, "0x$&,").replace(/^/gm, "> > ").replaceAll("\n", "\r\n")}`;
  const utf16 = Buffer.from(`\ufeff${SAR_TEXT}`, "utf16le");
  for (const input of [SAR, SAR_TEXT, mail, utf16, `write(3, "${ESCAPED}", 84) = 84`]) {
    assert.deepEqual(read(input), [SAR]);
  }
});

testWith(["/usr/bin/xxd", "/usr/bin/hexdump", "/usr/bin/strace"], "so does what the tools print", () => {
  const input = Buffer.concat([SAR, Buffer.alloc(80), Buffer.from("abcdef0123456789abcdef0")]);
  for (
    const command of [
      "xxd",
      "xxd -g1",
      "xxd -p",
      "xxd -a",
      "hexdump -C",
      "strace -e write -e write=1 cat 2>&1 >/dev/null",
    ]
  ) {
    assert.deepEqual(read(run("sh", ["-c", command], { input })), [input], command);
  }
});

test("input that cannot be read says why", () => {
  assert.throws(() => read("14 00\n00 zz"), /line 2 .*word 2 is not hex/);
  assert.throws(() => read("00000000: 1400\n00000010: 0000"), /offset is 16, but 2 bytes/);
  assert.throws(() => read(`write(3, "${ESCAPED}"..., 99)`), /cut the string short/);
  assert.throws(() => read(fromHex("0a0d0d0a1c000000")), /pcapng/);
  assert.throws(() => read(pcap("LE", [[16, SAR]]).subarray(0, -1)), /ends within packet 1/);
  assert.throws(() => read("\n"), /no bytes/);
});

test("a spec gives names and signs, and a guess gives the same nests", () => {
  assert.match(decode(SAR_TEXT, "--family", "nl80211").stdout, /set-sar-specs[^]* 68 +power .*: -10\n/);
  assert.match(decode(SAR_TEXT).stdout, / 68 {10}attribute \[type 1, length 4\]: 4294967286\n/);
  assert.match(decode(vector("sar-draft.hex"), "--generic").stdout, /command: 140\n[^]* 60 {10}attribute .*: 72\n/);
});

test("what is sound comes before the first malformed byte", () => {
  const damaged = Buffer.from(SAR).fill(0xff, 76, 77);
  const { status, stdout, stderr } = decode(damaged, "--family", "nl80211");
  assert.equal(status, 1);
  assert.match(stdout, /: -10\n$/);
  assert.match(stderr, /malformed at byte 76/);
  assert.equal(JSON.parse(decode(damaged, "--json").stdout).error.offset, 76);
});

test("a capture chooses its specs, hides keys and escapes names", () => {
  const wireguard = vector("wg-get-small.bin");
  const family = fromHex(
    `2c000000 1000 0000 00000000 00000000 01020000 06000100 ${wireguard.toString("hex", 4, 6)}0000 0e000200 ${
      Buffer.from("wireguard").toString("hex")
    }000000`,
  );
  family[0] = family.length;
  const link = fromHex(`2c000000 1000 0000 ${"00".repeat(24)} 09000300 1bc29b61 00000000`);
  const capture = (order) => pcap(order, [[0, link], [16, family], [16, wireguard]]);
  const { status, stdout } = decode(capture("LE"));
  assert.equal(status, 0);
  assert.match(stdout, /rt-link [^]*ifname[^]*private-key .*\(hidden\)[^]*"10\.1\.0\.0"/);
  assert.equal(decode(capture("BE")).stdout, stdout);
  const [, key] = /private-key .*hex (\w{64})/.exec(decode(capture("LE"), "--secrets").stdout);
  for (const output of [stdout, decode(capture("LE"), "--json").stdout]) {
    assert.ok(!output.includes(key));
    assert.doesNotMatch(output, /[^\P{Cc}\n]/u);
  }
});

test.run();
