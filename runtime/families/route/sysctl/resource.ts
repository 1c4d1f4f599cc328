// Sysctls, as the state layer knows them.

import { BatchError, NetlinkError } from "../../../base/errors.ts";
import { pauseIfDue } from "../../../base/pause.ts";
import { quote } from "../../../base/wording.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { key, required } from "../../../model/field.ts";
import { changeEach, type Resource } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import type { Act, Change, LinkIndexes, Loss, Remaining, Step } from "../../../model/step.ts";
import { holdsKey, linkOfSysctl, sysctlName, sysctlPath } from "../../../transport/sysctl-names.ts";
import type { Sysctl } from "../../../transport/transport.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { netOf } from "../session.ts";
import { isSameValue, parseSysctls, sysctlValue } from "./access.ts";
import { foreseeBeyondSysctls, linksOnce, rankOf, rewrittenBy, routesLost } from "./side-effects.ts";

interface Note {
  /** Of all that the step could reach. */
  readonly names: readonly string[];
  /** The index of each link that they name. */
  readonly links: readonly (readonly [name: string, index: number])[];
}

/** So many reads are on their way to a relay at once. */
const READS_AT_ONCE = 128;
const EXPECTED_REFUSALS = ["ENOENT", "ENOTDIR", "EISDIR", "EACCES", "EIO"];

const FIELDS = new FieldTable<Sysctl, Sysctl>(() => ({
  name: key(required({ parse: sysctlName })),
  value: required({ parse: sysctlValue }),
}));

/** Fit for an error, or for a guard's manager. */
export function withoutKey(sysctl: Sysctl): Partial<Sysctl> {
  return holdsKey(sysctl.name) ? { name: sysctl.name } : sysctl;
}

/** A step of the method `set` has its argument as its one object. Any other has a `Sysctl` for each. */
export function sysctlsOf({ action, objects }: Pick<Step, "action" | "objects">): Sysctl[] {
  return action === "set" ? parseSysctls(objects[0]) : objects.map(FIELDS.parse);
}

/** By name. One that is missing, write-only or without a value is left out. */
export async function readValues(session: Session, names: Iterable<string>): Promise<Map<string, string>> {
  const values = new Map<string, string>();
  const read = (name: string) =>
    netOf(session).sysctl.get(name).catch((error) => {
      if (!(error instanceof NetlinkError && EXPECTED_REFUSALS.includes(error.code))) throw error;
    });
  const all = [...new Set(names)];
  for (let at = 0; at < all.length; at += READS_AT_ONCE) {
    const some = all.slice(at, at + READS_AT_ONCE);
    const texts = await Promise.all(some.map(read));
    await pauseIfDue();
    for (const [position, text] of texts.entries()) if (typeof text === "string") values.set(some[position]!, text);
  }
  return values;
}

async function look(session: Session, names: Iterable<string>): Promise<Sysctl[]> {
  return [...await readValues(session, names)].map(([name, value]) => ({ name, value }));
}

async function noteOf(session: Session, names: string[]): Promise<Note> {
  const named = [...new Set(names.flatMap((name) => linkOfSysctl(name) ?? []))];
  const found = await Promise.all(named.map((link) => ignoreErrno("ENODEV", netOf(session).links.get(link))));
  return { names, links: found.flatMap((link) => link ? [[link.name, link.index] as const] : []) };
}

/** Each sysctl's name now, by the one that it had. Those of a link that is gone are left out, as its name may be reused. */
async function presentNames(session: Session, note: Note, indexes?: LinkIndexes): Promise<Map<string, string>> {
  const nameAt = async (index: number) =>
    (await ignoreErrno("ENODEV", netOf(session).links.get(indexes?.get(index) ?? index)))?.name;
  const links = new Map(
    await Promise.all(note.links.map(async ([name, index]) => [name, await nameAt(index)] as const)),
  );
  return new Map(note.names.flatMap((name) => {
    const link = linkOfSysctl(name);
    if (link === undefined || !links.has(link)) return [[name, name]];
    const present = links.get(link);
    return present === undefined ? [] : [[name, sysctlPath(name).with(3, present).join(".")]];
  }));
}

