import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildCHost, C_HOST_TOOLS } from "../hosts/c-host.ts";
import { assert, nlwasm, ROOT, run, temporaryFolder, test, testWith } from "../support/harness.ts";
import { ipBatch, ipJson } from "../support/kernel.ts";

const TABLES = join(ROOT, "specs/generated/rt-link.nlwt");
const PAIRS = 40;

const folder = temporaryFolder();
let programs;
const linksProgram = () => (programs ??= buildCHost(folder.path)).links;
test.after(() => folder[Symbol.dispose]());

// The links stay down, so that their counters stand still between two dumps. They fill several datagrams.
ipBatch([
  "link add br0 type bridge",
  ...Array.from({ length: PAIRS }, (_, n) => `link add a${n} mtu ${1300 + n} type veth peer name b${n}`),
  "link set a0 master br0",
  "link property add dev a1 altname one altname two",
  "link set a2 alias 'café \"2\"'",
]);

const withoutClocks = (text) => JSON.parse(text, (key, value) => /timer$|tstamp$/.test(key) ? undefined : value);

testWith(C_HOST_TOOLS, "a C host prints the links that ip shows", () => {
  const links = JSON.parse(run(linksProgram(), [TABLES]));
  assert.ok(links.length >= 2 * PAIRS + 2);
  assert.deepEqual(
    links.map((link) => [link["ifi-index"], link.ifname, link.mtu, link.ifalias, link.linkinfo?.kind]),
    ipJson("-d link").map((link) => [link.ifindex, link.ifname, link.mtu, link.ifalias, link.linkinfo?.info_kind]),
  );
});

testWith(C_HOST_TOOLS, "a C host prints the same JSON as nlwasm ynl", () => {
  const { status, stdout, stderr } = nlwasm(["ynl", "--family", "rt-link", "--dump", "getlink"]);
  assert.equal(status, 0, stderr);
  assert.deepEqual(withoutClocks(run(linksProgram(), [TABLES])), withoutClocks(stdout));
});

testWith(C_HOST_TOOLS, "a C host is told why its tables will not do", () => {
  const sound = readFileSync(TABLES);
  const cases = [
    [sound.map((byte, index) => index === 500 ? byte ^ 1 : byte), /damaged tables/],
    [sound.subarray(0, -1), /damaged tables/],
    [sound.map((byte, index) => index === 4 ? 9 : byte), /tables of format 9/],
    ["", /not nlwasm tables/],
    [readFileSync(join(ROOT, "specs/generated/rt-addr.nlwt")), /getlink: no such operation/],
  ];
  for (const [contents, reason] of cases) {
    const path = join(folder.path, "tables.nlwt");
    writeFileSync(path, contents);
    const { status, stdout, stderr } = spawnSync(linksProgram(), [path], { encoding: "utf8" });
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, reason);
  }
});

test.run();
