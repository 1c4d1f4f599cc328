// docs/examples/branch-router.yaml, judged by packets and by the system's tools. The test's namespace is the internet.
// The command starts too slowly under emulation, so kernel/branch-router-command.test.ts runs that.

import { readFileSync } from "node:fs";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { assertUndone, assertUndoneAfterCutOff, editOfEverySection } from "../support/branch-router-edit.ts";
import { branchRouter, shellIn } from "../support/branch-router.ts";
import { assert, run, temporaryFolder, test, until } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";
import { startCalls } from "../support/packets/helper.ts";
import { startRouter } from "../support/ssh.ts";

const INTERNET = "";
const WEB = "203.0.113.80:80";
const [WAN, LTE] = ["198.51.100.2", "192.168.8.2"];
const REJECTED = "ECONNREFUSED";

const folder = temporaryFolder();
const { wanted, branchKey } = branchRouter(folder.path);
const calls = startCalls();
let state, keeper;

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

/** The kernel adds the page faults of each child that has ended to its parent's `cminflt`. */
const faultsOfChildren = () => readFileSync("/proc/self/stat", "utf8").split(") ")[1].split(" ")[8];

// Not in a hook, whose errors uvu does not show.
run("modprobe", ["mpls_router"]);
const router = await startRouter();
buildWorld();

test.after(async () => {
  await state?.close();
  await calls.close();
  router.stop();
  folder[Symbol.dispose]();
});

test("the file applies with no modem and no other program, and staff and guests are masqueraded", async () => {
  const [warnings, faults] = [[], faultsOfChildren()];
  const onWarning = ({ message }) => warnings.push(message);
  state = await openState({ sources: [{ name: "router", netns: "router", onWarning }] });
  keeper = await state.keep(wanted);
  assert.equal(faultsOfChildren(), faults);
  assert.deepEqual(warnings, ['the optional link "lte" is absent, so what needs it is skipped']);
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
  await state.waitFor(() => state.routes.list().some(({ via }) => via === "192.168.8.1"));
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

async function assertStillRoutes() {
  assert.equal(await calls.seen("visitor", WEB, INTERNET), WAN);
  assert.equal(await calls.seen("laptop", "10.0.0.9:80", "office"), "10.1.10.7");
}

test("an unconfirmed edit of every section leaves the router as it was", async () => {
  await keeper.close();
  await assertUndone((whileApplied) => {
    const applying = state.apply(editOfEverySection(wanted), { confirm: () => (whileApplied(), false) });
    return assert.rejects(applying, { code: "UNCONFIRMED" });
  });
  await assertStillRoutes();
});

test("so does that edit through a relay, where it cuts off its own ssh", async () => {
  await state.close();
  await using transport = remote(router.relayCommand("admin"), { silenceMs: 120_000 });
  // A source waits only briefly for its relay, which starts slowly here.
  await using _connected = await openRoute({ transport });
  await using far = await openState({ sources: [{ name: "router", transport }] });
  await assertUndoneAfterCutOff(async () => {
    const applying = far.apply(editOfEverySection(wanted), { confirm: () => false, confirmTimeoutMs: 8000 });
    const error = await applying.then(assert.fail, (error) => error);
    assert.match(error.message, /rolled back/);
    return error.message;
  });
  await assertStillRoutes();
});

test.run();
