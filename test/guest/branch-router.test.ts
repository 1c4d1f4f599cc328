// docs/examples/branch-router.yaml, judged by packets and by the system's tools. The test's namespace is the internet.

import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { generateKeyPair } from "nlwasm/wireguard";
import { UNOPTIMISED } from "../runtimes.js";
import { branchRouter, sectionListings, shellIn } from "../support/branch-router.ts";
import { assert, run, temporaryFolder, test, until } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { startCalls } from "../support/packets/helper.ts";
import { NLWASM, startProgram } from "../support/programs.ts";
import { startRouter } from "../support/ssh.ts";

const INTERNET = "";
const WEB = "203.0.113.80:80";
const [WAN, LTE] = ["198.51.100.2", "192.168.8.2"];
const REJECTED = "ECONNREFUSED";

const folder = temporaryFolder();
const { file, wanted, branchKey } = branchRouter(folder.path);
const calls = startCalls();
let router, keeper;

function buildWorld() {
  const hosts = { laptop: "10.1.10.7", visitor: "10.1.20.7", server: "10.1.10.5" };
  ipBatch([
    ...[...Object.keys(hosts), "office"].map((name) => `netns add ${name}`),
    "address add 203.0.113.80/32 dev lo",
    "address add 203.0.113.9/32 dev lo",
    "link add trunk up type veth peer name lan1 netns router",
    "link add link trunk name eth0 netns laptop type vlan id 10",
    "link add link trunk name eth0 netns visitor type vlan id 20",
    "link add eth0 netns server type veth peer name lan2 netns router",
    "route add 10.1.0.0/16 via 198.51.100.2",
    // The tunnel's socket stays here, on the internet.
    "link add hq type wireguard",
    "link set hq netns office",
  ]);
  for (const [name, address] of Object.entries(hosts)) {
    const gateway = address.replace(/\d+$/, "1");
    ipBatch(["link set eth0 up", `address add ${address}/24 dev eth0`, `route add default via ${gateway}`], "-n", name);
  }
  shellIn(
    "office",
    `cd ${folder.path}
    wg set hq listen-port 51820 private-key head-office.key \
      peer ${branchKey} preshared-key head-office.psk allowed-ips 10.1.0.0/16
    printf 'link set hq up\naddress add 10.0.0.9/16 dev hq\nroute add 10.1.0.0/16 dev hq\n' | ip -batch -`,
  );
  // sshd has its socket by now. The router starts as it would boot: no address, and every link down.
  ipBatch(["address flush dev wan", "link set wan down"], "-n", "router");
}

const carrierOf = (link: string) => /state UP/.test(ip(`-n router link show ${link}`));
const bytesThroughCake = (link: string) =>
  JSON.parse(run("tc", ["-n", "router", "-s", "-j", "qdisc", "show", "dev", link]))
    .find(({ kind }) => kind === "cake").bytes;

/** Waits for as long as `command` runs, as a start in a busy guest can outlast the limit of `says`. */
function printed(program, pattern: RegExp, command = program) {
  return new Promise((resolve, reject) => {
    program.child.stdout.on("data", () => pattern.test(program.output) && resolve());
    command.child.on("close", () => reject(new Error(`ended before ${pattern}: ${command.output}`)));
  });
}

test.before(async () => {
  run("modprobe", ["mpls_router"]);
  router = await startRouter();
  buildWorld();
});

test.after(async () => {
  keeper?.[Symbol.dispose]();
  await calls.close();
  router?.stop();
  folder[Symbol.dispose]();
});

test("the file applies while the modem is unplugged, and staff and guests are masqueraded", async () => {
  const env = { ...process.env, ...UNOPTIMISED, PATH: folder.path };
  keeper = startProgram([...NLWASM, "state", "apply", file, "--watch", "--netns", "router"], { env });
  await printed(keeper, /^\+ filter/m);
  assert.match(keeper.output.match(/^nlwasm: .*/gm).join("\n"), /^.*"lte".*$/);
  for (const host of ["laptop", "server", "visitor"]) assert.equal(await calls.seen(host, WEB, INTERNET), WAN, host);
});

test("the staff VLAN spans a tagged and an untagged port, and guests reach nothing inside", async () => {
  assert.equal(await calls.seen("laptop", "10.1.10.5:80", "server"), "10.1.10.7");
  assert.equal(await calls.seen("laptop", "10.1.10.1:80", "router"), "10.1.10.7");
  assert.equal(await calls.seen("visitor", "10.1.10.5:80", "server"), REJECTED);
  assert.equal(await calls.seen("visitor", "10.0.0.9:80", "office"), REJECTED);
  assert.equal(await calls.seen("visitor", "10.1.20.1:80", "router"), REJECTED);
  assert.equal(await calls.seen("laptop", "10.1.20.7:80", "visitor"), REJECTED);
});

test("the internet reaches the forwarded port, and no other", async () => {
  assert.equal(await calls.seen(INTERNET, `${WAN}:8443`, "server", { listenPort: 443 }), "198.51.100.1");
  assert.equal(await calls.seen(INTERNET, "10.1.10.5:443", "server"), REJECTED);
  assert.equal(await calls.seen(INTERNET, `${WAN}:80`, "router"), REJECTED);
});

test("uploads pass the uplink's cake, and downloads the ifb's", async () => {
  const size = 100_000;
  const directions = [["wan", "laptop", WEB, INTERNET], ["ifb-wan", INTERNET, `${WAN}:8443`, "server", 443]];
  for (const [link, start, target, end, listenPort] of directions) {
    const before = bytesThroughCake(link);
    await calls.send(start, target, end, { size, listenPort });
    assert.ok(bytesThroughCake(link) - before > size, link);
  }
});

