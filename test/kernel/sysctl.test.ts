// `net.sysctl` and a link's IPv6 settings, with the files in /proc/sys as the judges.

import { NetlinkError, NlwasmError, PartialError, PermissionError, PolicyError, RollbackError } from "nlwasm";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { record, replay } from "nlwasm/testing";
import { readFileSync, writeFileSync } from "node:fs";
import { assert, failure, ROOT, run, scriptCommand, temporaryFolder, test, until } from "../support/harness.ts";
import "../support/kernel.ts";
import { NLWASM } from "../support/programs.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

const FORWARD = "net.ipv4.ip_forward";
const KEY = "01020304-05060708-090a0b0c-0d0e0f10";
const DOTTED = "ip link add v0.100 type bridge";
const files = (pattern) => `cd /proc/sys/net; grep -s . ${pattern} | sort`;
const write = (path, value) => `echo ${value} >/proc/sys/net/${path}`;
const set = (values) => (tx) => tx.sysctl.set(values);
const IPV6 = "ip -6 -o address show | awk '{print $2, $4}' | sort; ip -6 route show | sort";

test("sysctls are those of the handle's namespace, and a link's name may hold a dot", async () => {
  await using lab = await openLab(DOTTED);
  await using net = await openRoute({ netns: lab.netns });
  const here = () => readFileSync("/proc/sys/net/ipv4/ip_default_ttl", "utf8");
  const before = here();
  await net.sysctl.set({ "net.ipv4.ip_default_ttl": 77, "net.ipv4.ip_local_port_range": "2000 3000" });
  assert.deepEqual([lab.sh("cat /proc/sys/net/ipv4/ip_default_ttl"), here()], ["77", before]);
  assert.equal(await net.sysctl.get("net.ipv4.ip_local_port_range"), "2000\t3000");
  const spellings = ["net.ipv4.conf.v0.100.tag", "net.ipv4.conf.v0/100.tag", "net/ipv4/conf/v0.100/tag"];
  for (const [at, name] of spellings.entries()) {
    await net.sysctl.set({ [name]: at + 1 });
    assert.equal(lab.sh("cat /proc/sys/net/ipv4/conf/v0.100/tag /proc/sys/net/ipv4/conf/v0/tag"), `${at + 1}\n0`);
  }
  const names = async (under) => (await net.sysctl.list({ under }).toArray()).map(({ name }) => name);
  const shown = lab.sh("cd /proc/sys; find net/ipv4/conf net/ipv6/conf -type f ! -name stable_secret | tr / .");
  assert.deepEqual((await names("net")).filter((name) => /^net.ipv..conf/.test(name)).sort(), shown.split("\n").sort());
  assert.equal((await names("net.ipv4.conf.v0.100")).length, (await names("net.ipv4.conf.v0")).length);
  assert.deepEqual(await names(FORWARD), [FORWARD]);
  assert.ok(!(await names("net.ipv4")).includes("net.ipv4.tcp_fastopen_key"));
});

