import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import process from "node:process";
import fc from "fast-check";
import { ConfigError, PolicyError } from "nlwasm";
import { formatConfig, generateKeyPair, generatePresharedKey, parseConfig, publicKeyOf } from "nlwasm/wireguard";
import { check } from "../../runtime/base/input.ts";
import { endpoint, formatSockaddr, resolveEndpoint, sockaddrOf } from "../../runtime/families/wireguard/endpoint.ts";
import {
  assert,
  failure,
  IS_BUN,
  IS_NODE,
  ROOT,
  run,
  scriptCommand,
  temporaryFolder,
  test,
  testWith,
} from "../support/harness.ts";

const keyOf = (byte) => Buffer.alloc(32, byte).toString("base64");
const [SECRET, A, B, SHARED] = ["yAnz5TF+lXXJte14tji3/lMNq+hd2rYUIgJBgB3fBmk=", keyOf(1), keyOf(2), keyOf(3)];

const FILE = `[Interface]
ListenPort = 51820
FwMark = 0xca6c
PrivateKey = ${SECRET}
Address = 10.0.0.1/24, fd00::1/64
MTU = 1420
PostUp = echo "é #1" a=b

[Peer]
PublicKey = ${A}
PresharedKey = ${SHARED}
AllowedIPs = 10.0.1.0/24, fd00::2/128
Endpoint = vpn.example:51820
PersistentKeepalive = 25

[Peer]
PublicKey = ${B}
`;
const CONFIG = {
  listenPort: 51820,
  fwmark: 0xca6c,
  privateKey: SECRET,
  wgQuick: { address: ["10.0.0.1/24", "fd00::1/64"], mtu: "1420", postUp: ['echo "é #1" a=b'] },
  peers: [
    {
      publicKey: A,
      presharedKey: SHARED,
      allowedIps: ["10.0.1.0/24", "fd00::2/128"],
      endpoint: "vpn.example:51820",
      persistentKeepaliveS: 25,
    },
    { publicKey: B, allowedIps: [] },
  ],
};

testWith(["/usr/bin/wg"], "keys are clamped, and derive as wg pubkey derives them", () => {
  for (let round = 0; round < 8; round++) {
    const { privateKey, publicKey } = generateKeyPair();
    const bytes = Buffer.from(privateKey, "base64");
    assert.deepEqual([bytes[0] & 7, bytes[31] >> 6], [0, 1]);
    assert.equal(publicKey, run("wg", ["pubkey"], { input: privateKey }).trim());
    const unclamped = generatePresharedKey();
    assert.equal(publicKeyOf(` ${unclamped}\r\n`), run("wg", ["pubkey"], { input: unclamped }).trim());
  }
});

test("a malformed key is refused and not shown", async () => {
  for (const key of [SECRET.slice(0, -1), SECRET.replace("k=", "l="), SECRET.replace("+", "-"), undefined]) {
    assert.match((await failure(() => publicKeyOf(key), PolicyError)).message, /^[a-z :]+Key must be a key[\w :]+$/);
  }
});

test("endpoints become sockaddrs and come back", async () => {
  assert.equal(
    Buffer.from(sockaddrOf(endpoint("1.2.3.4:258"))).toString("hex"),
    "0200010201020304" + "00".repeat(8),
  );
  const scoped = endpoint("[FE80:0::1%eth0]:5");
  assert.deepEqual(scoped, { host: "fe80::1", port: 5, family: "ipv6", zone: "eth0" });
  assert.equal(
    Buffer.from(sockaddrOf({ ...scoped, zone: "3" })).toString("hex"),
    `0a00000500000000fe80${"00".repeat(13)}0103000000`,
  );
  assert.equal(formatSockaddr(sockaddrOf({ ...scoped, zone: "3" })), "[fe80::1%3]:5");
  assert.equal(formatSockaddr(new Uint8Array(28)), undefined);
  const local = await resolveEndpoint("testing", endpoint("localhost:65535"));
  assert.match(formatSockaddr(sockaddrOf(local)), /^(127\.0\.0\.1|\[::1\]):65535$/);
  for (
    const bad of [
      "1.2.3.4",
      "1.2.3.4:0",
      "a:65536",
      "999.1.1.1:5",
      "10.1:5",
      "0x7f:5",
      "::1:5",
      "[::1]",
      "[1.2.3.4]:5",
      "[::1%]:5",
      ":5",
      "a b:5",
      "a..b:5",
    ]
  ) {
    await failure(() => check("testing", bad, endpoint), PolicyError);
  }
});

