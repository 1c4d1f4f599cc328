// `net.watch`.

import rtLink from "../../../specs/generated/rt-link.ts";
import { NlwasmError } from "../../base/errors.ts";
import { derive } from "../../socket/event-queue.ts";
import { SUBSCRIBE_RULES, type SubscribeOptions } from "../../socket/options.ts";
import type { Subscription } from "../../socket/subscription.ts";
import type { NamespaceWatch } from "../../transport/transport.ts";
import { watchedTypes } from "../common/watch-types.ts";
import type { RouteContext } from "./context.ts";
import { ChangeDecoder, joinGroupsOf, type NetworkEvent, WATCH_TYPES, type WatchType } from "./events.ts";
import { loadKinds } from "./link/kinds/lookup.ts";

export type Watch = <const Type extends WatchType = WatchType>(
  types?: Type | readonly Type[],
  options?: SubscribeOptions,
) => Promise<Subscription<NetworkEvent<Type>>>;

const ATTEMPT = "watching the network";
const LOOPBACK = 1;

/**
 * The kernel tells of a link going down before it removes the link's routes, and route dumps do not wait for its lock.
 * A request about a link does, so once that is answered, a dump shows the outcome.
 */
export async function awaitKernel(context: RouteContext): Promise<void> {
  try {
    await context.client(rtLink).raw.do("getlink", { ifiIndex: LOOPBACK, extMask: "skip-stats" });
  } catch (error) {
    // Whatever broke the handle also ends the watch, which reports it.
    if (!(error instanceof NlwasmError)) throw error;
  }
}

export function watchOn(context: RouteContext): Watch {
  const { connection } = context;
  return async (wanted, options) => {
    const types = watchedTypes(ATTEMPT, wanted, WATCH_TYPES);
    const { deadline } = connection.call(ATTEMPT, options, SUBSCRIBE_RULES);
    if (types.includes("link")) await loadKinds();
    const stream = await joinGroupsOf(
      types,
      (groups) => connection.subscribe(ATTEMPT, groups, () => new ChangeDecoder(types), options),
    );
    let namespaces: NamespaceWatch | undefined;
    try {
      namespaces = !types.includes("namespace") ? undefined : await connection.watchNamespaces(deadline, (change) => {
        if (change === "overrun") stream.add({ type: "overrun" });
        else stream.add({ type: "namespace", action: change.action, object: { name: change.name } });
      });
    } catch (error) {
      await stream.close();
      throw error;
    }
    const closed = stream.closed.then(() => namespaces?.close());
    const settle = (event: NetworkEvent) =>
      event.type === "resync" || event.type === "overrun" ? awaitKernel(context).then(() => event) : event;
    return derive<NetworkEvent, NetworkEvent>(stream, settle, () => stream.close().then(() => closed)) as never;
  };
}
