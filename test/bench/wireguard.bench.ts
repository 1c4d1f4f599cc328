// Runs in the QEMU guest.

import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { release } from "node:os";
import { formatConfig, openWireGuard, parseConfig } from "nlwasm/wireguard";
import { assert, run, temporaryFolder } from "../support/harness.ts";
import { hostAddress } from "../support/kernel.ts";
import { compare, timed } from "./measure.ts";

const PEERS = 5000;
const MOST_ALLOWED_IPS = 10_000;
const prefixes = (first, length) => Array.from({ length }, (_, index) => `${hostAddress(first + index)}/32`);
const keys = randomBytes(32 * PEERS);
const peers = Array.from({ length: PEERS }, (_, index) => ({
  publicKey: keys.toString("base64", 32 * index, 32 * (index + 1)),
  endpoint: `192.0.2.1:${1024 + index}`,
  allowedIps: index === 0 ? prefixes(PEERS, MOST_ALLOWED_IPS) : prefixes(index, 1),
}));

using folder = temporaryFolder();
const file = `${folder.path}/wg0.conf`;
// With a private key, the kernel's X25519 for each peer would outweigh either writer under emulation.
writeFileSync(file, formatConfig({ listenPort: 51820, peers }));
await using wireguard = await openWireGuard();
await wireguard.create("wg0");

const linesOf = (field) => run("wg", ["show", "wg0", field]).split("\n").length - 1;

/** Emptying the device and counting its peers are not timed. */
const onEmptyDevice = (write) => async () => {
  await wireguard.set("wg0", { replacePeers: true });
  const { ms } = await timed(write)();
  const count = linesOf("peers");
  assert.equal(count, PEERS);
  return { ms, count };
};

console.error(`The guest emulates Linux ${release()}`);
await compare(
  "Set 5,000 WireGuard peers, emulated, beside wg setconf",
  onEmptyDevice(() => wireguard.set("wg0", { ...parseConfig(readFileSync(file)), replacePeers: true })),
  onEmptyDevice(() => run("wg", ["setconf", "wg0", file])),
  { goal: 1.5, rounds: 3, warmUps: 1 },
);
await compare(
  "Get 5,000 WireGuard peers, emulated, beside wg show",
  timed(async () => (await wireguard.get("wg0", { secrets: true })).peers.length),
  timed(() => linesOf("dump") - 1),
  { rounds: 5, warmUps: 1 },
);
