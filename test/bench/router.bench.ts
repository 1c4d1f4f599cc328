// Runs in the QEMU guest.

import { randomBytes } from "node:crypto";
import { release } from "node:os";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import { openWireGuard } from "nlwasm/wireguard";
import { branchRouter } from "../support/branch-router.ts";
import { assert, ROOT, run, temporaryFolder } from "../support/harness.ts";
import { hostAddress } from "../support/kernel.ts";
import { compareWhenHot, compareWithScript, withMirror } from "./branch-router.ts";
import { compare, scaled, timed } from "./measure.ts";

const [PEERS, ROUTES] = [scaled(1000), scaled(10_000)];

using folder = temporaryFolder();
const { wanted, headOfficeKey } = branchRouter(folder.path);

console.error(`The guest emulates Linux ${release()}`);
run("modprobe", ["mpls_router"]);
const script = `sh ${ROOT}test/bench/branch-router.sh ${folder.path} ${headOfficeKey}`;
await compareWithScript("Apply the branch router, emulated, beside a shell script", withMirror(wanted), script, {
  rounds: 9,
  warmUps: 3,
});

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
{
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
    { goal: 3 },
  );
}

await compareWhenHot("Apply the branch router alone and hot, emulated, beside a shell script", wanted, script);
