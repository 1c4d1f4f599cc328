// The entries of firewall tables, without what packets have counted or added.

import { NlwasmError } from "../../../base/errors.ts";
import { defined } from "../../../base/plain-data.ts";
import { quote } from "../../../base/wording.ts";
import { describeTable } from "../../../families/firewall/table/model.ts";
import { parseChain } from "../../../families/firewall/table/parts.ts";
import type { ListedTable } from "../../../families/firewall/types.ts";
import type { Values } from "../../../model/field.ts";
import type { Exporter, Reader } from "./reader.ts";
import { isRecord, pruned, shortest } from "./shorten.ts";

/** The loopback link has this index in every namespace. */
const LOOPBACK = 1;
const BY_NAME = { iifIndex: "iif", oifIndex: "oif" } as const;
/** What a kernel without nftables answers. */
const UNAVAILABLE = ["EPROTONOSUPPORT", "EOPNOTSUPP"];

type Warn = (problem: string) => void;

function mapValues(members: object | undefined, map: (member: Values, name: string) => Values): Values | undefined {
  const entries = Object.entries(members ?? {});
  return entries.length > 0
    ? Object.fromEntries(entries.map(([name, member]) => [name, map(member, name)]))
    : undefined;
}

/** Undefined unless the match is of links that are there. */
function matchByName(match: unknown, links: Reader["links"]): unknown {
  if (typeof match === "number") return links.get(match)?.name;
  if (!Array.isArray(match)) {
    const not = isRecord(match) && "not" in match ? matchByName(match.not, links) : undefined;
    return not && { not };
  }
  const names = match.map((index) => links.get(index)?.name);
  return names.includes(undefined) ? undefined : names;
}

/** In the kernel's form, a counter and a quota have their counts among their attributes. */
function rawWithoutCounts(expression: Values): Values {
  const { name, data } = expression;
  if (name === "counter") return { name, data: { bytes: 0, packets: 0 } };
  return name === "quota" ? { name, data: { ...data as Values, consumed: undefined } } : expression;
}

function ruleEntry(rule: Values, reader: Reader, warn: Warn): Values {
  const entries = Object.entries(rule).map(([key, value]) => {
    if (key === "counter" && isRecord(value)) return [key, true];
    if (key === "quota" && isRecord(value)) return [key, { ...value, usedBytes: undefined }];
    if (key === "steps") return [key, (value as Values[]).map((step) => ruleEntry(step, reader, warn))];
    if (key === "expressions") {
      const isByIndex = ({ name, data }: Values) => name === "meta" && /^[io]if$/.test(String((data as Values)?.key));
      if ((value as Values[]).some(isByIndex)) warn("has a rule that holds a link's index, which a reboot may change");
      return [key, (value as Values[]).map(rawWithoutCounts)];
    }
    const other = BY_NAME[key as "iifIndex"];
    if (!other || value === LOOPBACK || (value as Values).not === LOOPBACK) return [key, value];
    const named = rule[other] === undefined ? matchByName(value, reader.links) : undefined;
    if (named) warn("matches links by index, which a reboot may change, so the export matches them by name");
    else warn("has a rule that holds a link's index, which a reboot may change");
    return named ? [other, named] : [key, value];
  });
  return Object.fromEntries(entries);
}

/** An element that expires came from a packet or a program, and a set with no `elements` keeps those that it has. */
function setEntry({ elements, ...set }: Values, name: string, warn: Warn): Values {
  const lasting = (elements as unknown[]).filter((element) => !isRecord(element) || element.expiresMs === undefined);
  if ([set.type, set.map].flat().includes("linkIndex") && lasting.length > 0) {
    warn(`has links' indexes in the set ${quote(name)}, which a reboot may change`);
  }
  if (set.dynamic && lasting.length > 0) {
    warn(`is written without the elements of the set ${quote(name)}, as rules add to that set`);
  }
  if (set.dynamic || lasting.length === 0) return set;
  const withoutCounts = (element: unknown) => {
    if (!isRecord(element)) return element;
    const own = defined({ ...element, counter: set.counter ? undefined : element.counter && {} });
    return Object.keys(own).length === 1 && "key" in own ? own.key : own;
  };
  return { ...set, elements: lasting.map(withoutCounts) };
}

function tableEntry(table: ListedTable, reader: Reader): Values {
  const problems = new Set<string>();
  const warn = (problem: string) => void problems.add(problem);
  const entry = pruned({
    ...table,
    counters: mapValues(table.counters, (counter) => ({ ...counter, packets: undefined, bytes: undefined })),
    quotas: mapValues(table.quotas, (quota) => ({ ...quota, usedBytes: undefined })),
    sets: mapValues(table.sets, (set, name) => setEntry(set, name, warn)),
    chains: mapValues(table.chains, ({ rules, counter, ...chain }) => ({
      ...shortest(chain, (each) => parseChain(table.family, each)),
      counter: counter && {},
      rules: (rules as Values[]).length > 0
        ? (rules as Values[]).map((rule) => ruleEntry(rule, reader, warn))
        : undefined,
    })),
  });
  for (const problem of problems) reader.warn(`${describeTable(table)} ${problem}`);
  return entry;
}

export const exportFirewall: Exporter = async (reader) => {
  let tables: ListedTable[];
  try {
    tables = await reader.workspace.tx.firewall.tables.list().toArray();
  } catch (error) {
    if (error instanceof NlwasmError && UNAVAILABLE.includes(error.code)) return {};
    throw error;
  }
  for (const table of tables.filter(({ owned }) => owned)) {
    reader.warn(`${describeTable(table)} is left out, as it ends with the program that made it`);
  }
  return { firewall: tables.filter(({ owned }) => !owned).map((table) => tableEntry(table, reader)) };
};
