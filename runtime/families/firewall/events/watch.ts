// `fw.watch`: changes of the ruleset, a commit at a time.

import { derive, flatten } from "../../../socket/event-queue.ts";
import type { Subscription } from "../../../socket/subscription.ts";
import { collect } from "../../common/family-client.ts";
import { watchedTypes } from "../../common/watch-types.ts";
import type { Ruleset } from "../ruleset.ts";
import { defined, toPlain } from "../wire/plain.ts";
import { type Change, eventsOf, KnownSets } from "./commit.ts";
import { follow, type FollowOptions } from "./follow.ts";
import type { FirewallEvent, ObjectType } from "./types.ts";

export type Watch = <const Type extends ObjectType = ObjectType>(
  types?: Type | readonly Type[],
  options?: FollowOptions,
) => Promise<Subscription<FirewallEvent<Type>>>;

const ATTEMPT = "watching the firewall";
const TYPES = [
  "table",
  "chain",
  "rule",
  "set",
  "elements",
  "counter",
  "quota",
  "limit",
  "object",
  "flowtable",
] as const;
const CHANGE = /^(new|get|del)(table|chain|rule|setelem|set|obj|flowtable)$/;

async function readSets(ruleset: Ruleset, options: FollowOptions | undefined) {
  const { client } = ruleset;
  const call = client.binding.connection.call(ATTEMPT, { signal: options?.signal, timeoutMs: options?.timeoutMs });
  return await ruleset.read(call, async () => {
    const sets = new KnownSets();
    for (const message of await collect(call, () => client.pages(call, "getset", {}))) sets.add(toPlain(message));
    return { sets, generation: await ruleset.generation(call) };
  });
}

export function watchOn(ruleset: Ruleset): Watch {
  return async (wanted, options) => {
    const types = watchedTypes(ATTEMPT, wanted, TYPES);
    const notices = await follow(ruleset, ATTEMPT, "nftables", options);
    let { sets, generation } = await readSets(ruleset, options).catch(async (error) => {
      await notices.close();
      throw error;
    });
    const changes: Change[] = [];
    return flatten(derive(notices, (notice): Promise<FirewallEvent[]> | undefined => {
      if (notice.type) {
        // A commit whose end was lost may lack the elements of its rules' own sets.
        changes.length = 0;
        return readSets(ruleset, options).then((read) => ({ sets, generation } = read, [notice]));
      }
      const message = toPlain(notice.message);
      if (notice.name.endsWith("gen")) {
        generation = message.id;
        const commit = defined({ generation, pid: message.procPid, program: message.procName });
        return eventsOf(changes.splice(0), commit, sets, types);
      }
      const [, verb, noun] = CHANGE.exec(notice.name) ?? [];
      if (!noun) return undefined;
      const change = { action: verb === "del" ? "delete" : "new", noun, message } as Change;
      // A quota that runs out is told of by itself, under the generation that stands.
      const isAlone = noun === "obj" && changes.length === 0 && message.resId === (generation & 0xffff);
      return isAlone ? eventsOf([change], undefined, sets, types) : void changes.push(change);
    })) as never;
  };
}
