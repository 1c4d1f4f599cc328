// The messages of one of nftables' groups.

import { checkOptions, type Parsers } from "../../../base/input.ts";
import { groupIds } from "../../../socket/connection.ts";
import { convertedEvents } from "../../../socket/events.ts";
import { SUBSCRIBE_RULES, type SubscribeOptions } from "../../../socket/options.ts";
import type { Subscription } from "../../../socket/subscription.ts";
import type { Ruleset } from "../ruleset.ts";
import type { Attributes } from "../wire/plain.ts";
import type { Overrun } from "./types.ts";

/** The options of `watch` and `trace`. Their events are completed from the ruleset of the handle's own namespace. */
export type FollowOptions = Omit<SubscribeOptions, "allNamespaces">;

const { allNamespaces: _, ...rules } = SUBSCRIBE_RULES;
export const FOLLOW_RULES: Parsers<FollowOptions> = rules;

export interface Notice {
  readonly type?: undefined;
  /** The operation's, in the spec. */
  readonly name: string;
  readonly message: Attributes;
}

export async function follow(
  { client: { binding } }: Ruleset,
  attempt: string,
  group: "nftables" | "nftrace",
  options: FollowOptions | undefined,
): Promise<Subscription<Notice | Overrun>> {
  checkOptions(options, FOLLOW_RULES);
  const makeDecoder = () => convertedEvents(binding.schema, (name, message): Notice => ({ name, message }));
  return await binding.connection.subscribe(attempt, groupIds(binding, group), makeDecoder, options);
}
