// Rules, as the state layer knows them.

import { fingerprint } from "../../../base/equality.ts";
import { queuesOf } from "../../../model/foresight.ts";
import { type Resource, settingsOf, singleWrites } from "../../../model/resource.ts";
import { changeThrough, netOf, routePart } from "../session.ts";
import { describeRule, readRule, RULE_FIELDS } from "./fields.ts";
import { ruleMessage } from "./input.ts";
import type { Rule } from "./types.ts";

const queue = ({ family, priority }: Rule) => `${family} ${priority}`;

/** The same text for rules that differ at most in their priority and their protocol. */
export function selectorsOf(rule: Rule): string {
  return settingsOf(RULES, { ...rule, priority: undefined, protocol: undefined });
}

export const RULES: Resource<Rule> = {
  name: "rules",
  type: "rule",
  fields: RULE_FIELDS,
  part: routePart("rules", ["list"], singleWrites("rules", "add", "delete")),
  mirror: {
    columns: "family priority# action table# from to iif oif fwmark# protocol",
    rowKey: (rule) => fingerprint(rule),
  },
  describe: (rule) => describeRule(rule, true),
  key: (rule): string => settingsOf(RULES, rule),
  queue,
  givesObject: true,
  makesBeforeBreaking: true,
  fits: (asked, found) =>
    (asked.priority ?? found.priority) === found.priority && asked.protocol === found.protocol &&
    selectorsOf(asked) === selectorsOf(found),
  lossOf: ({ $unknown }) => $unknown && "has a selector that is not known here",
  list: (session) => netOf(session).rules.list().toArray(),
  look: (session) => RULES.list(session),
  async foresee(session, { action, objects }) {
    const messages = objects.map(ruleMessage);
    const present = await RULES.list(session);
    const bySelectors = Map.groupBy(present, selectorsOf);
    const reaches = messages.map((message) => {
      const rule = readRule(message)!;
      const alike = (bySelectors.get(selectorsOf(rule)) ?? []).filter(({ priority }) =>
        (message.priority ?? priority) === priority
      );
      if (action === "add") return { before: [], asked: [{ ...rule, priority: message.priority! }], beside: alike };
      const exact = alike.filter(({ protocol }) => protocol === rule.protocol);
      return { before: exact.length > 0 ? exact : alike };
    });
    return { reaches, queues: queuesOf(queue, present, reaches.flatMap(({ before }) => before)) };
  },
  change: (session, step) => changeThrough(netOf(session).rules, step),
};
