import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildCHost, C_HOST_TOOLS } from "../hosts/c-host.ts";
import { assert, nlwasm, ROOT, run, temporaryFolder, test, testWith, until } from "../support/harness.ts";
import { ipBatch, ipJson } from "../support/kernel.ts";

const TABLES = join(ROOT, "specs/generated");
const LIST_LINKS = ["rt-link", "dump", "getlink"];
const PAIRS = 40;

const folder = temporaryFolder();
let program;
const nlhost = () => program ??= buildCHost(folder.path);
const attempt = (...args) => spawnSync(nlhost(), [TABLES, ...args], { encoding: "utf8" });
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
  const links = JSON.parse(run(nlhost(), [TABLES, ...LIST_LINKS]));
  assert.ok(links.length >= 2 * PAIRS + 2);
  assert.deepEqual(
    links.map((link) => [link["ifi-index"], link.ifname, link.mtu, link.ifalias, link.linkinfo?.kind]),
    ipJson("-d link").map((link) => [link.ifindex, link.ifname, link.mtu, link.ifalias, link.linkinfo?.info_kind]),
  );
});

testWith(C_HOST_TOOLS, "a C host prints the same JSON as nlwasm ynl", () => {
  const { status, stdout, stderr } = nlwasm(["ynl", "--family", "rt-link", "--dump", "getlink"]);
  assert.equal(status, 0, stderr);
  assert.deepEqual(withoutClocks(run(nlhost(), [TABLES, ...LIST_LINKS])), withoutClocks(stdout));
});

testWith(C_HOST_TOOLS, "a C host is told why its tables will not do", () => {
  const sound = readFileSync(join(TABLES, "rt-link.nlwt"));
  const bigEndian = nlwasm(["spec", "compile", `${ROOT}specs/rt-link.yaml`, "--byte-order", "big"], {
    encoding: "buffer",
  });
  const cases = [
    [sound.map((byte, index) => index === 500 ? byte ^ 1 : byte), /damaged tables/],
    [sound.subarray(0, -1), /damaged tables/],
    [sound.map((byte, index) => index === 4 ? 9 : byte), /tables of format 9/],
    [sound.map((byte, index) => index === 4 ? 2 : byte), /damaged tables/],
    [bigEndian.stdout, /the tables are for a big-endian kernel/],
    ["", /not nlwasm tables/],
    [readFileSync(join(ROOT, "specs/generated/rt-addr.nlwt")), /getlink: no such operation/],
  ];
  for (const [contents, reason] of cases) {
    writeFileSync(join(folder.path, "rt-link.nlwt"), contents);
    const { status, stdout, stderr } = spawnSync(nlhost(), [folder.path, ...LIST_LINKS], { encoding: "utf8" });
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, reason);
  }
});

testWith(C_HOST_TOOLS, "a C host writes with its flags, and follows the events", async () => {
  const follower = spawn(nlhost(), [TABLES, "rt-route", "follow", "rtnlgrp-ipv4-route"]);
  const heard = { stdout: "", stderr: "" };
  for (const name of Object.keys(heard)) follower[name].on("data", (chunk) => heard[name] += chunk);
  try {
    await until(() => heard.stderr.endsWith("\n"), "the subscription");
    assert.equal(heard.stderr, "following\n");
    const route = JSON.stringify({ "rtm-family": 2, "rtm-dst-len": 24, "rtm-type": "blackhole", "dst": "192.0.2.0" });
    const add = (...flags) => attempt("rt-route", "do", "newroute", route, ...flags);
    assert.equal(add().stderr, "newroute: No such file or directory\n");
    assert.equal(JSON.parse(add("create", "excl", "echo").stdout).dst, "192.0.2.0");
    assert.deepEqual(ipJson("route").map(({ type, dst }) => [type, dst]), [["blackhole", "192.0.2.0/24"]]);
    assert.equal(add("create", "excl").stderr, "newroute: File exists\n");
    await until(() => heard.stdout.endsWith("\n"), "the event");
    assert.equal(JSON.parse(heard.stdout).msg.dst, "192.0.2.0");
  } finally {
    if (follower.kill()) await once(follower, "close");
  }
});

testWith(C_HOST_TOOLS, "a C host finds a generic family, and names what is wrong with a call", () => {
  const { status, stdout } = attempt("ethtool", "do", "linkstate-get", '{"header":{"dev-name":"a0"}}');
  assert.deepEqual([status, JSON.parse(stdout).header["dev-name"]], [0, "a0"]);
  const cases = [
    [
      ["ethtool", "do", "linkstate-get", '{"header":{"dev-name":"absent"}}'],
      /No such device: .*, at \["header","dev-name"\]/,
    ],
    [["ethtool", "follow", "monitor", "absent"], /^this family has no group absent/],
    [["rt-link", "do", "newlink", '{"mtuu":1}'], /\["mtuu"\] is not a known key/],
    [["rt-link", "do", "newlink", "{}", "force"], /^a flag must be/],
    [["wireguard", "dump"], /^usage/],
  ];
  for (const [args, reason] of cases) {
    const { status, stderr } = attempt(...args);
    assert.equal(status, 1);
    assert.match(stderr, reason);
  }
});

test.run();