if (!IS_BUN) {
  test("resolving without --allow-net says so", () => {
    using folder = temporaryFolder();
    const script = `${folder.path}/resolve.ts`;
    writeFileSync(
      script,
      `import { resolveEndpoint } from ${JSON.stringify(`${ROOT}runtime/families/wireguard/endpoint.ts`)};
      await resolveEndpoint("testing", { host: "localhost", port: 5 }).catch((error) => console.log(error.message));`,
    );
    const [command, ...args] = scriptCommand(script, ["--no-prompt"]);
    const confinement = IS_NODE ? ["--permission", "--allow-fs-read=*"] : [];
    assert.match(
      run(command, [...confinement, ...args], { env: { ...process.env, NODE_OPTIONS: "" } }),
      /needs --allow-net to resolve "localhost"/,
    );
  });
}

test("a file reads the same however it was saved", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  for (
    const saved of [
      FILE,
      FILE.trimEnd(),
      FILE.replaceAll("\n", "\r\n"),
      FILE.replaceAll("\n", "\r"),
      `\ufeff${FILE}`,
      Buffer.from(`\ufeff${FILE}`),
      utf16(FILE),
      utf16(`\ufeff${FILE}`),
      utf16(`\ufeff${FILE}`).swap16(),
      FILE.replace(/^[[\w]+/gm, (name) => `\t${name.toUpperCase()}`).replaceAll(" = ", "="),
      FILE.replace(/^(?!PostUp).*/gm, "$& # a = [note]"),
      FILE.replace("10.0.1.0/24, fd00::2/128", "10.0.1.7/24,\nAllowedIPs =\nAllowedIPs = FD00:0::2, 10.0.1.0/24"),
      FILE.replace("0xca6c", "51820") + "PersistentKeepalive = Off",
    ]
  ) assert.deepEqual(parseConfig(saved), CONFIG);
  assert.deepEqual(parseConfig("[Interface]\nFwMark = off"), { fwmark: null, peers: [] });
});

test("a bad line is reported with its number", async () => {
  for (
    const [added, line, reason] of [
      [`[Peer]\nPublicKey = ${A}`, 19, /already on line 10/],
      ["[Peer]\nAllowedIPs = ::/0", 18, /no PublicKey/],
      [`[Peer]\nPublicKey = ${publicKeyOf(SECRET)}`, 19, /own key, from line 4/],
      ["AllowedIPs = 10.0.1.9/24", 18, /10.0.1.0\/24 is already given to another peer, on line 12/],
      ["AllowedIPs = ::/0, 10.0.0.0/33", 18, /item 2 must be an IP prefix/],
      [`PublicKey = ${SHARED}`, 18, /\[Peer\] line missing/],
      ["AlowedIPs = ::/0", 18, /did you mean "AllowedIPs"/],
      ["MTU = 1", 18, /belongs under \[Interface\]/],
      ["PersistentKeepalive = 65536", 18, /0 to 65535/],
      ["[Peers]", 18, /a section must be/],
    ]
  ) {
    const error = await failure(() => parseConfig(FILE + added, { file: "wg0.conf" }), ConfigError);
    assert.deepEqual([error.code, error.file, error.line], ["CONFIG", "wg0.conf", line]);
    assert.match(error.message, reason);
  }
});

test("another app's setting is named, and skipped only if somebody hears of it and the tunnel works without", async () => {
  const withLine = (line) => FILE.replace("MTU", `${line}\nMTU`);
  const warnings = [];
  const options = { file: "wg0.conf", onWarning: ({ message }) => warnings.push(message) };
  const android = withLine("excludedapplications = org.example.mail, org.example.maps");
  assert.deepEqual(parseConfig(android, options), CONFIG);
  assert.match(warnings.join("\n"), /^wg0.conf:6: ExcludedApplications is a setting of the Android app.* skipped$/);
  assert.match((await failure(() => parseConfig(android), ConfigError)).message, /^line 6: ExcludedApplications is/);
  for (const [line, reason] of [["Jc = 4", /Jc is a setting of AmneziaWG/], ["Socks5 = on", /unknown name Socks5/]]) {
    assert.match((await failure(() => parseConfig(withLine(line), options), ConfigError)).message, reason);
  }
});

test("an empty file is not taken for a device with no peers", async () => {
  for (const text of ["", "# note\n"]) {
    assert.match((await failure(() => parseConfig(text), ConfigError)).message, /empty/);
  }
  assert.deepEqual(parseConfig("[Interface]"), { peers: [] });
});

