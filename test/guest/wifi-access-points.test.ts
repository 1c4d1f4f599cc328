// Runs in the guest's first network namespace.

import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { NetlinkError, PolicyError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { assert, failure, ROOT, run, scriptCommand, test, until } from "../support/harness.ts";
import { eventsUntil, ip, ipBatch } from "../support/kernel.ts";
import { accessPoints, iw, simulatedRadios } from "../support/wifi.ts";

const resources = new AsyncDisposableStack();
let wifi;

const textOf = (path) => readFileSync(path, "utf8").trim();
const macOf = (link) => textOf(`/sys/class/net/${link}/address`);
const radioOf = (link) => textOf(`/sys/class/net/${link}/phy80211/name`);
const tellDriver = (file, value) => writeFileSync(`/sys/kernel/debug/fakeap/${file}`, `${value}\n`);
const stationsOf = (link) => [...iw(`dev ${link} station dump`).matchAll(/^Station (\S+)/gm)].map(([, mac]) => mac);
const hasFourAddresses = (link) => iw(`dev ${link} info`).includes("4addr: on");
const hex = (bytes) => Buffer.from(bytes).toString("hex");

async function refused(action, code, pattern) {
  const error = await failure(action, NetlinkError);
  assert.equal(error.code, code, error.message);
  assert.match(error.message, pattern);
  return error;
}

function switchOf(radio) {
  const folder = `/sys/class/ieee80211/${radio}`;
  const path = `${folder}/${readdirSync(folder).find((name) => name.startsWith("rfkill"))}`;
  return { softBlocked: textOf(`${path}/soft`) === "1", hardBlocked: textOf(`${path}/hard`) === "1" };
}

/** libnl keeps the process's id in the low 22 bits of its port. */
function groupsJoinedBy(pid) {
  const sockets = textOf("/proc/net/netlink").split("\n").map((line) => line.split(/\s+/));
  const [, , , groups = "0"] = sockets.find(([, protocol, port]) => protocol === "16" && port % 2 ** 22 === pid) ?? [];
  return parseInt(groups, 16).toString(2).replaceAll("0", "").length;
}

test.before(async () => {
  resources.use(simulatedRadios(3));
  tellDriver("present", 1);
  resources.defer(() => tellDriver("present", 0));
  wifi = resources.use(await openWifi());
});
test.after(() => resources.disposeAsync());

test("a client hears of its signal, and is told when it alone is disconnected", async () => {
  await using _hostapd = await accessPoints({ wlan0: ["ssid=open", "hw_mode=g", "channel=6"] });
  for (const link of ["wlan1", "wlan2"]) {
    ip(`link set ${link} up`);
    await wifi.connect(link, { ssid: "open", frequencyMhz: 2437 });
  }
  await until(() => iw("dev wlan0 station dump").match(/authorized:\s+yes/g)?.length === 2, "both clients");
  await using events = await wifi.watch(["quality", "disconnected"]);
  const { index } = await wifi.interfaces.get("wlan1");
  const shownDbm = Number(/signal: (-\d+)/.exec(iw("dev wlan1 link"))[1]);
  const nextOf = async (reason) => (await eventsUntil(events, (event) => event.reason === reason)).at(-1);

  await wifi.setSignalThresholds("wlan1", { thresholdsDbm: [shownDbm + 10] });
  const low = await nextOf("signal-low");
  assert.deepEqual([low.link, low.signalDbm], [index, shownDbm]);
  await wifi.setSignalThresholds("wlan1", { thresholdsDbm: [shownDbm - 10] });
  assert.equal((await nextOf("signal-high")).signalDbm, shownDbm);
  await wifi.setSignalThresholds("wlan1", { thresholdsDbm: [shownDbm + 10, shownDbm - 8], hysteresisDb: 0 });
  iw("dev wlan0 set txpower fixed 0");
  assert.ok((await nextOf("signal-low")).signalDbm < shownDbm - 8);
  await wifi.setSignalThresholds("wlan1", { thresholdsDbm: [] });
  await refused(wifi.setSignalThresholds("wlan0", { thresholdsDbm: [-70] }), "EOPNOTSUPP", /station mode/);

  await refused(wifi.disconnectStation("wlan0", "02:00:00:00:99:99"), "ENOENT", /no such station/);
  await refused(wifi.disconnectStation("wlan1", macOf("wlan0")), "EOPNOTSUPP", /with disconnect/);
  await wifi.disconnectStation("wlan0", macOf("wlan1"));
  assert.deepEqual(stationsOf("wlan0"), [macOf("wlan2")]);
  const left = (await eventsUntil(events, ({ type }) => type === "disconnected")).at(-1);
  assert.deepEqual([left.link, left.byAccessPoint, left.reasonCode], [index, true, 2]);
  assert.match(iw("dev wlan1 link"), /Not connected/);
  assert.match(iw("dev wlan2 link"), /Connected/);

  await wifi.connect("wlan1", { ssid: "open", frequencyMhz: 2437 });
  await until(() => iw("dev wlan0 station dump").match(/authorized:\s+yes/g)?.length === 2, "the client's return");
  const vlan = await wifi.interfaces.add({
    radio: radioOf("wlan0"),
    name: "vlan0",
    mode: "ap-vlan",
    mac: macOf("wlan0"),
  });
  ip("link set vlan0 up");
  iw(`dev wlan0 station set ${macOf("wlan1")} vlan ${vlan.index}`);
  await wifi.disconnectStation("vlan0", macOf("wlan1"));
  assert.deepEqual([stationsOf("vlan0"), stationsOf("wlan0")], [[], [macOf("wlan2")]]);
  await until(() => iw("dev wlan1 link").includes("Not connected"), "the client of the ap-vlan to leave");
  await wifi.interfaces.delete(vlan);
  ipBatch(["link set wlan1 down", "link set wlan2 down"]);
});

test("four addresses are set, survive being listed and added again, and come back in an undo", async () => {
  await using net = await openRoute();
  ipBatch(["link add br0 type bridge"]);
  await refused(net.links.set("wlan1", { master: "br0" }), "EOPNOTSUPP", /needs fourAddress/);
  await wifi.interfaces.set("wlan1", { fourAddress: true });
  assert.deepEqual([hasFourAddresses("wlan1"), (await wifi.interfaces.get("wlan1")).fourAddress], [true, true]);
  ipBatch(["link set wlan1 master br0"]);
  await refused(wifi.interfaces.set("wlan1", { fourAddress: false }), "EBUSY", /out of the bridge/);
  ip("link delete br0");

  const radio = radioOf("wlan0");
  await refused(wifi.interfaces.add({ radio, name: "x", mode: "ap", fourAddress: true }), "EOPNOTSUPP", /a station or/);
  iw(`phy ${radio} interface add vlan0 type __ap_vlan 4addr on`);
  const listed = await wifi.interfaces.get("vlan0");
  await wifi.interfaces.delete(listed);
  const again = await wifi.interfaces.add(listed);
  assert.deepEqual([{ ...again, index: listed.index }, hasFourAddresses("vlan0")], [listed, true]);
  await wifi.interfaces.set("vlan0", { fourAddress: true });
  await refused(wifi.interfaces.set("vlan0", { fourAddress: false }), "EOPNOTSUPP", /when it is added/);

  await using state = await openState({ sources: [{ name: "local", kinds: ["links"] }] });
  const undone = state.transaction(async (tx) => {
    await tx.wifi.interfaces.delete("vlan0");
    await tx.wifi.interfaces.set("wlan1", { mode: "monitor" });
    assert.equal(hasFourAddresses("wlan1"), false);
    throw new RangeError("undo");
  });
  await failure(undone, RangeError);
  assert.deepEqual(["vlan0", "wlan1"].map(hasFourAddresses), [true, true]);
  iw("dev vlan0 del");
  await wifi.interfaces.set("wlan1", { fourAddress: false });
  assert.equal(hasFourAddresses("wlan1"), false);
});

test("two mesh points find each other, and have the paths that iw shows", async () => {
  const mesh = { meshId: "mäsh", channel: { frequencyMhz: 2412 } };
  await refused(wifi.joinMesh("wlan1", mesh), "EOPNOTSUPP", /mode to mesh-point/);
  for (const link of ["wlan1", "wlan2"]) await wifi.interfaces.set(link, { mode: "mesh-point", up: false });
  await refused(wifi.joinMesh("wlan1", mesh), "ENETDOWN", /up first/);
  ipBatch(["link set wlan1 up", "link set wlan2 up"]);
  await refused(wifi.joinMesh("wlan1", { ...mesh, channel: { frequencyMhz: 5260 } }), "EINVAL", /regulatory/);
  await wifi.joinMesh("wlan1", mesh);
  await refused(wifi.joinMesh("wlan1", mesh), "EALREADY", /leave that first/);
  assert.match(iw("dev wlan1 info"), /2412 MHz/);
  await wifi.leaveMesh("wlan1");
  assert.doesNotMatch(iw("dev wlan1 info"), /2412 MHz/);
  await wifi.leaveMesh("wlan1");
  await wifi.joinMesh("wlan1", mesh);
  iw("dev wlan2 mesh join mäsh freq 2412 HT20");
  await until(() => /mesh plink:\s+ESTAB/.test(iw("dev wlan1 station dump")), "the peering");

  const peer = macOf("wlan2");
  ipBatch(["address add 192.0.2.1/24 dev wlan1", `neighbour add 192.0.2.2 lladdr ${peer} dev wlan1`]);
  await until(() => {
    run("bash", ["-c", "echo > /dev/udp/192.0.2.2/9"]);
    return iw("dev wlan1 mpath dump").includes(`${peer} ${peer}`);
  }, "a path that traffic has made");
  const [found] = await wifi.meshPaths("wlan1");
  assert.deepEqual([found.destination, found.nextHop, found.hops, found.metric > 0], [peer, peer, 1, true]);

  const far = Array.from({ length: 500 }, (_, n) => `02:aa:00:00:0${n >> 8}:${hex([n & 255])}`);
  await Promise.all(far.map((mac) => wifi.raw.do("new-mpath", { ifindex: found.link, mac, mpathNextHop: peer })));
  const paths = (await wifi.meshPaths("wlan1")).filter(({ flags }) => flags.includes("fixed"));
  const shown = iw("dev wlan1 mpath dump").split("\n").filter((line) => line.startsWith("02:aa"));
  assert.equal(paths.length, far.length);
  assert.deepEqual(
    paths.map(({ destination, nextHop, metric, hops }) => `${destination} ${nextHop} ${metric} ${hops}`).sort(),
    shown.map((line) => line.split(/\s+/)).map((words) => [0, 1, 4, 10].map((at) => words[at]).join(" ")).sort(),
  );
});

test("a read-only relay reads mesh paths and rfkill, and changes nothing", async () => {
  const command = [...scriptCommand(`${ROOT}runtime/cli/nlwasm.js`), "relay", "--read-only"];
  await using transport = remote(command, { silenceMs: 120_000 });
  await using far = await openWifi({ transport });
  assert.ok((await far.meshPaths("wlan1")).length >= 500);
  assert.deepEqual(await far.rfkill.get("fakeap"), switchOf("fakeap"));
  await refused(far.rfkill.set("fakeap", { softBlocked: true }), "EPERM", /read-only/);
  await refused(far.vendorCommand({ radio: "fakeap", vendorId: 0x020000, subcommand: 2 }), "EPERM", /read-only/);
  await refused(far.watch("vendor"), "EPERM", /read-only/);
  assert.equal(switchOf("fakeap").softBlocked, false);
});

test("antennas are those that iw shows, and a mask that the driver alters is taken back", async () => {
  const shown = () => /Configured Antennas: (.*)/.exec(iw("phy fakeap info"))[1];
  iw("phy fakeap set antenna 1 3");
  assert.deepEqual((await wifi.radio("fakeap")).antennas, { availableTx: 7, availableRx: 7, tx: 1, rx: 3 });
  await wifi.setAntennas("fakeap", { tx: 6 });
  assert.equal(shown(), "TX 0x6 RX 0x3");
  await refused(wifi.setAntennas("fakeap", { tx: 5, rx: 7 }), "EOPNOTSUPP", /chose tx 0x1 and rx 0x7/);
  assert.equal((await failure(wifi.setAntennas("fakeap", { rx: 8 }), PolicyError)).attribute, "rx");
  assert.equal(shown(), "TX 0x6 RX 0x3");
  assert.equal((await wifi.radio("fakephy")).antennas, undefined);
  await refused(wifi.setAntennas("fakephy", { tx: 1 }), "EOPNOTSUPP", /no choice of antennas/);
});

test("vendor commands get their replies and raise their events, and errors show no payload", async () => {
  const id = { vendorId: 0x001374, subcommand: 1 };
  const { vendorCommands, vendorEvents, index } = await wifi.radio(radioOf("wlan1"));
  assert.deepEqual([vendorCommands, vendorEvents], [[id], [id]]);
  const monitor = spawn("stdbuf", ["-oL", "iw", "event"], { stdio: ["ignore", "pipe", "inherit"] });
  using _stop = { [Symbol.dispose]: () => void monitor.kill() };
  let heard = "";
  monitor.stdout.on("data", (chunk) => heard += chunk);
  // iw joins the vendor group as its fifth.
  await until(() => groupsJoinedBy(monitor.pid) >= 5, "iw to listen");

  // hwsim takes a number in attribute 8. Its event has that plus one, and its reply that plus two.
  await using events = await wifi.watch("vendor");
  const data = Buffer.from("0800080041424344", "hex");
  assert.deepEqual((await wifi.vendorCommand({ link: "wlan1", ...id, data, nested: true })).map(hex), [
    "0800080043424344",
  ]);
  const { value: event } = await events.next();
  assert.deepEqual(
    [event.type, event.radio, event.vendorId, event.subcommand, hex(event.data)],
    ["vendor", index, id.vendorId, 1, "0800080042424344"],
  );
  await until(() => heard.includes("vendor event 001374:1"), "iw to show the event")
    .catch(({ message }) =>
      assert.fail(`${message}; its status is ${monitor.exitCode ?? monitor.signalCode}, after: ${heard}`)
    );
  const error = await refused(wifi.vendorCommand({ link: "wlan1", ...id, data }), "EINVAL", /set nested/);
  assert.doesNotMatch(error.message + JSON.stringify(error), /ABCD|41424344|65,66/);

  const own = { radio: "fakeap", vendorId: 0x020000 };
  assert.deepEqual((await wifi.radio("fakeap")).vendorCommands.map(({ subcommand }) => subcommand), [1, 2]);
  assert.deepEqual((await wifi.vendorCommand({ ...own, subcommand: 1, data })).map(hex), [hex(data), hex(data)]);
  assert.deepEqual(await wifi.vendorCommand({ ...own, subcommand: 2 }), []);
  await refused(wifi.vendorCommand({ ...own, subcommand: 3 }), "EOPNOTSUPP", /vendorCommands/);
});

test("the commands do the same, and rfkill goes through a relay", async () => {
  const calls = [
    ["mesh", "paths", "wlan1"],
    ["disconnect-station", "wlan1", macOf("wlan2")],
    ["mesh", "leave", "wlan1"],
    ["mesh", "join", "wlan1", "other", "--frequency", "2437", "--width", "40"],
    ["rfkill", "fakeap", "--block"],
    ["disconnect-station", "wlan1", "02:00:00:00:99:99"],
  ];
  // One process for them all, as each start is slow here.
  const script = `${ROOT}test/support/wifi-commands.ts`;
  const [runtime, ...args] = scriptCommand(script, ["--allow-ffi"]);
  const output = run(runtime, [...args, JSON.stringify(calls)]);
  assert.match(output, new RegExp(`^02:aa:00:00:01:f3 +${macOf("wlan2")} .*fixed`, "m"));
  assert.match(output, /^fakeap +blocked +unblocked$/m);
  assert.equal(output.match(/^disconnecting/gm).length, 1);
  assert.match(output, /^disconnecting 02:00:00:00:99:99 from "wlan1".*ENOENT/m);
  assert.match(iw("dev wlan1 info"), /2437 MHz\), width: 40 MHz/);
  assert.equal(switchOf("fakeap").softBlocked, true);

  await using transport = remote([...scriptCommand(`${ROOT}runtime/cli/nlwasm.js`), "relay"], { silenceMs: 120_000 });
  await using far = await openWifi({ transport });
  await far.rfkill.set("fakeap", { softBlocked: false });
  assert.equal(switchOf("fakeap").softBlocked, false);
});

