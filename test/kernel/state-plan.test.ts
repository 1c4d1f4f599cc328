// Slow: a whole run gives it one runtime.

import { Buffer } from "node:buffer";
import process from "node:process";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { PolicyError } from "../../runtime/base/errors.ts";
import { openState } from "../../runtime/state/index.ts";
import { assert, failure, nlwasm, ROOT, scriptCommand, temporaryFolder, test } from "../support/harness.ts";
import { addUplink, ip, ipJson } from "../support/kernel.ts";

addUplink();
ip("route add 10.9.0.0/16 via 192.0.2.9");

const WANTED = {
  links: [
    { name: "p0", kind: "veth", master: "br0", up: true, options: { peer: { name: "p1", up: true } } },
    { name: "br0", kind: "bridge", up: true, mac: "02:AA:00:00:00:01", options: { stp: false } },
  ],
  addresses: [{ link: "br0", address: "10.1.0.1/24" }, { link: "br0", address: "2001:DB8:0::1/64", noDad: true }],
  routes: [
    { to: "10.2.0.0/16", via: "10.1.0.2", table: "7", metrics: { mtu: 1400 } },
    { to: "default", nexthops: [{ via: "2001:db8::3" }, { via: "2001:db8::2", weight: 2 }] },
    { to: "10.3.0.0/16", type: "blackhole" },
    { to: "10.9.0.0/16", via: "192.0.2.9" },
  ],
  rules: [{ fwmark: "0x10", table: 7 }],
};
const names = () => ipJson("link").map((link) => link.ifname).sort();
const outline = (steps) => steps.map(({ action, type }) => `${action} ${type}`);

test("apply makes what plan foresaw, once, and deletes only its own", async () => {
  await using state = await openState();
  const [links, routes, rules] = [names(), ip("route"), ip("rule")];
  const planned = await state.plan(WANTED);
  assert.deepEqual(names(), links);
  assert.deepEqual(await state.apply(WANTED), planned);
  assert.equal(ipJson("link show p0")[0].master, "br0");
  assert.equal(ipJson("-6 route show default")[0].nexthops.length, 2);
  assert.match(ip("rule"), /fwmark 0x10 lookup 7 proto 201/);
  assert.deepEqual(await state.apply(WANTED), []);
  assert.deepEqual(await state.apply({ owner: 202 }), []);

  const renumbered = { ...WANTED, addresses: [{ link: "br0", address: "10.1.0.5/24" }, WANTED.addresses[1]] };
  assert.deepEqual(outline(await state.plan(renumbered)), ["add address", "delete address"]);
  await state.apply(renumbered);
  assert.equal(ipJson("route show table 7")[0].gateway, "10.1.0.2");

  const rerouted = { ...renumbered, routes: WANTED.routes.with(0, { to: "10.2.0.0/16", via: "10.1.0.2", table: 7 }) };
  assert.deepEqual(outline(await state.apply(rerouted)), ["replace route"]);
  assert.doesNotMatch(ip("route show table 7"), /mtu/);

  await state.apply({});
  assert.deepEqual([names(), ip("route"), ip("rule")], [links, routes, rules]);
});

test("bad input and conflicts are refused by their path", async () => {
  await using state = await openState();
  const links = [{ name: "br1", kind: "bridge" }];
  for (
    const [path, wanted] of [
      ["routes[0].to", { links, routes: [{ to: "nowhere" }] }],
      ["routes[0]", { links, routes: [{ to: "10.9.0.0/16", via: "192.0.2.8" }] }],
      ["addresses[0].link", { links, addresses: [{ link: "br2", address: "10.0.0.1/8" }] }],
      ["links[1].kind", { links: [...links, { name: "v0", kind: "bridge" }] }],
      ["links[1]", { links: [...links, ...links] }],
    ]
  ) assert.equal((await failure(state.apply(wanted), PolicyError)).attribute, path);
  assert.ok(!names().includes("br1"));
});