test("bad names and values are refused, and leave nothing changed", async () => {
  await using lab = await openLab();
  await using net = await openRoute({ netns: lab.netns });
  const outside = [
    "kernel.ostype",
    "net",
    "net/../kernel/ostype",
    "net.//.kernel.ostype",
    "net.ipv4.conf.//.ip_forward",
  ];
  for (const name of [...outside, "net.ipv4.conf....ip_forward", "net.ipv4.conf.a\0.tag", "net.".repeat(99), 5]) {
    await failure(net.sysctl.get(name), PolicyError);
  }
  for (const value of [1.5, null, undefined, "1\n2", {}]) {
    await failure(net.sysctl.set({ "net.ipv4.conf.v0.tag": 9, [FORWARD]: value }), PolicyError);
  }
  assert.match(
    (await failure(net.sysctl.get("net.ipv4.conf.v9.tag"), NetlinkError)).message,
    /no such sysctl \(ENOENT/,
  );
  for (const value of ["9 9", "nine", ""]) {
    assert.equal((await failure(net.sysctl.set({ "net.ipv4.conf.v0.tag": value }), NetlinkError)).code, "EINVAL");
  }
  assert.equal(lab.sh("cat /proc/sys/net/ipv4/conf/v0/tag"), "0");
  const partial = await failure(net.sysctl.set({ [FORWARD]: true, "net.ipv4.ip_default_ttl": 999 }), PartialError);
  assert.deepEqual(partial.applied, [FORWARD]);
});

test("sysctls work over a relay, and a read-only one gives neither writes nor keys", async () => {
  await using lab = await openLab();
  await using transport = remote([...NLWASM, "relay"]);
  await using net = await openRoute({ transport, netns: lab.netns });
  await net.sysctl.set({ "net.ipv4.conf.v0.tag": 5 });
  assert.equal(lab.sh("cat /proc/sys/net/ipv4/conf/v0/tag"), "5");
  await using limited = remote([...NLWASM, "relay", "--read-only"]);
  await using reader = await openRoute({ transport: limited, netns: lab.netns });
  const { sysctl } = reader;
  assert.equal(await sysctl.get("net.ipv4.conf.v0.tag"), "5");
  assert.ok((await sysctl.list({ under: "net.ipv4.conf.v0" }).toArray()).some(({ value }) => value === "5"));
  assert.equal((await failure(sysctl.set({ [FORWARD]: 1 }), NetlinkError)).code, "EPERM");
  assert.equal((await failure(sysctl.get("net.ipv4.tcp_fastopen_key"), NetlinkError)).code, "EPERM");
});

test("Deno needs only --allow-ffi, and a read-only /proc/sys is named before an undo relies on it", async () => {
  await using lab = await openLab(write("ipv6/conf/v1/accept_ra", 2));
  using folder = temporaryFolder();
  const script = (name, text, permissions) => {
    writeFileSync(`${folder.path}/${name}.ts`, text);
    return scriptCommand(`${folder.path}/${name}.ts`, permissions);
  };
  const [program, ...args] = script(
    "set",
    `import { openRoute } from "${ROOT}runtime/families/route/index.ts";
    await using net = await openRoute({ netns: "${lab.netns}" });
    await net.sysctl.set({ "net.ipv4.conf.v0.tag": 8 });`,
    ["--allow-ffi"],
  );
  run(program, args);
  assert.equal(lab.sh("cat /proc/sys/net/ipv4/conf/v0/tag"), "8");
  const confined = script(
    "confined",
    `import { openState } from "${ROOT}runtime/state/index.ts";
    await using state = await openState();
    for (const work of [(tx) => tx.links.delete("v1"), (tx) => tx.sysctl.set({ "${FORWARD}": 1 })]) {
      await state.transaction(work, { requireUndo: true }).catch(({ code }) => console.log(code));
    }`,
    undefined,
  );
  assert.equal(lab.sh(`mount --bind -o ro /proc/sys /proc/sys; ${confined.join(" ")}`), "IRREVERSIBLE\nEROFS");
});

test("a recording replays sysctls, and holds no key", async () => {
  await using lab = await openLab();
  const use = async (transport) => {
    await using net = await openRoute({ transport, netns: lab.netns });
    await net.sysctl.set({ "net.ipv4.conf.v0.tag": 3, "net.ipv4.tcp_fastopen_key": KEY });
    await net.sysctl.get("net.ipv4.tcp_fastopen_key");
    return await net.sysctl.get("net.ipv4.conf.v0.tag");
  };
  const recorder = record();
  await use(recorder);
  const text = await recorder.save();
  assert.ok(!text.includes(KEY));
  assert.equal(await use(replay(text)), "3");
});

const UNDONE = {
  "ip_forward, which rewrites every link": [
    `${DOTTED}; ${write("ipv4/ip_forward", 0)}; ${write("ipv4/conf/v0.100/forwarding", 1)}
    ${write("ipv4/conf/all/accept_redirects", 0)}`,
    set({ [FORWARD]: 1 }),
    files("ipv4/ip_forward ipv4/conf/*/*"),
  ],
  "IPv6 forwarding, and a default that links follow": [
    write("ipv6/conf/v1/forwarding", 1),
    set({ "net.ipv6.conf.all.forwarding": 1, "net.ipv4.conf.default.arp_ignore": 2 }),
    files("ipv?/conf/*/*"),
  ],
  "disable_ipv6, which drops addresses and routes": [
    `ip -6 route add 2001:db8::/32 via fd00:1::2; ${write("ipv6/conf/p2/disable_ipv6", 1)}`,
    set({ "net.ipv6.conf.all.disable_ipv6": 1 }),
    `${IPV6}; ${files("ipv6/conf/*/disable_ipv6")}`,
  ],
  "a link's IPv6 settings": [
    "ip -6 route add 2001:db8::/32 via fd00:1::2",
    (tx) => tx.links.set("v1", { ipv6: { disabled: true, acceptRa: 2, mtu: 1300 } }),
    `${IPV6}; ${files("ipv6/conf/v1/*")}`,
  ],
  "a new MTU, which resets that of IPv6": [
    write("ipv6/conf/v1/mtu", 1400),
    (tx) => tx.links.set("v1", { mtu: 9000 }),
    files("ipv6/conf/v1/*"),
  ],
};
const OWN_SETTINGS = Object.entries({
  "ipv6/conf/v1/use_tempaddr": 2,
  "ipv6/conf/v1/accept_ra": 2,
  "ipv6/conf/v1/mtu": 1400,
  "ipv6/conf/v1/router_solicitation_interval": 9,
  "ipv6/conf/v1/stable_secret": "1:2:3:4:5:6:7:8",
  "ipv6/conf/p1/disable_ipv6": 1,
  "ipv6/neigh/v1/base_reachable_time_ms": 1500,
  "ipv4/neigh/v1/ucast_solicit": 7,
  "ipv4/conf/v1/tag": 4,
}).map(([path, value]) => write(path, value)).join("; ");
const OF_PAIR = files("ipv?/conf/?1/* ipv?/neigh/?1/*");
UNDONE["deleting a link"] = [OWN_SETTINGS, (tx) => tx.links.delete("v1"), OF_PAIR];
UNDONE["an MTU too small for IPv6"] = [OWN_SETTINGS, (tx) => tx.links.set("v1", { mtu: 1000 }), OF_PAIR];
for (const [name, scene] of Object.entries(UNDONE)) test(`the undo of ${name}`, () => assertUndone(scene));

test("an undo leaves what another program has set since, also where a write spreads", async () => {
  await using lab = await openLab(write("ipv4/ip_forward", 1));
  await lab.undo(async (tx) => {
    await tx.sysctl.set({ [FORWARD]: 0, "net.ipv4.conf.v0.tag": 1 });
    lab.sh(`${write("ipv4/conf/v0/tag", 2)}; ip link del v2`);
  }, { watchdog: true });
  assert.equal(lab.sh("cd /proc/sys/net/ipv4; cat conf/v0/tag ip_forward conf/v1/forwarding"), "2\n1\n1");
});

test("a router's default route, which forwarding drops, is not lost in silence", async () => {
  await using lab = await openLab();
  const advertise = `import socket
s = socket.socket(socket.AF_INET6, socket.SOCK_RAW, 58)
s.setsockopt(41, socket.IPV6_MULTICAST_HOPS, 255)
s.setsockopt(41, socket.IPV6_MULTICAST_LOOP, 0)
s.sendto(bytes([134, 0, 0, 0, 64, 0, 7, 8] + [0] * 8), ("ff02::1", 0, 0, socket.if_nametoindex("p1")))`;
  await until(() => !lab.sh("ip -6 address show tentative"), "the addresses");
  lab.sh("python3 -", advertise);
  await until(() => lab.sh("ip -6 route show default"), "the route");
  const forward = set({ "net.ipv6.conf.all.forwarding": 1 });
  for (const work of [forward, (tx) => tx.links.set("v1", { ipv6: { forwarding: true } })]) {
    assert.equal((await lab.undo(work, { requireUndo: true })).code, "IRREVERSIBLE");
  }
  const error = await lab.undo(forward);
  assert.ok(error instanceof RollbackError, error.stack);
  assert.match(error.message, /came from a router/);
});

test("a guard judges each sysctl by one spelling, and sees no key", async () => {
  await using lab = await openLab();
  const seen = [];
  const view = lab.state.guard({
    check: ({ kind, fields }) => (seen.push(fields), kind !== "secrets" && fields?.name !== "net.ipv4.conf.v1.tag"),
  });
  await failure(view.transaction(set({ "net.ipv4.conf.v0.tag": 1, "net/ipv4/conf/v1/tag": 1 })), PermissionError);
  await failure(view.transaction((tx) => tx.sysctl.get("net.ipv4.conf.v1.tag")), PermissionError);
  await failure(view.transaction((tx) => tx.sysctl.get("net.ipv4.tcp_fastopen_key")), PermissionError);
  await view.transaction(set({ "net.ipv4.conf.v2.tag": 6, "net.ipv4.tcp_fastopen_key": KEY }));
  assert.equal(lab.sh("cat /proc/sys/net/ipv4/conf/v?/tag"), "0\n0\n6");
  assert.ok(!JSON.stringify(seen).includes(KEY));
});

test("a link's IPv6 settings are written in its namespace, under its new name", async () => {
  await using lab = await openLab();
  await using net = await openRoute({ netns: lab.netns });
  const shown = (link) => lab.sh(`cd /proc/sys/net/ipv6/conf/${link}; cat forwarding hop_limit mtu accept_ra autoconf`);
  const ipv6 = { forwarding: true, hopLimit: 9, mtu: 1300, acceptRa: 2, autoconf: false };
  const listed = await net.links.add({ name: "b.1", kind: "bridge", ipv6 });
  await net.links.delete(listed);
  await net.links.add(listed);
  await net.links.set("b.1", { name: "b.2", mtu: 1400, ipv6: { mtu: 1300, hopLimit: 8 } });
  assert.equal(shown("b.2"), "1\n8\n1300\n2\n0");
  await net.links.set("v0", { ...await net.links.get("v0"), mtu: 9000 });
  assert.equal(lab.sh("cat /proc/sys/net/ipv6/conf/v0/mtu"), "9000");
  await failure(net.links.add({ name: "b3", kind: "bridge", ipv6: { mtu: 9999 } }), NlwasmError);
  assert.doesNotMatch(lab.sh("ip -br link"), /^b3/m);
});

test.run();