test("the tunnel joins the two sites, without NAT", async () => {
  assert.equal(await calls.seen("laptop", "10.0.0.9:80", "office", { size: 10_000 }), "10.1.10.7");
  assert.equal(await calls.seen("office", "10.1.10.5:80", "server", { size: 10_000 }), "10.0.0.9");
});

test("a modem that is plugged in carries staff and the tunnel while the uplink has no carrier", async () => {
  ipBatch(["link add to-lte up type veth peer name lte netns router", "address add 192.168.8.1/24 dev to-lte"]);
  await keeper.says(/^\+ route .*192\.168\.8\.1/m);
  assert.equal(await calls.seen("laptop", WEB, INTERNET), WAN);
  ip("link set to-router down");
  await until(() => ip("-n router route show default").includes("linkdown"), "the uplink to fail");
  assert.equal(await calls.seen("laptop", WEB, INTERNET), LTE);
  assert.equal(await calls.seen("laptop", "10.0.0.9:80", "office"), "10.1.10.7");
  assert.equal(await calls.seen("visitor", WEB, INTERNET), "EHOSTUNREACH");
  ip("link set to-router up");
  await until(() => carrierOf("wan"), "the uplink to return");
  assert.equal(await calls.seen("laptop", WEB, INTERNET), WAN);
});

test("all that took no other program, and the router stays when the command ends", async () => {
  // The kernel adds the page faults of each child that has ended to its parent's `cminflt`.
  const { pid } = keeper.child;
  const cminflt = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ")[8];
  assert.deepEqual([cminflt, readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8")], ["0", ""]);
  keeper.signalGroup("SIGTERM");
  assert.equal(await keeper.ends(), 0, keeper.output);
  assert.equal(await calls.seen("laptop", WEB, INTERNET), WAN);
});

/** The old address of `wan`, which ssh uses, is the last thing to go. */
function editOfEverySection() {
  const edit = structuredClone(wanted);
  edit.sysctl = { "net.ipv4.ip_forward": 1, "net.ipv4.ip_default_ttl": 99, "net.mpls.platform_labels": 100 };
  edit.links.find(({ name }) => name === "wg0").mtu = 1380;
  edit.links.find(({ name }) => name === "guest").options.id = 30;
  for (const vlan of edit.vlans) if (vlan.id === 20) vlan.id = 30;
  edit.addresses[0].address = "198.51.100.3/25";
  edit.routes[1].metric = 30;
  edit.rules[0].priority = 900;
  edit.nexthops = [{ id: 1, via: "192.168.8.1", link: "lte" }];
  edit.mplsRoutes = [{ label: 20, via: "192.168.8.1", link: "lte" }];
  edit.neighbours = [{ link: "staff", address: "10.1.10.99", mac: "02:00:00:00:00:99" }];
  edit.fdb = [{ link: "lan2", mac: "02:00:00:00:00:99", vlan: 10 }];
  edit.mdb = [{ link: "lan2", group: "239.1.1.1", vlan: 10 }];
  edit.qdiscs[0].options.bandwidth = "5mbit";
  edit.qdiscs.push({ link: "lan2", handle: "1:", kind: "htb" });
  edit.classes = [{ link: "lan2", handle: "1:1", kind: "htb", options: { rate: "1mbit" } }];
  edit.filters[0].options.actions = [{ kind: "pass" }];
  edit.wireguard[0].privateKeyFile = `${folder.path}/head-office.key`;
  edit.wireguard[0].peers[0].publicKey = generateKeyPair().publicKey;
  edit.firewall[0].chains.inbound.rules[0].destinationPort = 9443;
  edit.firewall[0].sets.admins.elements.push("198.51.100.7");
  return edit;
}

/** A link that was made again has its link-local address only after duplicate detection. */
async function settledListings() {
  await until(() => ip("-n router -6 address show tentative") === "", "duplicate detection");
  const ipv6 = shellIn("router", "ip -6 -o address; ip -6 route show table all").split("\n").sort();
  return { sections: sectionListings("router"), ipv6 };
}

const editFile = `${folder.path}/edit.json`;
const APPLY_EDIT = ["state", "apply", editFile, "--confirm", "8"];
const WAYS = {
  "in a login on the router": [
    "ssh",
    "admin",
    ...Object.entries(UNOPTIMISED).map((pair) => pair.join("=")),
    "nlwasm",
    ...APPLY_EDIT,
  ],
  "with --host": [...NLWASM, ...APPLY_EDIT, "--host", "admin"],
};

for (const [way, argv] of Object.entries(WAYS)) {
  test(`an edit of every section that cuts off its own ssh is undone, ${way}`, async () => {
    const before = await settledListings();
    writeFileSync(editFile, JSON.stringify(editOfEverySection()));
    using monitor = startProgram(["ip", "-n", "router", "-4", "monitor", "address"]);
    using command = startProgram(argv, { env: { ...router.env, ...UNOPTIMISED } });
    const closed = once(command.child, "close");
    await printed(monitor, /Deleted.* 198\.51\.100\.2\//, command);
    const during = sectionListings("router");
    for (const section in during) assert.notDeepEqual(during[section], before.sections[section], section);

    assert.equal((await closed)[0], 1, command.output);
    // The undo holds the namespace's turn until it is done.
    run("flock", ["/run/netns/router", "true"]);
    assert.deepEqual(await settledListings(), before);
    assert.equal(await calls.seen("visitor", WEB, INTERNET), WAN);
    assert.equal(await calls.seen("laptop", "10.0.0.9:80", "office"), "10.1.10.7");
  });
}

test.run();