test("no part of a misplaced key reaches an error", async () => {
  const names = ["AllowedIPs", "Endpoint", "PersistentKeepalive", "PresharedKey x", "Key"];
  for (
    const added of [
      SECRET,
      SECRET.slice(20),
      SECRET.slice(0, -1),
      `[${SECRET}]`,
      `PresharedKey ${SECRET}`,
      `PresharedKey = ${SECRET}x`,
      `[Interface]\nFwMark = ${SECRET}`,
      `[Interface]\nListenPort = ${SECRET}`,
      ...names.map((name) => `${name} = ${SECRET}`),
    ]
  ) {
    const { message } = await failure(() => parseConfig(FILE + added), ConfigError);
    for (let at = 0; at < 40; at++) assert.ok(!message.includes(SECRET.slice(at, at + 4)), message);
  }
});

test("a file is written in wg's layout, from a device too", () => {
  assert.equal(formatConfig(CONFIG), FILE);
  const peer = { publicKey: A, hasPresharedKey: false, allowedIps: [], rxBytes: 0n, txBytes: 0n };
  assert.equal(
    formatConfig({ name: "wg0", index: 4, listenPort: 0, peers: [peer] }),
    `[Interface]\n\n[Peer]\nPublicKey = ${A}\n`,
  );
});

test("no value can add a line or an item", async () => {
  for (
    const [config, attribute] of [
      [{ wgQuick: { postUp: ["true\nPostUp = false"] } }, "wgQuick.postUp[0]"],
      [{ wgQuick: { mtu: "1\r[Peer]" } }, "wgQuick.mtu"],
      [{ wgQuick: { dns: ["a,b"] } }, "wgQuick.dns[0]"],
      [{ listenPort: "1\n" }, "listenPort"],
      [{ peers: [{ publicKey: A, endpoint: "[::1%a\nb]:5" }] }, "peers[0].endpoint"],
      [{ peers: [{ publicKey: A, allowedIps: ["::1, ::/0"] }] }, "peers[0].allowedIps[0]"],
    ]
  ) assert.equal((await failure(() => formatConfig({ peers: [], ...config }), PolicyError)).attribute, attribute);
});

test("what is written reads back the same", () => {
  const key = fc.uint8Array({ minLength: 32, maxLength: 32 }).map((bytes) => Buffer.from(bytes).toString("base64"));
  const port = fc.integer({ min: 1, max: 65535 });
  const command = fc.string({ unit: "grapheme" }).map((text) => `echo ${text.replace(/[\u2028\u2029\ufffd]/g, "")};`);
  const host = fc.oneof(fc.ipV4(), fc.domain(), fc.constant("[fe80::1%2]"));
  const peer = fc.record(
    { presharedKey: key, persistentKeepaliveS: port, endpoint: fc.tuple(host, port).map((parts) => parts.join(":")) },
    { requiredKeys: [], noNullPrototype: true },
  );
  const config = fc.record({
    privateKey: key,
    listenPort: port,
    fwmark: fc.option(fc.integer({ min: 1, max: 2 ** 32 - 1 })),
    wgQuick: fc.array(command, { minLength: 1 }).map((preDown) => ({ preDown })),
    peers: fc.array(peer).map((peers) =>
      peers.map((fields, index) => ({ ...fields, publicKey: keyOf(index + 100), allowedIps: [`10.${index}.0.0/16`] }))
    ),
  }, { requiredKeys: ["peers"], noNullPrototype: true });
  fc.assert(fc.property(config, (wanted) => assert.deepEqual(parseConfig(formatConfig(wanted)), wanted)), {
    seed: 51820,
    numRuns: 200,
  });
});

test("5,000 peers read back the same", () => {
  const peers = Array.from(
    { length: 5000 },
    (_, index) => ({ publicKey: generatePresharedKey(), allowedIps: [`10.${index >> 8}.${index & 255}.0/24`] }),
  );
  assert.deepEqual(parseConfig(formatConfig({ peers })), { peers });
});

test("a long run of carriage returns is read, and its lines counted", async () => {
  const returns = "\r".repeat(1_000_000);
  const lineOf = async (text) => (await failure(() => parseConfig(text), ConfigError)).line;
  assert.equal(await lineOf(`[Interface]${returns}oops`), 1_000_001);
  assert.equal(await lineOf(`[Interface]${returns}\noops`), 2);
});

test.run();
