// Declared sysctls. Nobody owns one, but with `revert` it gets its earlier value back when it leaves the set.

import { anyObject } from "../../../../base/input.ts";
import { ignoreErrno } from "../../../../families/common/refusals.ts";
import { netOf } from "../../../../families/route/session.ts";
import { isSameValue, sysctlValue } from "../../../../families/route/sysctl/access.ts";
import { rankOf } from "../../../../families/route/sysctl/side-effects.ts";
import { holdsKey, linkOfSysctl, sysctlName } from "../../../../transport/sysctl-names.ts";
import { checkAt, refuse } from "../input.ts";
import { findLink } from "../network.ts";
import { entryPaths } from "./origins.ts";
import type { Batch, DeclaredList, Survey } from "./list.ts";

const KIND = "sysctl";

interface Setting {
  readonly path: string;
  readonly name: string;
  readonly value: string;
}

/** Undefined for a setting of a link that the plan has yet to make. */
async function read(name: string, { network, workspace: { engine, visible } }: Survey): Promise<string | undefined> {
  const link = linkOfSysctl(name);
  if (link !== undefined && (findLink(network, link)?.index === undefined || findLink(network, link)!.isRenamed)) {
    return undefined;
  }
  const value = await ignoreErrno("ENOENT", netOf(engine.session).sysctl.get(name));
  return value === undefined ? undefined : visible(KIND, [{ name, value }])[0]?.value;
}

function setting(name: string, value: string, before: string | undefined, survey: Survey): Batch {
  const { workspace: { engine }, taken } = survey;
  return {
    steps: [{ type: KIND, action: "set", object: { name, value }, before: { value: before ?? null } }],
    actions: [],
    async call(tx) {
      await tx.sysctl.set({ [name]: value });
      // The kernel may spell it otherwise, as it does a list of ports.
      taken.set(`${KIND} ${name}`, await netOf(engine.session).sysctl.get(name));
    },
  };
}

async function planSetting({ path, name, value }: Setting, survey: Survey): Promise<Batch[]> {
  const { network, record, next, taken } = survey;
  const link = linkOfSysctl(name);
  if (link !== undefined && !findLink(network, link)) refuse(path, "is of a link that will not exist");
  const claim = survey.others.claimOn(KIND, name);
  if (claim && !isSameValue(claim.declared, value)) {
    survey.warnings.push(`owner ${claim.owner} declares ${name} as ${claim.declared}, so the two sets undo each other`);
  }
  const present = await read(name, survey);
  if (present !== undefined && !record.of(KIND).has(name)) record.of(KIND).set(name, { earlier: present });
  const memo = record.of(KIND).get(name);
  const spelled = taken.get(`${KIND} ${name}`) ?? (memo?.declared === value ? memo.listed : undefined);
  if (present === undefined || (!isSameValue(present, value) && present !== spelled)) {
    const batch = setting(name, value, present, survey);
    entryPaths.set(batch.steps[0]!.object, path);
    return [batch];
  }
  next.of(KIND).set(name, { declared: value, listed: present, earlier: memo!.earlier });
  return [];
}

export const SYSCTL_LIST: DeclaredList<Setting[]> = {
  keys: [KIND],
  parse(given) {
    const names = new Set<string>();
    return Object.entries(checkAt(KIND, given[KIND] ?? {}, anyObject)).map(([key, value]) => {
      const path = `${KIND}[${JSON.stringify(key)}]`;
      const name = checkAt(path, key, sysctlName);
      if (names.has(name)) refuse(path, "is given twice");
      if (holdsKey(name)) refuse(path, "is a key, which a plan and the record must not hold; set it with net.sysctl");
      names.add(name);
      return { path, name, value: checkAt(path, value, sysctlValue) };
    });
  },
  async plan(settings, survey) {
    const { declared: { revert }, absent, record } = survey;
    // Those of the whole namespace come first, as one may rewrite every link's, and a new link takes the defaults.
    const plan = { first: [] as Batch[], afterLinks: [] as Batch[] };
    const slotOf = (name: string) => linkOfSysctl(name) === undefined ? plan.first : plan.afterLinks;
    const names = new Set(settings.map(({ name }) => name));
    for (const [name, { listed, earlier }] of revert ? record.of(KIND) : []) {
      if (names.has(name) || earlier === listed || survey.others.claimOn(KIND, name)) continue;
      // A value that another program has set since stays.
      if (await read(name, survey) === listed) slotOf(name).push(setting(name, earlier as string, listed, survey));
    }
    for (const each of settings.toSorted((one, other) => rankOf(one.name) - rankOf(other.name))) {
      if (!absent.has(linkOfSysctl(each.name)!)) slotOf(each.name).push(...await planSetting(each, survey));
    }
    return plan;
  },
};