/** Each write may rewrite others, so those are brought back after it. What another program has set since stays. */
async function revert(
  session: Session,
  changes: readonly Change<Sysctl>[],
  note: unknown,
  act: Act,
  indexes: LinkIndexes,
) {
  const present = await presentNames(session, note as Note, indexes);
  const wanted = await readValues(session, present.values());
  for (const { before, after } of changes) {
    const name = present.get(before!.name);
    if (name && isSameValue(wanted.get(name), after!.value)) wanted.set(name, before!.value);
  }
  const remaining: Remaining[] = [];
  const ranks = [...Map.groupBy(wanted.keys(), rankOf)].sort(([one], [other]) => one - other);
  for (const [, names] of ranks) {
    const objects = (await look(session, names)).filter(({ name, value }) => !isSameValue(value, wanted.get(name)))
      .map(({ name }) => ({ name, value: wanted.get(name)! })).reverse();
    if (objects.length === 0) continue;
    await act({ kind: "sysctl", action: "replace", objects }).catch((error) => {
      if (!(error instanceof BatchError)) throw error;
      for (const { index, error: cause } of error.failures.filter(({ error }) => error.code !== "ENOENT")) {
        remaining.push({ action: "set", kind: "sysctl", object: withoutKey(objects[index]!), error: cause });
      }
    });
  }
  return remaining;
}

export const SYSCTLS: Resource<Sysctl> = {
  name: "sysctl",
  type: "sysctl",
  fields: FIELDS,
  part: {
    name: "sysctl",
    path: "sysctl",
    methods: (session) => netOf(session).sysctl,
    reads: ["list", "get"],
    writes: { set: (values: unknown) => [{ kind: "sysctl", action: "set", objects: [values] }] },
  },
  describe: ({ name }) => `the sysctl ${quote(name)}`,
  key: ({ name }) => name,
  isEqual: (one, other) => isSameValue(one.value, other.value),
  list: (session) => netOf(session).sysctl.list().toArray(),
  look: (session, objects) => look(session, objects.map(({ name }) => name)),
  async foresee(session, step, impact) {
    const [asked, links] = [sysctlsOf(step), linksOnce(session)];
    const [names, losses] = [new Set<string>(), [] as Loss[]];
    for (const sysctl of asked) {
      for (const name of [sysctl.name, ...await rewrittenBy(sysctl.name, links)]) names.add(name);
      losses.push(...await foreseeBeyondSysctls(session, sysctl, impact, links));
    }
    const before = await look(session, names);
    for (const { name } of asked.filter(({ name }) => holdsKey(name) && !before.some((each) => each.name === name))) {
      losses.push({
        kind: "sysctl",
        object: { name },
        reason: "has no value, and cannot be without one once it is set",
      });
    }
    return { reaches: [{ before }], losses, note: await noteOf(session, before.map(({ name }) => name)) };
  },
  async settle(session, { reaches: [reach], losses = [], note }) {
    const keys = losses.filter(({ kind }) => kind === "sysctl");
    const nameOf = ({ object }: Loss) => (object as Sysctl).name;
    const present = await presentNames(session, note as Note);
    const now = await readValues(session, [...present.values(), ...keys.map(nameOf)]);
    const changes = reach!.before.flatMap((before) => {
      const value = now.get(present.get(before.name)!);
      return value === undefined || value === before.value ? [] : { before, after: { name: before.name, value } };
    });
    return { changes, losses: [...keys.filter((loss) => now.has(nameOf(loss))), ...await routesLost(session, losses)] };
  },
  revert,
  change(session, step) {
    const { sysctl } = netOf(session);
    if (step.action === "set") return changeEach(step.objects, (values) => sysctl.set(values));
    return changeEach(step.objects, ({ name, value }: Sysctl) => sysctl.set({ [name]: value }));
  },
};
