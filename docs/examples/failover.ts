// Keeps the IPv4 default route on the primary uplink while that has a carrier, and otherwise on the backup.
// Flows that NAT has tied to the other uplink's address are deleted, so that their next packet is translated anew.
//
//   deno run --allow-ffi docs/examples/failover.ts eth0 192.0.2.1 wwan0 198.51.100.1

import { isIPv4 } from "node:net";
import process from "node:process";
import { NetlinkError, NlwasmError } from "nlwasm";
import { openConntrack } from "nlwasm/conntrack";
import { openRoute, type RouteHandle } from "nlwasm/route";

interface Uplink {
  name: string;
  via: string;
  /** The last addresses that the link had. Flows may still be translated to one that is gone. */
  addresses: string[];
}

async function noteAddresses(net: RouteHandle, uplinks: Uplink[]): Promise<void> {
  const links = await net.links.list().toArray();
  const addresses = await net.addresses.list({ family: "ipv4" }).toArray();
  for (const uplink of uplinks) {
    const index = links.find(({ name }) => name === uplink.name)?.index;
    const own = addresses.filter(({ link }) => link === index).map(({ address }) => address.split("/")[0]!);
    if (own.length > 0) uplink.addresses = own;
  }
}

/** Runs after the route has moved, or a flow's next packet would get the old address again. */
async function moveFlows(uplinks: Uplink[], chosen: Uplink): Promise<void> {
  const stale = uplinks.flatMap(({ addresses }) => addresses).filter((address) => !chosen.addresses.includes(address));
  try {
    await using ct = await openConntrack();
    for (const to of stale) {
      const { succeeded } = await ct.flows.deleteMany(ct.flows.list({ snat: true, reply: { to } }));
      if (succeeded > 0) console.log(`flows moved from ${to}: ${succeeded}`);
    }
  } catch (error) {
    // The route is worth keeping up even in a kernel that tracks no flows.
    if (!(error instanceof NlwasmError)) throw error;
    console.error(error.message);
  }
}

/** Reads the state afresh, so it needs no memory of events. Resolves to a line for the log. */
async function steer(net: RouteHandle, uplinks: Uplink[]): Promise<string> {
  await noteAddresses(net, uplinks);
  const links = await net.links.list({ up: true, carrier: true }).toArray();
  const defaults = await net.routes.list({ family: "ipv4", table: "main", to: "default" }).toArray();
  const current = defaults.find(({ metric }) => !metric);
  const reasons: string[] = [];
  for (const uplink of uplinks) {
    const { name, via } = uplink;
    const link = links.find((candidate) => candidate.name === name)?.index;
    if (link === undefined) {
      reasons.push(`${name} is absent, down or without a carrier`);
      continue;
    }
    try {
      if (current?.link !== link || current.via !== via) {
        await net.routes.replace({ to: "default", via, link });
        await moveFlows(uplinks, uplink);
      }
      return [`default via ${via} on ${name}`, ...reasons].join("; ");
    } catch (error) {
      // The link may have no address yet, or have gone since the listing.
      if (!(error instanceof NetlinkError) || error.code === "EPERM") throw error;
      reasons.push(`${name}: ${error.message}`);
    }
  }
  return ["no uplink is usable", ...reasons].join("; ");
}

async function follow(uplinks: Uplink[]): Promise<void> {
  await using net = await openRoute();
  // Subscribed before the first look, so that nothing falls between the two.
  await using changes = await net.watch(["link", "route"]);
  let status = await steer(net, uplinks);
  console.log(status);
  for await (const change of changes) {
    // `resync` and `overrun` get through: after them, the route may be gone with no event of its own.
    if (change.type === "route" && change.object.family !== "ipv4") continue;
    const previous = status;
    status = await steer(net, uplinks);
    if (status !== previous) console.log(status);
  }
}

const [primary = "", primaryGateway = "", backup = "", backupGateway = "", ...extra] = process.argv.slice(2);
if (!isIPv4(primaryGateway) || !isIPv4(backupGateway) || extra.length > 0) {
  console.error("usage: failover.ts PRIMARY_LINK IPV4_GATEWAY BACKUP_LINK IPV4_GATEWAY");
  process.exit(2);
}
try {
  await follow([
    { name: primary, via: primaryGateway, addresses: [] },
    { name: backup, via: backupGateway, addresses: [] },
  ]);
} catch (error) {
  if (!(error instanceof NlwasmError)) throw error;
  console.error(error.message);
  process.exit(1);
}