test("rfkill blocks one radio, sees a hardware switch, and reaches a radio that /sys does not show", async () => {
  const [radio, other] = ["wlan2", "wlan1"].map(radioOf);
  const [free, soft] = [false, true].map((softBlocked) => ({ softBlocked, hardBlocked: false }));
  assert.deepEqual(await wifi.rfkill.set(radio, { softBlocked: true }), soft);
  assert.deepEqual([switchOf(radio), switchOf(other), await wifi.rfkill.get(other)], [soft, free, free]);
  await refused(wifi.interfaces.set("wlan2", { up: true }), "ERFKILL", /rfkill/);

  ip("netns add apart");
  using _namespace = { [Symbol.dispose]: () => void ip("netns delete apart") };
  iw(`phy ${radio} set netns name apart`);
  await refused(wifi.rfkill.get(radio), "ENODEV", /no radio/);
  await using apart = await openWifi({ netns: "apart" });
  assert.deepEqual(await apart.rfkill.get(radio), soft);
  assert.deepEqual(await apart.rfkill.set(radio, { softBlocked: false }), free);
  ip(`netns exec apart iw phy ${radio} set netns 1`);
  assert.deepEqual(switchOf(radio), free);

  tellDriver("hard", 1);
  const hard = { softBlocked: false, hardBlocked: true };
  assert.deepEqual([await wifi.rfkill.set("fakeap", { softBlocked: false }), switchOf("fakeap")], [hard, hard]);
});

test.run();
