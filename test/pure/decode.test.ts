import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { datagramsIn } from "../../runtime/cli/commands/decode/input.ts";
import { assert, nlwasm, ROOT, run, test, testWith } from "../support/harness.ts";
import { pcap, pcapng } from "../fuzz/samples.ts";

const vector = (name) => readFileSync(`${ROOT}test/vectors/${name}`);
const fromHex = (text) => Buffer.from(String(text).replace(/\s/g, ""), "hex");
const SAR_TEXT = String(vector("sar-set.hex"));
const SAR = fromHex(SAR_TEXT);
const ESCAPED = SAR.toString("hex").replace(/../g, "\\x$&");
const read = (input) => [...datagramsIn(Buffer.from(input))].map(({ bytes }) => Buffer.from(bytes));
const decode = (input, ...args) => nlwasm(["decode", ...args], { input });

test("pasted dumps give the same bytes", () => {
  const mail = `\ufeff${SAR_TEXT.replace(/\w\w/g, "0x$&,").replace(/^/gm, "> > ").replaceAll("\n", "\r\n")}`;
  const utf16 = Buffer.from(`\ufeff${SAR_TEXT}`, "utf16le");
  for (const input of [SAR, SAR_TEXT, mail, utf16, `write(3, "${ESCAPED}", 84) = 84`]) {
    assert.deepEqual(read(input), [SAR]);
  }
});

test("so do the byte strings and lists that programs print", () => {
  const input = Buffer.concat([SAR, Buffer.from(`\x001 "' #//[1,2,3,4]\\\t\n\r\xff`, "latin1")]);
  const python = (code) =>
    run("python3", ["-c", `import pprint, sys; b = sys.stdin.buffer.read(); ${code}`], { input });
  const rust = python("print(b)").trim().slice(2, -1).replaceAll("\\x00", "\\0").replaceAll('"', '\\"');
  const hex = [...input].map((byte) => byte.toString(16));
  for (
    const text of [
      ...["print('sent', b)", "print(bytearray(b))", "pprint.pp(b)", "print(list(b))", "pprint.pp(list(b))"].map(
        python,
      ),
      `buffer: b"${rust}"`,
      `[${input.join(" ")}]`,
      `> [${hex.join(", ")}]\r\n`,
      `[]byte{0x${hex.join(", 0x")}}`,
      `Uint8Array(${input.length}) [\n  ${input.join(",\n  ")}\n]`,
    ]
  ) {
    assert.deepEqual(read(text), [input], text);
  }
});

test("a list's radix follows from its header where the digits allow both, and a doubtful literal is refused", () => {
  const message = Buffer.from([32, ...Array(31).fill(0)]);
  for (const length of [32, 20]) assert.deepEqual(read(`[${length}${", 0".repeat(31)}]`), [message]);
  for (
    const [text, reason] of [
      [`[24${", 0".repeat(31)}]`, /may be decimal or hexadecimal/],
      ["[1, 2, 3, 256]", /not all bytes of one radix/],
      ["[1, 2, 1a, 200]", /not all bytes of one radix/],
      ["10 00 0\n[1, 2, 3, 4]", /line 1 .*odd number/],
      ["\nb'\\x10\\x00ab", /line 2 .*no closing quote/],
      ["b'\\x10\\020'", /column 7 has an unknown escape/],
    ]
  ) {
    assert.throws(() => read(text), reason, text);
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
      "xxd -g4",
      "xxd -d",
      "hexdump",
      "hexdump -x",
      "hexdump -C",
      "strace -e write -e write=1 cat 2>&1 >/dev/null",
    ]
  ) {
    assert.deepEqual(read(run("sh", ["-c", command], { input })), [input], command);
  }
});

test("od's offsets are read in every radix, and its words in every size", () => {
  const repeating = Buffer.concat([SAR, Buffer.alloc(140, "> <|")]);
  for (const input of [SAR, SAR.subarray(0, 21), repeating, Buffer.concat([repeating, Buffer.from("end")])]) {
    for (const radix of ["o", "d", "x"]) {
      for (const type of ["x1", "x1z", "x2", "x4z", "x8", "x1 -w8", "x1 -v"]) {
        const args = `-A ${radix} -t ${type}`;
        assert.deepEqual(read(`$ od ${args}\n${run("od", args.split(" "), { input })}`), [input], args);
      }
    }
  }
});

