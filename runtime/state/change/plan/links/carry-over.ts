// Gives a link that a plan makes again the settings that other programs gave it, such as its sysctls.

import { NlwasmError, UnansweredError } from "../../../../base/errors.ts";
import { quote } from "../../../../base/wording.ts";
import { findLinkNow } from "../../../../families/route/link/resource/converge.ts";
import { changeTowards, differingSettings } from "../../../../families/route/link/resource/settings.ts";
import type { Link } from "../../../../families/route/link/types.ts";
import { valueAt, type Values } from "../../../../model/field.ts";
import type { WholePlan } from "../whole.ts";

/** The plan's own steps carry the others, or they follow from the link's kind and parent. */
const CARRIED = /^(ipv[46]\.(?!mtu$)|g[sr]o|altNames$|arp$|multicast$|allMulticast$|promiscuous$|dormantMode$)/;

async function carry({ survey }: WholePlan, old: Link): Promise<void> {
  const { workspace: { engine, permit }, declared } = survey;
  const now = await findLinkNow(engine.session, old.name);
  if (!now || now.kind !== old.kind) return;
  const entry = (declared.links.find(({ name }) => name === old.name) ?? {}) as Values;
  const paths = differingSettings(old, now).filter((path) => CARRIED.test(path) && valueAt(entry, path) === undefined);
  const change = changeTowards(old, now, paths);
  if (!change) return;
  const step = { kind: "links", action: "set" as const, objects: [old.name], change };
  await permit(step);
  await engine.act(step).catch((error) => {
    if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
    engine.session.warn("plan", `the link ${quote(old.name)} was made again without its ${paths.join(", ")}`);
  });
}

/** To be called before the plan's steps. What it gives is to be called after those of the links. */
export async function noteRemadeLinks(plan: WholePlan): Promise<() => Promise<void>> {
  const made = plan.steps.filter(({ type, action }) => type === "link" && action === "add");
  const present = new Set(plan.present.links.map(({ name }) => name));
  const olds: Link[] = [];
  for (const name of made.map(({ object }) => (object as Values).name as string).filter((name) => present.has(name))) {
    olds.push(...[await findLinkNow(plan.survey.workspace.engine.session, name) ?? []].flat());
  }
  return async () => {
    for (const old of olds) await carry(plan, old);
  };
}
