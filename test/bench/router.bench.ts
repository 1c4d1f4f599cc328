// Runs in the QEMU guest.

import { randomBytes } from "node:crypto";
import { release } from "node:os";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { openWireGuard } from "nlwasm/wireguard";
import { branchRouter, sectionListings, shellIn } from "../support/branch-router.ts";
import { assert, ROOT, run, temporaryFolder, until } from "../support/harness.ts";
import { hostAddress, ip, ipBatch } from "../support/kernel.ts";
import { compare, scaled, timed } from "./measure.ts";

const CARDS = ["wan", "lte", "lan1", "lan2"];
const [PEERS, ROUTES] = [scaled(1000), scaled(10_000)];

using folder = temporaryFolder();
const { wanted, headOfficeKey } = branchRouter(folder.path);
let count = 0;

/** A namespace as a router boots. It stays, as the kernel would tear it down during the next timing. */
function bareRouter() {
  const netns = `router${count++}`;
  const cards = CARDS.map((card) => `link add ${netns}-${card} up type veth peer name ${card} netns ${netns}`);
  ipBatch([`netns add ${netns}`, ...cards]);
  return netns;
}

async function byLibrary(netns: string) {
  await using state = await openState({ sources: [{ name: "router", netns }] });
  await state.apply(wanted);
}

const byScript = (netns: string) =>
  shellIn(netns, `sh ${ROOT}test/bench/branch-router.sh ${folder.path} ${headOfficeKey}`);

/** Without the marks of ownership, and the numbers and addresses that the kernel chooses. */
async function listingsAfter(configure) {
  const netns = bareRouter();
  await configure(netns);
  await until(() => !/DOWN|NO-CARRIER/.test(ip(`-n ${netns} link show up`)), "the carriers");
  const chosen = /^\d+: |@if\d+| proto 201| group \w+|(\w+\.)?\b\w\w?(:\w\w?){5}\b/g;
  return Object.entries(sectionListings(netns)).map(([section, lines]) => {
    const plain = lines.map((line) => line.replace(chosen, ""));
    return [section, ["links", "addresses"].includes(section) ? plain.sort() : plain];
  });
}

const onBareRouter = (configure) => () => {
  const netns = bareRouter();
  return timed(async () => (await configure(netns), 1))();
};

console.error(`The guest emulates Linux ${release()}`);
run("modprobe", ["mpls_router"]);
assert.deepEqual(await listingsAfter(byLibrary), await listingsAfter(byScript));
await compare(
  "Apply the branch router, emulated, beside a shell script",
  onBareRouter(byLibrary),
  onBareRouter(byScript),
  { goal: 0.5, rounds: 5, warmUps: 1 },
);

// With a private key, the kernel's X25519 for each peer would make the set-up take minutes under emulation.
const peers = Array.from({ length: PEERS }, (_, index) => ({
  publicKey: randomBytes(32).toString("base64"),
  endpoint: `192.0.2.1:${1024 + index}`,
  allowedIps: [`${hostAddress(index)}/32`],
}));
const hub = {
  links: [{ name: "wg0", kind: "wireguard", up: true }],
  wireguard: [{ name: "wg0", listenPort: 51820, peers }],
  routes: Array.from({ length: ROUTES }, (_, index) => ({ to: `${hostAddress(index)}/32`, link: "wg0" })),
};
await using state = await openState();
await using net = await openRoute();
await using wireguard = await openWireGuard();
await state.apply(hub);
await compare(
  "Plan 1,000 peers and 10,000 routes with no change, emulated, beside listing them",
  timed(async () => {
    assert.deepEqual(await state.plan(hub), []);
    return PEERS + ROUTES;
  }),
  timed(async () => {
    const routes = await net.routes.list({ family: "ipv4", table: "main" }).toArray();
    return (await wireguard.get("wg0")).peers.length + routes.length;
  }),
  { goal: 3, rounds: 5, warmUps: 2 },
);
