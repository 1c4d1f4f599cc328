// The work on a link that takes a socket in another namespace.

import { messageOf, PartialError } from "../../../base/errors.ts";
import { NETLINK_ROUTE } from "../../../core/netlink.ts";
import { Connection } from "../../../socket/connection.ts";
import type { Namespace } from "../../../transport/transport.ts";
import { RouteContext } from "../context.ts";
import { LINK_FIELDS } from "./fields.ts";
import { LinkRequests } from "./requests.ts";

/** `use` gets the same call's requests in that namespace, or with none, in the handle's own. */
export async function visit<T>(
  requests: LinkRequests,
  netns: Namespace | undefined,
  use: (there: LinkRequests) => Promise<T>,
): Promise<T> {
  if (netns === undefined) return await use(requests);
  const { context: { connection: { transport } }, call } = requests;
  const connection = await Connection.open(NETLINK_ROUTE, { transport, netns }, call.deadline);
  try {
    return await use(new LinkRequests(new RouteContext(connection), call));
  } finally {
    await connection.close();
  }
}

/** The kernel cannot make a veth's peer up, as it has no other end yet. */
export function raisePeer(requests: LinkRequests, netns: Namespace | undefined, index: number): Promise<void> {
  return visit(
    requests,
    netns,
    (there) => there.send("options.peer.up", "newlink", LINK_FIELDS.write({ index, up: true })),
  );
}

/** Makes a veth in `netns` by `make`, and brings its peer up. The namespace is entered first, as that may be refused. */
export function addRaisedPair(
  requests: LinkRequests,
  { name, netns }: { readonly name?: string | undefined; readonly netns?: Namespace | undefined },
  peerNetns: Namespace | undefined,
  make: () => Promise<unknown>,
): Promise<void> {
  return visit(requests, netns, async (there) => {
    await make();
    const cleanup = new LinkRequests(there.context, requests.call.cleanup());
    const { ifiIndex, link } = await cleanup.get(name!);
    try {
      await raisePeer(requests, peerNetns, link!);
    } catch (error) {
      await cleanup.context.links.do(cleanup.call, "dellink", { ifiIndex }).catch(() => {
        throw new PartialError(`${messageOf(error)}; the unfinished link could not be removed`, ["name"], error);
      });
      throw error;
    }
  });
}
