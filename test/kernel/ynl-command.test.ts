// Slow: a whole run gives it one runtime.

import { spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  assert,
  IS_DENO,
  KERNEL_SOURCE,
  nlwasm,
  ROOT,
  run,
  scriptCommand,
  SHARED,
  startNlwasm,
  test,
  testWith,
} from "../support/harness.ts";
import { addRoutes, addUplink, ip, ipBatch, ipJson } from "../support/kernel.ts";

const REFERENCE = `${KERNEL_SOURCE}/tools/net/ynl/cli.py`;
const SPECS = `${SHARED}/ynl-specs`;

// With no IPv6 on the links nothing is sent, so counters stand still between two dumps.
run("sh", ["-c", "echo 1 >/proc/sys/net/ipv6/conf/default/disable_ipv6"]);
addUplink();
ipBatch([
  "link add br0 type bridge",
  "link add p0 type veth peer name p1",
  "link set p0 master br0",
  // Some machines keep the device to root.
  ...spawnSync("test", ["-w", "/dev/net/tun"]).status === 0 ? ["tuntap add tap0 mode tap"] : [],
  "link property add dev p0 altname one altname two",
  "address add 2001:db8::1/64 dev lo",
  "route add 172.16.0.0/16 mtu 1280 nexthop via 192.0.2.2 nexthop via 192.0.2.3",
  "neighbour add 192.0.2.9 lladdr 02:00:00:00:00:09 dev v0",
  "rule add fwmark 5 table 1000",
]);

const ynl = (...args) => nlwasm(["ynl", ...args]);
const jsonOf = ({ status, stdout, stderr }) => (assert.equal(status, 0, stderr), JSON.parse(stdout));

/** The kernel's tool gives flags in no fixed order, and clocks move between two dumps. */
function comparable(value, key = "") {
  // The tool of 6.12 overlooks that a subset makes this a multi-attr, and keeps only the last.
  if (key === "alt-ifname") return [value].flat().at(-1);
  if (/timer$|^cacheinfo$/.test(key)) return typeof value === "object" ? Object.keys(value).sort() : typeof value;
  if (Array.isArray(value)) {
    return value.every((item) => typeof item === "string") ? value.toSorted() : value.map((item) => comparable(item));
  }
  return typeof value === "object"
    ? Object.fromEntries(Object.entries(value).map(([name, item]) => [name, comparable(item, name)]))
    : value;
}

