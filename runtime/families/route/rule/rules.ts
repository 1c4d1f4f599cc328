// The rules that choose a routing table.

import rtRule, { type FibRuleAttrs } from "../../../../specs/generated/rt-rule.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { matcher } from "../../../base/equality.ts";
import { check, refuse } from "../../../base/input.ts";
import { Turns } from "../../../base/turns.ts";
import { refuseDropped } from "../../../model/kept.ts";
import { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { collect, selectPages } from "../../common/family-client.ts";
import { isRefusal } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import { removeRule } from "./delete.ts";
import { describeRule, readRule, RULE_FIELDS } from "./fields.ts";
import { ruleFilter, ruleMessage } from "./input.ts";
import type { NewRule, Rule, RuleFilter } from "./types.ts";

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
const ADVICE = { EAFNOSUPPORT: NO_RULES };

/** One call of `add` or `delete`. */
interface RuleCall {
  readonly call: Call;
  readonly message: FibRuleAttrs;
  readonly rule: Rule;
}

/** The listed rules that differ from `rule` in none but the `free` fields. */
function alike(listed: readonly FibRuleAttrs[], rule: Rule, free: readonly string[]): FibRuleAttrs[] {
  return listed.filter((message) =>
    (free.includes("priority") || (message.priority ?? 0) === rule.priority) &&
    RULE_FIELDS.differences(readRule(message)!, rule).every((key) => free.includes(key))
  );
}

function freePriority({ message }: RuleCall): string[] {
  return message.priority === undefined ? ["priority"] : [];
}

export function rulesOn(context: RouteContext): Rules {
  const client = () => context.client(rtRule);
  const turns = new Turns();

  /** Changes take turns, as each acts on what it has just listed. */
  async function change<T>(
    verb: string,
    input: unknown,
    options: CallOptions | undefined,
    act: (at: RuleCall) => Promise<T>,
  ) {
    const message = check(`${verb} a rule`, input, ruleMessage);
    const rule = readRule(message)!;
    const call = context.connection.call(`${verb} ${describeRule(rule, message.priority !== undefined)}`, options);
    return await turns.take(() => act({ call, message, rule }), call.deadline);
  }

  async function listFamily({ call, message: { family } }: RuleCall): Promise<FibRuleAttrs[]> {
    return (await collect(call, () => client().pages(call, "getrule", { family }))).filter(matcher({ family }));
  }

  async function refuseDuplicate(at: RuleCall): Promise<void> {
    const [twin] = alike(await listFamily(at), at.rule, freePriority(at));
    if (twin) throw at.call.refusal("newrule", "EEXIST", `it exists already, with priority ${twin.priority ?? 0}`);
  }

  async function create(at: RuleCall): Promise<FibRuleAttrs | undefined> {
    const send = (excl: boolean) =>
      client().do(at.call, "newrule", at.message, { create: true, excl, echo: true }, ADVICE);
    // The kernel would choose a new priority, and so see no duplicate.
    if (at.message.priority === undefined) await refuseDuplicate(at);
    try {
      return await send(true);
    } catch (error) {
      if (!isRefusal(error, "EEXIST")) throw error;
    }
    // The kernel also takes for a duplicate a rule with more addresses, another goto or the opposite `not`.
    await refuseDuplicate(at);
    return send(false);
  }

  async function add(at: RuleCall): Promise<Rule> {
    const echo = await create(at);
    const added = echo ? readRule(echo)! : at.rule;
    const dropped = RULE_FIELDS.differences(added, at.rule).find((key) => key !== "priority" && key !== "protocol");
    if (!dropped) return added;
    // A kernel ignores a selector that it lacks, so the rule would match more than was meant.
    const call = at.call.cleanup();
    const listed = await listFamily({ ...at, call });
    const stray = alike(listed, added, []).at(-1);
    if (stray) await removeRule(client(), call, listed, stray);
    throw refuseDropped(call, "newrule", [dropped], RULE_FIELDS.rows.get(dropped)!.since?.version);
  }

  async function remove(at: RuleCall): Promise<void> {
    const { call, message, rule } = at;
    const listed = await listFamily(at);
    let found = alike(listed, rule, freePriority(at));
    if (found.length === 0 && message.protocol === undefined) {
      found = alike(listed, rule, [...freePriority(at), "protocol"]);
    }
    const [target] = found;
    if (!target) {
      throw call.refusal("delrule", "ENOENT", undefined, {
        ENOENT: "no rule has exactly these selectors and this action",
      });
    }
    const telling = (["priority", "protocol"] as const).find((key) =>
      found.some((other) => other[key] !== target[key])
    );
    if (telling) call.check(() => refuse(telling, `is required, as ${found.length} rules match`));
    await removeRule(client(), call, listed, target);
  }

  return {
    list(filter = {}, options) {
      const wanted = check("listing rules", filter, ruleFilter);
      const request = RULE_FIELDS.write({ family: wanted.family });
      async function* pages(call: Call) {
        try {
          yield* selectPages(client().pages(call, "getrule", request), readRule, wanted);
        } catch (error) {
          // A family that the kernel lacks has no rules, as it has no routes.
          if (!isRefusal(error, "EAFNOSUPPORT")) throw error;
        }
      }
      return context.connection.listing("listing rules", options, pages);
    },
    add: (rule, options) => change("adding", rule, options, add),
    delete: (rule, options) => change("deleting", rule, options, remove),
  };
}
