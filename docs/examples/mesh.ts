// Keeps a WireGuard device, its addresses and its routes in step with a members file that every host shares.
//
//   bun docs/examples/mesh.ts mesh0 private.key members.conf

import { readFileSync } from "node:fs";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { openRoute } from "nlwasm/route";
import { openWireGuard, parseConfig, type PeerConfig, publicKeyOf } from "nlwasm/wireguard";

/** Marks the routes that this program made, and so may delete. */
const PROTOCOL = 201;
const POLL_MS = 500;

const messageOf = (error: unknown): string => error instanceof Error ? error.message : String(error);
const isHost = (prefix: string): boolean => prefix.endsWith(prefix.includes(":") ? "/128" : "/32");

/** The error leaves out the path, in case a key was typed in its place. */
function read(path: string, role: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Error(`cannot read the ${role} (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** Everything is checked here, before anything is changed. */
function parseMembers(bytes: Uint8Array, publicKey: string): { self: PeerConfig; peers: PeerConfig[] } {
  const members = parseConfig(bytes, { file: "members file" }).peers;
  const self = members.find((member) => member.publicKey === publicKey);
  if (!self) throw new Error("no member has this host's public key");
  if (members.some(({ allowedIps }) => allowedIps?.some((prefix) => prefix.endsWith("/0")))) {
    throw new Error("a member has a /0 prefix, whose route would take the tunnel's own packets");
  }
  return { self, peers: members.filter((member) => member !== self) };
}

async function syncNetwork(link: string, addresses: string[], prefixes: string[]): Promise<void> {
  await using net = await openRoute();
  await net.links.set(link, { up: true });
  // New addresses come first, as IPv4 routes go with a link's last address.
  const held = await net.addresses.list({ link }).toArray();
  for (const address of addresses) {
    if (!held.some((other) => other.address === address)) await net.addresses.add({ link, address });
  }
  for (const old of held) if (!addresses.includes(old.address)) await net.addresses.delete(old);

  const missing = new Set(prefixes);
  const routes = await net.routes.list({ link, table: "main", protocol: PROTOCOL }).toArray();
  await net.routes.deleteMany(routes.filter(({ to }) => !missing.delete(to)));
  await net.routes.addMany([...missing].map((to) => ({ to, link, protocol: PROTOCOL })));
}

async function apply(device: string, privateKey: string, bytes: Uint8Array): Promise<void> {
  const { self, peers } = parseMembers(bytes, publicKeyOf(privateKey));
  const listenPort = self.endpoint === undefined ? undefined : Number(self.endpoint.split(":").at(-1));
  await using wg = await openWireGuard();
  if (!(await wg.list().toArray()).some(({ name }) => name === device)) await wg.create(device);
  const { addedPeers, changedPeers, removedPeers } = await wg.sync(device, { privateKey, listenPort, peers });
  await syncNetwork(device, self.allowedIps?.filter(isHost) ?? [], peers.flatMap((peer) => peer.allowedIps ?? []));
  console.log(`synced: ${addedPeers.length} added, ${changedPeers.length} changed, ${removedPeers.length} removed`);
}

/** Polling follows a file that is replaced by a rename or a link, and retries what failed. */
async function follow(device: string, privateKey: string, membersFile: string): Promise<never> {
  let seen = read(membersFile, "members file");
  await apply(device, privateKey, seen);
  let applied: Buffer | undefined = seen;
  let complaint = "";
  for (;;) {
    await sleep(POLL_MS);
    try {
      const previous = seen;
      seen = read(membersFile, "members file");
      // A file that differs from the last reading may be half written.
      if (!seen.equals(previous) || applied?.equals(seen)) continue;
      applied = undefined;
      await apply(device, privateKey, seen);
      applied = seen;
      complaint = "";
    } catch (error) {
      if (messageOf(error) !== complaint) console.error(complaint = messageOf(error));
    }
  }
}

const [device, keyFile, membersFile, ...extra] = process.argv.slice(2);
if (!device || !keyFile || !membersFile || extra.length > 0) {
  console.error("usage: mesh.ts DEVICE PRIVATE_KEY_FILE MEMBERS_FILE");
  process.exit(2);
}
try {
  await follow(device, read(keyFile, "private key file").toString().trim(), membersFile);
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
