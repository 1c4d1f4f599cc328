// An agent that keeps the default route on the first uplink that has a carrier. It takes its handle as an argument, so
// that uplink-agent.test.ts can give it one on a fake kernel.

import { NetlinkError } from "nlwasm";
import type { RouteHandle } from "nlwasm/route";

export interface Uplink {
  link: string;
  address: string;
  via: string;
}

/** Sets up the uplinks that are present, and resolves to the name of the one that now has the default route. */
export async function steer(net: RouteHandle, uplinks: readonly Uplink[]): Promise<string | undefined> {
  const present = new Set((await net.links.list().toArray()).map(({ name }) => name));
  const usable: Uplink[] = [];
  for (const uplink of uplinks.filter(({ link }) => present.has(link))) {
    const { link, address } = uplink;
    await net.links.set(link, { up: true });
    await net.addresses.replace({ link, address });
    if ((await net.links.get(link)).carrier) usable.push(uplink);
  }
  const [chosen] = usable;
  if (chosen) await net.routes.replace({ to: "default", via: chosen.via, link: chosen.link });
  return chosen?.link;
}

/** Steers at first and after each change of a link. It yields the chosen link, or a refusal, after which it goes on. */
export async function* follow(
  net: RouteHandle,
  uplinks: readonly Uplink[],
): AsyncGenerator<string | NetlinkError | undefined> {
  await using changes = await net.watch("link");
  let last: unknown = null;
  do {
    const outcome = await steer(net, uplinks).catch((error) => {
      if (error instanceof NetlinkError) return error;
      throw error;
    });
    if (outcome !== last) yield last = outcome;
  } while (!(await changes.next()).done);
}