for (
  const [family, operation, json = "{}"] of [
    ["rt-link", "getlink"],
    ["rt-addr", "getaddr"],
    ["rt-route", "getroute"],
    ["rt-neigh", "getneigh"],
    ["rt-neigh", "getneigh", '{"ndm-family": 7}'],
    ["rt-rule", "getrule"],
    ["nlctrl", "getfamily"],
    ["nlctrl", "getpolicy", '{"family-name": "netdev"}'],
    ["netdev", "dev-get"],
    ["ethtool", "features-get"],
    ["ethtool", "linkmodes-get"],
    ["ethtool", "channels-get"],
  ]
) {
  testWith([SPECS, REFERENCE], `${family} ${operation} ${json} gives the JSON of the kernel's tool`, () => {
    const args = [
      "--spec",
      `${SPECS}/${family}.yaml`,
      "--no-schema",
      "--process-unknown",
      "--output-json",
      "--dump",
      operation,
      "--json",
      json,
    ];
    const theirs = JSON.parse(
      run("/usr/bin/python3", ["-B", REFERENCE, ...args]).replace(/^Netlink warning.*?(?=^\[)/ms, ""),
    );
    assert.ok(theirs.length > 0);
    assert.deepEqual(comparable(jsonOf(ynl(...args))), comparable(theirs));
  });
}

testWith([SPECS], "a bundled spec names things as the kernel's does", () => {
  for (
    const [family, operation] of [["rt-link", "getlink"], ["rt-addr", "getaddr"], ["rt-route", "getroute"], [
      "nlctrl",
      "getfamily",
    ]]
  ) {
    const keysOf = (...spec) => jsonOf(ynl(...spec, "--dump", operation)).map((entry) => Object.keys(entry).sort());
    assert.deepEqual(keysOf("--family", family), keysOf("--spec", `${SPECS}/${family}.yaml`));
  }
});

test("--do and --multi change the kernel, and print null for a bare ack", () => {
  const bridge = '{"ifname": "made", "linkinfo": {"kind": "bridge", "data": {"priority": 7}}}';
  assert.equal(ynl("--family", "rt-link", "--do", "newlink", "--create", "--excl", "--json", bridge).stdout, "null\n");
  assert.equal(ipJson("-d link show made")[0].linkinfo.info_data.priority, 7);
  const [set, got] = jsonOf(
    ynl(
      "--family",
      "rt-link",
      "--multi",
      "setlink",
      '{"ifname": "made", "mtu": 1280}',
      "--multi",
      "getlink",
      '{"ifname": "made"}',
    ),
  );
  assert.deepEqual([set, got.mtu], [null, 1280]);
});

test("--subscribe prints one event a line, and ends after --duration", () => {
  const route = '{"rtm-family": 2, "rtm-dst-len": 8, "dst": "11.0.0.0", "rtm-type": "blackhole"}';
  const { stdout } = ynl(
    "--family",
    "rt-route",
    "--subscribe",
    "rtnlgrp-ipv4-route",
    "--duration",
    "0",
    "--do",
    "newroute",
    "--create",
    "--json",
    route,
  );
  const [reply, event] = stdout.trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual([reply, event.name, event.msg.dst], [null, "newroute", "11.0.0.0"]);
});

test("the lists name families, operations, events and attributes", () => {
  assert.match(ynl("--list-families").stdout, /^rt-link$/m);
  assert.equal(
    ynl("--family", "rt_route", "--list-ops").stdout,
    "getroute  [ do, dump ]\nnewroute  [ do ]\ndelroute  [ do ]\n",
  );
  assert.match(ynl("--family", "rt-link", "--list-msgs").stdout, /^newlink-ntf {2}\[ notify \]$/m);
  assert.match(ynl("--family", "rt-route", "--list-attrs", "newroute").stdout, /^rtm-type: u8 \(unspec, unicast/m);
});

test("errors are a line or two on stderr, with status 1 for a failure and 2 for wrong usage", () => {
  for (
    const [args, status, reason] of [
      [["ynl", "--family", "rt-link", "--do", "getlink", "--json", '{"ifname": "nope"}'], 1, /ENODEV/],
      [["ynl", "--family", "rt-link", "--do", "getlink", "--json", "{ifname}"], 1, /not valid JSON, at byte 1/],
      [["ynl", "--spec", "/no/such.yaml", "--dump", "x"], 1, /cannot read the spec/],
      [["--netns", "absent"], 1, /"absent"/],
      [["ynl", "--family", "rt-lnk", "--dump", "getlink"], 2, /did you mean "rt-link"/],
      [["ynl", "--family", "rt-link"], 2, /say what to do/],
      [["ynl", "--family", "rt-link", "--dump"], 2, /needs a value/],
      [["ynl", "--dmp", "getlink"], 2, /did you mean "--dump"/],
      [["\x1b[2J"], 2, /unknown command "\\u001b/],
    ]
  ) {
    const result = nlwasm(args);
    assert.deepEqual([result.status, result.stdout, result.stderr.trim().split("\n").length], [status, "", status]);
    assert.match(result.stderr, reason);
  }
  assert.match(nlwasm(["--help"]).stdout, /ynl +Any request/);
});

test("the overview shows links, addresses and routes without any capability, and no control character", () => {
  ip(["link", "add", "e\x1b[31m", "type", "bridge"]);
  const stdout = run("setpriv", [
    "--bounding-set=-all",
    ...scriptCommand(`${ROOT}runtime/cli/nlwasm.js`, ["--allow-ffi"]),
  ]);
  assert.match(stdout, /^v0 +veth +up +1500 +[\da-f:]{17} +192\.0\.2\.1\/24$/m);
  assert.match(stdout, /^172\.16\.0\.0\/16 +192\.0\.2\.2 +v0/m);
  assert.match(stdout, /^e\\x1b\[31m +bridge/m);
});

test("a closed pipe ends the command quietly", async () => {
  addRoutes(20_000);
  const child = startNlwasm(["ynl", "--family", "rt-route", "--dump", "getroute"]);
  let stderr = "";
  child.stderr.on("data", (chunk) => stderr += chunk);
  child.stdout.once("data", () => child.stdout.destroy());
  assert.deepEqual([(await once(child, "close"))[0], stderr], [0, ""]);
});

if (IS_DENO) {
  test("a missing or scoped --allow-ffi gives one sentence, and a spec needs only --allow-read", () => {
    const attempt = (permissions, ...args) => {
      const [command, ...rest] = scriptCommand(`${ROOT}runtime/cli/nlwasm.js`, ["--no-prompt", ...permissions]);
      return spawnSync(command, [...rest, ...args], { encoding: "utf8" });
    };
    for (const permissions of [[], ["--allow-ffi=/lib"]]) {
      assert.match(attempt(permissions).stderr, /^[^\n]*--allow-ffi[^\n]*\n$/);
    }
    assert.equal(attempt(["--allow-read"], "ynl", "--spec", `${ROOT}specs/nlctrl.yaml`, "--list-ops").status, 0);
  });
}

test.run();
