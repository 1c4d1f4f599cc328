// The neighbours that a program adds. None is learned, as no packet is sent.

import type { NeighbourAttrs, Types } from "../../../../specs/generated/rt-neigh.ts";
import { isSame } from "../../../base/equality.ts";
import type { Handlers } from "../serve.ts";
import { refuse } from "../served-messages.ts";
import { familiesOf, type Family, familyOf, IPV6 } from "./ip.ts";
import { hasIpv6, type Link, type Network } from "./network.ts";
import { modelledAttributes, requireAmong, unmodelled } from "./unmodelled.ts";

const HEADER = "ndmFamily ndmIfindex ndmState ndmFlags ndmType";
const checkAttributes = modelledAttributes("a neighbour", `${HEADER} dst lladdr protocol`);
const checkFilter = modelledAttributes("a dump", `${HEADER} ifindex`);

export function dropNeighbours(link: Link, isDropped: (neighbour: NeighbourAttrs) => boolean = () => true): void {
  for (const [address, neighbour] of link.neighbours) {
    if (!isDropped(neighbour)) continue;
    link.neighbours.delete(address);
    link.network.notify("neighbour", "del", neighbour);
  }
}

export function dropNeighboursOf(link: Link, family: Family): void {
  dropNeighbours(link, ({ ndmFamily }) => ndmFamily === family);
}

export function neighbourHandlers(network: Network): Handlers<Types> {
  function locate(request: NeighbourAttrs): [Link, string] {
    familyOf(request.ndmFamily, request.dst);
    checkAttributes(request);
    requireAmong("a neighbour with the flag", request.ndmFlags, ["router"]);
    if (!request.dst || !request.ndmIfindex) throw refuse("EINVAL", "Network address or device not specified");
    return [network.link(request.ndmIfindex), request.dst];
  }

  function find(request: NeighbourAttrs): NeighbourAttrs {
    const [link, address] = locate(request);
    if (!link.neighbours.has(address)) throw refuse("ENOENT", "Neighbour entry not found");
    return link.neighbours.get(address)!;
  }

  return {
    do: {
      newneigh(request, { create, excl, replace }) {
        const [link, address] = locate(request);
        const [state = "none"] = request.ndmState;
        requireAmong("a neighbour in the state", [state], ["permanent", "noarp", "reachable", "stale"]);
        if (link.kind === "loopback") throw unmodelled("neighbours of the loopback link");
        if (request.lladdr?.length !== link.mac.length) throw refuse("EINVAL", "Invalid link address");
        if (request.ndmFamily === IPV6 && !hasIpv6(link)) throw refuse("EINVAL");
        const before = link.neighbours.get(address);
        if (before ? excl : !create) throw refuse(before ? "EEXIST" : "ENOENT");
        if (before && !replace) throw unmodelled("changing a neighbour without replacing it");
        const neighbour: NeighbourAttrs = { ...before, ...request, ndmType: "unicast" };
        link.neighbours.set(address, neighbour);
        if (!isSame(before, neighbour)) network.notify("neighbour", "new", neighbour);
      },
      delneigh(request) {
        const { lladdr: _, ...found } = find(request);
        // The kernel first marks the entry as failed.
        const failed = { ...found, ndmState: ["failed"] };
        network.link(found.ndmIfindex).neighbours.delete(found.dst!);
        for (const action of ["new", "del"] as const) network.notify("neighbour", action, failed);
      },
      getneigh: find,
    },
    dump: {
      getneigh(request) {
        const families: number[] = familiesOf(request.ndmFamily);
        checkFilter(request);
        if (request.ndmFlags.includes("proxy")) throw unmodelled("proxies");
        const links = [...network.links.values()].filter(({ index }) => index === (request.ifindex || index));
        return links.flatMap(({ neighbours }) =>
          [...neighbours.values()].filter((each) => families.includes(each.ndmFamily))
        );
      },
    },
  };
}
