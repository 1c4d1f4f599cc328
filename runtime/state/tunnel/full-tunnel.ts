// Sends all traffic through a tunnel, except the tunnel's own packets, which a mark tells apart.

import { PolicyError } from "../../base/errors.ts";
import { quote } from "../../base/wording.ts";
import { ignoreErrno } from "../../families/common/refusals.ts";
import type { Rule as FirewallRule, Table } from "../../families/firewall/types.ts";
import { LOCAL_TABLE, MAIN_TABLE } from "../../families/route/names.ts";
import { readRule } from "../../families/route/rule/fields.ts";
import { ruleMessage } from "../../families/route/rule/input.ts";
import { selectorsOf } from "../../families/route/rule/resource.ts";
import type { NewRule, Rule } from "../../families/route/rule/types.ts";
import { ANY_ADDRESS, type IpFamily } from "../../model/addresses.ts";
import type { Transaction } from "../change/types.ts";
import type { Settings } from "./settings.ts";

const FIRST_TABLE = 51820;
const MAIN_PRIORITY = 32766;
const RAW_PRIORITY = -300;
const MANGLE_PRIORITY = -150;
/** Makes the reverse-path filter heed a packet's mark. */
const VALID_MARK = "net.ipv4.conf.all.src_valid_mark";

/** What a full tunnel has beside its link and the routes that go with the link. */
export interface FullTunnel {
  /** The device's mark, which is also the number of its routing table. */
  readonly mark: number;
  /** The mark is not the file's. */
  readonly isMarkChosen: boolean;
  readonly rules: readonly NewRule[];
  readonly hasSetValidMark: boolean;
}

const keyOf = (rule: Rule) => `${rule.priority} ${selectorsOf(rule)}`;
const firewallTableOf = (name: string) => ({ family: "inet", name: `nlwasm-wg-${name}` }) as const;

/** Each of two full tunnels would send its own packets into the other, and neither would carry any. */
async function refuseSecond(tx: Transaction, attempt: string, rules: readonly Rule[]): Promise<void> {
  for (const { family, not, fwmark, table } of rules) {
    if (!not || fwmark === undefined || table === undefined) continue;
    for await (const { to, link } of tx.routes.list({ family, table })) {
      if (link === undefined || !(to === "default" || to.endsWith("/0"))) continue;
      const { name, kind } = await tx.links.get(link);
      if (kind !== "wireguard") continue;
      const advice = "take that down first, or give this one a Table";
      const version = family === "ipv4" ? "IPv4" : "IPv6";
      throw new PolicyError(`${attempt}: the tunnel ${quote(name)} already takes all of ${version}; ${advice}`);
    }
  }
}

async function isTableFree(tx: Transaction, table: number, rules: readonly Rule[]): Promise<boolean> {
  if (rules.some((rule) => rule.table === table || rule.fwmark === table)) return false;
  for await (const _ of tx.routes.list({ table })) return false;
  return true;
}

/** Refuses a full tunnel that would disturb another. Gives its mark: the file's, or else one that is not in use. */
export async function chooseMark(
  tx: Transaction,
  attempt: string,
  name: string,
  { fullFamilies }: Settings,
  given: number | undefined,
): Promise<number> {
  const rules = await tx.rules.list().toArray();
  await refuseSecond(tx, attempt, rules.filter(({ family }) => fullFamilies.includes(family)));
  const firewallTable = firewallTableOf(name);
  if (await ignoreErrno("ENOENT", tx.firewall.tables.get(firewallTable))) {
    throw new PolicyError(`${attempt}: the firewall has a table inet ${firewallTable.name}, which is not on record`);
  }
  if (given !== undefined && given >= MAIN_TABLE - 1 && given <= LOCAL_TABLE) {
    throw new PolicyError(
      `${attempt}: a full tunnel's FwMark numbers its table, and ${given} is the kernel's`,
      "fwmark",
    );
  }
  if (given !== undefined) return given;
  let table = FIRST_TABLE;
  while (!await isTableFree(tx, table, rules)) table++;
  return table;
}

/** Replies get the mark of the tunnel's packets, without which a strict reverse-path filter drops them. */
function firewallFor(name: string, mark: number, { addresses, fullFamilies }: Settings): Table {
  // A neighbour on another link must not be able to probe the tunnel's addresses.
  const guards = addresses.filter(({ family }) => fullFamilies.includes(family))
    .map(({ address }): FirewallRule => ({
      iif: { not: name },
      to: address,
      fromType: { not: "local" },
      action: "drop",
    }));
  const marking = (hook: "prerouting" | "postrouting", rule: FirewallRule) => ({
    hook,
    priority: MANGLE_PRIORITY,
    rules: [{ ipProtocol: "udp", ...rule }],
  });
  return {
    ...firewallTableOf(name),
    chains: {
      guard: { hook: "prerouting", priority: RAW_PRIORITY, rules: guards },
      save: marking("postrouting", { mark, setCtMark: mark }),
      restore: marking("prerouting", { ctMark: mark, setMark: mark }),
    },
  };
}

/** The rules go just after the one for local addresses. Of two with one priority, the older is tried first. */
async function rulesFor(tx: Transaction, family: IpFamily, mark: number): Promise<NewRule[]> {
  const present = await tx.rules.list({ family }).toArray();
  const local = present.findIndex(({ table }) => table === LOCAL_TABLE);
  const [least, next] = [present[local]?.priority ?? 0, present[local + 1]?.priority ?? MAIN_PRIORITY];
  return [
    { family, priority: Math.max(least, next - 2), table: MAIN_TABLE, suppressPrefixLength: 0 },
    { family, priority: Math.max(least, next - 1), not: true, fwmark: mark, table: mark },
  ];
}

/** The firewall and the sysctl come before the rules, so that no reply is dropped meanwhile. */
export async function addFullTunnel(
  tx: Transaction,
  name: string,
  settings: Settings,
  { mark, isMarkChosen }: Pick<FullTunnel, "mark" | "isMarkChosen">,
): Promise<FullTunnel> {
  await tx.firewall.apply(firewallFor(name, mark, settings));
  const hasSetValidMark = settings.fullFamilies.includes("ipv4") && await tx.sysctl.get(VALID_MARK) === "0";
  if (hasSetValidMark) await tx.sysctl.set({ [VALID_MARK]: 1 });
  const rules: NewRule[] = [];
  for (const family of settings.fullFamilies) {
    await tx.routes.add({ to: `${ANY_ADDRESS[family]}/0`, link: name, table: mark });
    rules.push(...await rulesFor(tx, family, mark));
  }
  for (const rule of rules) await tx.rules.add(rule);
  return { mark, isMarkChosen, rules, hasSetValidMark };
}

/** What has already gone is passed over. */
export async function removeFullTunnel(tx: Transaction, name: string, full: FullTunnel): Promise<void> {
  const rules = await tx.rules.list().toArray();
  const keys = new Set(full.rules.map((rule) => keyOf(readRule(ruleMessage(rule))!)));
  const own = rules.filter((rule) => keys.has(keyOf(rule)));
  for (const rule of own.toReversed()) await tx.rules.delete(rule);
  const table = firewallTableOf(name);
  if (await ignoreErrno("ENOENT", tx.firewall.tables.get(table))) await tx.firewall.tables.delete(table);
  // Another program that routes by marks may have come to rely on the setting.
  const isShared = rules.some((rule) => rule.family === "ipv4" && rule.fwmark !== undefined && !own.includes(rule));
  if (full.hasSetValidMark && !isShared) await tx.sysctl.set({ [VALID_MARK]: 0 });
}
