// The machine's regulatory domain, as the state layer knows it.

import { FieldTable } from "../../../model/field-table.ts";
import type { Values } from "../../../model/field.ts";
import { changeEach, type Resource, singleWrites, type Undoable } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import { canBeSet, countryCode, type Regulatory, regulatoryOn } from "../regulatory/regulatory.ts";
import { contextOf, tryStep } from "./session.ts";

const KIND = "country";

async function regulatoryOf(session: Session): Promise<Regulatory> {
  return regulatoryOn(await contextOf(session)).regulatory;
}

export async function countryOn(session: Session): Promise<string> {
  return (await (await regulatoryOf(session)).get()).country;
}

export const COUNTRY: Undoable<{ country: string }> & Pick<Resource, "change"> = {
  name: KIND,
  type: KIND,
  fields: new FieldTable<unknown, Values>(() => ({ country: { parse: countryCode } })),
  part: {
    name: KIND,
    path: "wifi.regulatory",
    methods: regulatoryOf,
    reads: ["get"],
    writes: singleWrites(KIND, "set"),
  },
  describe: ({ country }) => `the regulatory domain ${country}`,
  key: () => "",
  async foresee(session, { objects }) {
    const [asked, before] = [countryCode(objects[0]), { country: await countryOn(session) }];
    const losses = canBeSet(before.country)
      ? []
      : [{ kind: KIND, object: before, reason: "is of the kernel's making" }];
    return { reaches: [{ before: [before] }], losses, note: asked };
  },
  settle: (_session, { reaches: [reach] }) => Promise.resolve({ changes: [{ before: reach!.before[0] }] }),
  /** A country that another program has set since stays. */
  async revert(session, [change], asked, act) {
    const [before, now] = [change!.before!, await countryOn(session)];
    if (!canBeSet(before.country) || now === before.country || (now !== asked && canBeSet(now))) return [];
    return await tryStep(act, { kind: KIND, action: "set", objects: [before.country] }, before);
  },
  async change(session, { objects }) {
    const regulatory = await regulatoryOf(session);
    return await changeEach(objects, (country) => regulatory.set(country));
  },
};