test("reports join, and keep text as text", async () => {
  ip(["link", "set", "v0", "alias", "=1,\x1b[2J"]);
  await using state = await openState();
  // `ip -j` would write it unescaped.
  using _alias = { [Symbol.dispose]: () => ip(["link", "set", "v0", "alias", ""]) };
  const report = state.report("addresses").filter({ address: "192.0.2.1/24" }).join("links", { link: "index" })
    .select("links.name", "links.alias");
  assert.deepEqual(JSON.parse(report.toJson()), [{ "links.name": "v0", "links.alias": "=1,\x1b[2J" }]);
  assert.equal(report.toCsv(), `links.name,links.alias\r\nv0,"'=1,\\x1b[2J"\r\n`);
  assert.equal(report.toTable(), "links.name  links.alias\nv0          =1,\\x1b[2J\n");
});

test("the command queries, and names the line of a mistake", () => {
  const { stdout, stderr } = nlwasm(["state", "query", "SELECT name FROM links WHERE name = ?", "v0", "--csv"]);
  assert.equal(stdout, "name\r\nv0\r\n", stderr);
  const input = "\ufeffroutes:\r\n  - via: 192.0.2.2\r\n    to: nowhere\r\n";
  assert.match(nlwasm(["state", "plan", "-"], { input }).stderr, /:3:9: routes\[0\]\.to /);
});

test("a file's names stay as they are written, and what would be misread is refused", () => {
  const plan = (input) => nlwasm(["state", "plan", "-", "--json"], { input });
  const [{ object }] = JSON.parse(
    plan("links: [{ name: 007, kind: bridge, alias: 0x10, altNames: [1.50, true] }]").stdout,
  );
  assert.deepEqual([object.name, object.alias, object.altNames], ["007", "0x10", ["1.50", "true"]]);
  assert.match(plan("addresses: [{ link: lo, address: 10.9.9.9/32, label: 007 }]").stdout, /"label": ?"007"/);
  assert.match(
    plan("mplsRoutes: [{ label: 20, link: lo }, { label: 0x14, link: lo }]").stderr,
    /\[1\].* mplsRoutes\[0\]/,
  );
  assert.match(plan("links: [{ name: v0 }]\nlinks: []").stderr, /:2:1: "links" is given twice/);
  assert.match(plan(Buffer.from("links: [{ name: v0, alias: café }]", "latin1")).stderr, /:1:28: this is not UTF-8/);
  assert.equal(plan(Buffer.from("links: [{ name: v0 }] # café", "latin1")).status, 0);
});

test("an endless input is refused", () => {
  for (const command of [["state", "plan"], ["decode"], ["wg", "setconf", "wg0"]]) {
    assert.match(nlwasm([...command, "/dev/zero"]).stderr, /at most \d+ MiB/, command[0]);
  }
});

const ENDINGS = {
  // After `child.kill`, Deno reports no status, whatever the child then does.
  "a signal": (child) => process.kill(child.pid, "SIGHUP"),
  "the end of input": (child) => child.stdin.end(),
  "silence": () => {},
  "a dead stdout": undefined,
  "yes": (child) => child.stdin.write("yes\n"),
};
for (const [ending, end] of Object.entries(ENDINGS)) {
  test(`--confirm, on ${ending}`, async () => {
    using folder = temporaryFolder();
    const file = `${folder.path}/net.yaml`;
    writeFileSync(file, "\ufefflinks:\r\n  - { name: br5, kind: bridge, mtu: 1400 }\r\n", "utf16le");
    const [program, ...args] = scriptCommand(`${ROOT}runtime/cli/nlwasm.js`);
    const child = spawn(program, [...args, "state", "apply", file, "--confirm", ending === "silence" ? "1" : "600"]);
    const exit = once(child, "exit");
    if (end) {
      assert.match(String(await once(child.stderr, "data")), /Keep these changes/);
      if (ending !== "silence") assert.equal(ipJson("link show br5")[0].mtu, 1400);
      end(child);
    } else {
      child.stdout.destroy();
      assert.match(String(await once(child.stderr, "data")), /EPIPE|broken pipe/i);
    }
    assert.equal((await exit)[0], ending === "yes" ? 0 : 1);
    assert.equal(names().includes("br5"), ending === "yes");
  });
}

test.run();
