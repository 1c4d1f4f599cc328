// The shipped C host under a real big-endian kernel. SAVE_CAPTURE=1 writes test/vectors/s390x.pcap anew.

import { writeFileSync } from "node:fs";
import process from "node:process";
import { decodeDump, dumpToJson } from "nlwasm/codec";
import rtLink from "nlwasm/specs/rt-link";
import wireguard from "nlwasm/specs/wireguard";
import { prepareS390x, runOnS390x } from "../hosts/s390x.ts";
import { exchangesIn, PEER, ROUTE, VXLAN } from "../support/big-endian.ts";
import { assert, ROOT, temporaryFolder, test, testWith } from "../support/harness.ts";

const SCRIPT = `
step machine uname -m
ip link add mon0 type nlmon
ip link set mon0 up
capture mon0 /capture.pcap sh /exchanges
step capture cat /capture.pcap
step ip-link ip -o link
step ip-route ip route
step bad-request nlhost tables rt-link do newlink '{"mtu":-1}'
`;

/** nlmon sees all of this, so `ip` takes no part in it. */
const EXCHANGES = `
. /steps
step dummy nlhost tables rt-link do newlink '{"ifi-index":70000,"ifname":"d0","mtu":1400,"ifi-flags":["up"],"ifi-change":1,"linkinfo":{"kind":"dummy"}}' create excl
step wg0 nlhost tables rt-link do newlink '{"ifname":"wg0","linkinfo":{"kind":"wireguard"}}' create excl
step address nlhost tables rt-addr do newaddr '{"ifa-family":2,"ifa-prefixlen":24,"ifa-index":70000,"local":"192.0.2.1"}' create excl
step links nlhost tables rt-link dump getlink
mkfifo /events /ready
nlhost tables rt-route follow rtnlgrp-ipv4-route >/events 2>/ready &
exec 3</events 4</ready
read -r line <&4
step route nlhost tables rt-route do newroute "$(cat /route.json)" create excl
step event timeout 60 head -n 1 <&3
kill $!
step route-again nlhost tables rt-route do newroute "$(cat /route.json)" create excl
step vxlan nlhost tables rt-link do newlink "$(cat /vxlan.json)" create excl
step set-peer nlhost tables wireguard do set-device - </device.json
step device nlhost tables wireguard dump get-device '{"ifname":"wg0"}'
step no-device nlhost tables wireguard dump get-device '{"ifname":"absent"}'
`;

const folder = temporaryFolder();
test.after(() => folder[Symbol.dispose]());
const needs = prepareS390x();
let steps;

function step(name) {
  if (steps) return steps[name] ?? assert.fail(`the guest did not report ${name}`);
  // A guest that fails is not started again for each test.
  steps = {};
  steps = runOnS390x(folder.path, SCRIPT, {
    "exchanges": EXCHANGES,
    "route.json": JSON.stringify(ROUTE),
    "vxlan.json": JSON.stringify(VXLAN),
    "device.json": JSON.stringify({ "ifname": "wg0", "listen-port": 51820, "fwmark": 0x01020304, "peers": [PEER] }),
  });
  return step(name);
}

function outputOf(name) {
  const { status, stdout, stderr } = step(name);
  assert.equal(status, 0, `${name}: ${stderr}`);
  return stdout;
}

testWith(needs, "on s390x, the host makes and lists the links that busybox shows", () => {
  assert.equal(outputOf("machine"), "s390x\n");
  for (const name of ["dummy", "wg0"]) outputOf(name);
  const shown = [...outputOf("ip-link").matchAll(/^(\d+): (\w+): <(.*?)> mtu (\d+)/gm)]
    .map(([, index, name, flags, mtu]) => [Number(index), name, flags.split(",").includes("UP"), Number(mtu)]);
  assert.deepEqual(shown.find(([, name]) => name === "d0"), [70000, "d0", true, 1400]);
  assert.ok(shown.some(([, name]) => name === "wg0"));
  const listed = JSON.parse(outputOf("links"));
  assert.deepEqual(
    listed.map((link) => [link["ifi-index"], link.ifname, link["ifi-flags"].includes("up"), link.mtu]),
    shown,
  );
});

testWith(needs, "on s390x, a route is added, and its event is received", () => {
  for (const name of ["address", "route"]) outputOf(name);
  assert.match(outputOf("ip-route"), /^198\.51\.100\.0\/24 via 192\.0\.2\.2 dev d0 +metric 66051/m);
  const { name, msg } = JSON.parse(outputOf("event"));
  assert.match(name, /^newroute/);
  for (const key of ["dst", "gateway", "oif", "priority", "rtm-dst-len"]) assert.equal(msg[key], ROUTE[key], key);
  assert.deepEqual([step("route-again").status, step("route-again").stderr], [1, "newroute: File exists\n"]);
});

testWith(needs, "on s390x, an error has its path, from the kernel and from the core", () => {
  assert.equal(step("vxlan").status, 1);
  assert.match(step("vxlan").stderr, /^newlink: Invalid argument: .+, at \["linkinfo","data","port-range"\]\n$/);
  assert.match(step("bad-request").stderr, /^newlink: \["mtu"\] must be from 0 to /);
  assert.equal(step("no-device").stderr, "get-device: No such device\n");
});

testWith(needs, "on s390x, a WireGuard peer reads back as it was set", () => {
  outputOf("set-peer");
  const [device, ...others] = JSON.parse(outputOf("device"));
  assert.deepEqual([others, device["listen-port"], device.fwmark, device.peers.length], [[], 51820, 0x01020304, 1]);
  const [peer] = Object.values(device.peers[0]);
  for (const key of ["public-key", "endpoint", "persistent-keepalive-interval"]) assert.equal(peer[key], PEER[key]);
  assert.deepEqual(peer.allowedips.flatMap(Object.values), PEER.allowedips);
});

testWith(needs, "the codec reads the s390x kernel's bytes as the host there did", () => {
  outputOf("capture");
  const capture = step("capture").bytes;
  const { links, device } = exchangesIn(capture);
  const big = { byteOrder: "big" };
  assert.equal(dumpToJson(rtLink, "getlink", links, big), outputOf("links").trim());
  assert.equal(dumpToJson(wireguard, "get-device", device, big), outputOf("device").trim());
  assert.equal(decodeDump(wireguard, "get-device", device, big)[0].peers[0].allowedips.length, PEER.allowedips.length);
  if (process.env.SAVE_CAPTURE) writeFileSync(`${ROOT}test/vectors/s390x.pcap`, capture);
});

test.run();