testWith(["/usr/bin/xxd", "/usr/bin/hexdump"], "a dump that would be misread is refused", () => {
  for (
    const [command, reason] of [
      ["od", /line 1 .*dump with od -t x1/],
      ["od -A x -t u1", /dump with od -t x1/],
      ["od -A x -c", /dump with od -t x1/],
      ["hexdump -d", /dump with od -t x1/],
      ["xxd -e", /without -e/],
      ["od -A x -t x1 -j 16", /line 1 .*0 bytes came before/],
      ["od -t x1 | sed 3d", /line 3 .*offset is 48, but 32 bytes/],
      ["od -t x1 | sed '$d' | sed '$d'", /how often the row repeats/],
      ["hexdump -C | sed '$d' | sed '$d'", /how often the row repeats/],
      ["tail -c 80 | od -t x1", /may be octal, decimal or hexadecimal/],
    ]
  ) {
    const input = Buffer.concat([SAR, Buffer.alloc(80)]);
    assert.throws(() => read(run("sh", ["-c", command], { input })), reason, command);
  }
});

test("Wireshark's rows, colours and long strings give the same bytes", () => {
  const rows = SAR.toString("hex").match(/.{1,32}/g).map((row) => row.match(/../g).join(" "));
  const dump = (format) => rows.map((row, index) => format(`00${index}0`, row)).join("\n");
  assert.deepEqual(read(dump((offset, row) => `${offset}   ${row}`)), [SAR]);
  assert.deepEqual(read(dump((offset, row) => `${offset}  ${row.padEnd(47)}   ab cd`)), [SAR]);
  assert.deepEqual(read(dump((offset, row) => `${offset}: \x1b[1;32m${row}\x1b[0m  ....`)), [SAR]);
  assert.deepEqual(read(`write(3, "${ESCAPED.repeat(1000)}", 84000)`), [Buffer.alloc(84_000, SAR)]);
});

test("pcapng gives the packets of its netlink interfaces, in every section", () => {
  const packets = [[16, SAR], [0, SAR.subarray(0, 21)], [6, SAR]];
  const file = Buffer.concat([pcapng("LE", packets), pcapng("BE", packets)]);
  const found = [...datagramsIn(file)].map(({ protocol, bytes }) => [protocol, Buffer.from(bytes)]);
  assert.deepEqual(found, [...packets, ...packets]);
  assert.throws(() => read(file.subarray(0, -1)), /block at byte \d+ is cut short/);
  assert.throws(() => read(Buffer.from(file).fill(0, 32, 36)), /block at byte 28 has a wrong length/);
  assert.throws(() => read(pcapng("LE", packets).fill(1, 36, 37)), /link type 1, not netlink's/);
  const { status, stdout } = decode(pcapng("LE", [[16, SAR], [16, SAR]]).subarray(0, -1), "--json");
  assert.deepEqual([status, JSON.parse(stdout).datagrams.length], [1, 1]);
});

test("input that cannot be read says why", () => {
  assert.throws(() => read("14 00\n00 zz"), /line 2 .*word 2 is not hex/);
  assert.throws(() => read("00000000: 1400\n00000010: 0000"), /line 2 .*offset does not fit, as 2 bytes/);
  assert.throws(() => read(`write(3, "${ESCAPED}"..., 99)`), /cut the string short/);
  assert.throws(() => read(gzipSync(pcap("LE", [[16, SAR]]))), /compressed/);
  assert.throws(() => read("14 00 /* 00"), /word 3 is not hex/);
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

test("keys stay hidden where no spec, or the wrong one, applies", () => {
  const message = vector("wg-get-small.bin");
  const known = decode(message, "--family", "wireguard", "--secrets").stdout;
  const keys = [...known.matchAll(/(?:private|preshared)-key .*hex (?!0{64})(\w{64})/g)].map(([, key]) => key);
  assert.ok(keys.length > 0);
  for (
    const [input, ...args] of [
      [message],
      [message.subarray(16, message.readUInt32LE(0)), "--generic"],
      [pcapng("LE", [[16, message]]), "--json"],
      [pcap("LE", [[16, message]]), "--family", "nl80211"],
    ]
  ) {
    const [usual, whole] = [decode(input, ...args).stdout, decode(input, ...args, "--secrets").stdout];
    assert.match(usual, /hidden/);
    for (const key of keys) assert.deepEqual([usual.includes(key), whole.includes(key)], [false, true], String(args));
  }
});

test.run();
