// The rules that choose a routing table.

import rtRule, { type FibRuleAttrs } from "../../../../specs/generated/rt-rule.ts";
import { EEXIST, ENOENT, EOPNOTSUPP, refusal } from "../../../base/errno.ts";
import { NetlinkError, PolicyError } from "../../../base/errors.ts";
import { check } from "../../../base/input.ts";
import { FAMILY_NUMBERS, type IpFamily } from "../../../model/addresses.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import type { RouteContext } from "../context.ts";
import { removeRule } from "./delete.ts";
import { describeRule, differences, isSameValue, readRule } from "./fields.ts";
import { ruleFilter, ruleMessage } from "./input.ts";
import type { NewRule, Rule, RuleFilter } from "./types.ts";

export { readRule };
export type { NewRule, Rule, RuleFilter } from "./types.ts";

/** The policy rules of IPv4 and IPv6. */
export interface Rules {
  /** IPv4 and then IPv6, each in the order in which the kernel tries them. */
  list(filter?: RuleFilter, options?: CallOptions): Listing<Rule>;
  /** Gives the rule as the kernel has it, with its priority. Rejects with `EEXIST` if the same rule is there. */
  add(rule: NewRule, options?: CallOptions): Promise<Rule>;
  /** Deletes the rule that has these fields and no others. Only `priority` and `protocol` may be left out. */
  delete(rule: NewRule, options?: CallOptions): Promise<void>;
}

const NO_RULES = "the kernel may lack CONFIG_IP_MULTIPLE_TABLES, CONFIG_IPV6_MULTIPLE_TABLES or the module ipv6";
const ADVICE = { EAFNOSUPPORT: NO_RULES, EOPNOTSUPP: NO_RULES };

/** One call of `add` or `delete`. */
interface Change {
  readonly attempt: string;
  readonly message: FibRuleAttrs;
  readonly rule: Rule;
  readonly options: CallOptions;
}

/** Those that differ from `rule` in none but the `free` fields. */
function alike(listed: readonly FibRuleAttrs[], rule: Rule, free: readonly (keyof Rule)[]): FibRuleAttrs[] {
  return listed.filter((message) =>
    (free.includes("priority") || (message.priority ?? 0) === rule.priority) &&
    differences(readRule(message)!, rule).every((key) => free.includes(key))
  );
}

function freePriority({ message }: Change): (keyof Rule)[] {
  return message.priority === undefined ? ["priority"] : [];
}

export function rulesOn(context: RouteContext): Rules {
  const client = () => context.client(rtRule);
  let earlierChanges: Promise<unknown> = Promise.resolve();

  /** Changes take turns, as each acts on what it has just listed. */
  async function inTurn<T>(
    verb: string,
    input: unknown,
    given: CallOptions | undefined,
    act: (change: Change) => Promise<T>,
  ) {
    const message = check(`${verb} a rule`, input, ruleMessage);
    const rule = readRule(message)!;
    const attempt = `${verb} ${describeRule(rule, message.priority !== undefined)}`;
    const options = callOptions(given);
    const turn = context.connection.deadline(attempt, options).race(earlierChanges);
    const result = turn.then(() => act({ attempt, message, rule, options }));
    earlierChanges = Promise.allSettled([earlierChanges, result]).then(() => {});
    return await result;
  }

  async function listFamily({ attempt, message: { family }, options }: Change): Promise<FibRuleAttrs[]> {
    const listed = await client()
      .listing(attempt, options, (deadline) => client().pages(attempt, "getrule", { family }, deadline)).toArray();
    return listed.filter((message) => message.family === family);
  }

  async function refuseDuplicate(change: Change): Promise<void> {
    const [twin] = alike(await listFamily(change), change.rule, freePriority(change));
    if (!twin) return;
    const explanation = `it exists already, with priority ${twin.priority ?? 0}`;
    throw refusal(change.attempt, { errno: EEXIST, operation: "newrule", explanation });
  }

  async function create(change: Change): Promise<FibRuleAttrs | undefined> {
    const { attempt, message, options } = change;
    const send = (excl: boolean) =>
      client().do(attempt, "newrule", message, { ...options, create: true, excl, echo: true }, ADVICE);
    // The kernel would choose a new priority, and so see no duplicate.
    if (message.priority === undefined) await refuseDuplicate(change);
    try {
      return await send(true);
    } catch (error) {
      if (!(error instanceof NetlinkError) || error.errno !== EEXIST) throw error;
    }
    // The kernel also takes for a duplicate a rule with more addresses, another goto or the opposite `not`.
    await refuseDuplicate(change);
    return send(false);
  }

  async function add(change: Change): Promise<Rule> {
    const echo = await create(change);
    const added = echo ? readRule(echo)! : change.rule;
    const dropped = differences(added, change.rule).find((key) => key !== "priority" && key !== "protocol");
    if (!dropped) return added;
    // A kernel ignores a selector that it lacks, so the rule would match more than was meant.
    const undoing = { ...change, options: { timeoutMs: change.options.timeoutMs } };
    const listed = await listFamily(undoing);
    const stray = alike(listed, added, []).at(-1);
    if (stray) await removeRule(client(), change.attempt, listed, stray, undoing.options);
    const advice = { EOPNOTSUPP: "this kernel is too old for it, or was built without it" };
    throw refusal(change.attempt, { errno: EOPNOTSUPP, operation: "newrule", attribute: dropped, advice });
  }

  async function remove(change: Change): Promise<void> {
    const { attempt, message, rule, options } = change;
    const listed = await listFamily(change);
    let found = alike(listed, rule, freePriority(change));
    if (found.length === 0 && message.protocol === undefined) {
      found = alike(listed, rule, [...freePriority(change), "protocol"]);
    }
    const [target] = found;
    if (!target) {
      const advice = { ENOENT: "no rule has exactly these selectors and this action" };
      throw refusal(attempt, { errno: ENOENT, operation: "delrule", advice });
    }
    const telling = (["priority", "protocol"] as const).find((key) =>
      found.some((other) => other[key] !== target[key])
    );
    if (telling) throw new PolicyError(`${attempt}: ${telling} is required, as ${found.length} rules match`, telling);
    await removeRule(client(), attempt, listed, target, options);
  }

  return {
    list(filter = {}, options) {
      const attempt = "listing rules";
      const wanted = check(attempt, filter, ruleFilter);
      const family = wanted.get("family") as IpFamily | undefined;
      const request = { family: family ? FAMILY_NUMBERS[family] : 0 };
      const select = (message: FibRuleAttrs) => {
        const rule = readRule(message);
        return rule && [...wanted].every(([key, value]) => isSameValue(rule[key], value)) ? rule : undefined;
      };
      return client().listing(
        attempt,
        options,
        (deadline) => convertPages(client().pages(attempt, "getrule", request, deadline), select),
      );
    },
    add: (rule, options) => inTurn("adding", rule, options, add),
    delete: (rule, options) => inTurn("deleting", rule, options, remove),
  };
}
