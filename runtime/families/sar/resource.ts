// A radio's SAR limits, as the state layer knows them.

import { isSame } from "../../base/equality.ts";
import { check, listOf, unchecked } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { FieldTable } from "../../model/field-table.ts";
import { key, plain, required, type Values } from "../../model/field.ts";
import { changeEach, type Resource, type Undoable } from "../../model/resource.ts";
import type { Session } from "../../model/session.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { macOfRadio, type RadioReference, radioReference } from "../nl80211/context.ts";
import { contextOf, tryStep } from "../nl80211/resources/session.ts";
import { type KnownTable, knownTable } from "./known-table.ts";
import { rangesOf, type SarRange, uncoveredChannels } from "./ranges.ts";
import { findSarRadio, setLimits } from "./set.ts";
import { type SarLimit, wholeTable } from "./table.ts";

interface SarRadio {
  readonly index: number;
  readonly name: string;
  readonly mac?: string | undefined;
  readonly ranges: readonly SarRange[];
  /** Undefined unless nlwasm has set it. */
  readonly table?: KnownTable | undefined;
}

const KIND = "sar";
const READING = "reading the SAR ranges of";

export async function sarRadioOn(session: Session, radio: RadioReference): Promise<SarRadio> {
  const context = await contextOf(session);
  const { call, found } = await findSarRadio(context, READING, radio);
  const table = await knownTable(context, call, found.wiphy);
  return { index: found.wiphy, name: found.wiphyName!, mac: macOfRadio(found), ranges: rangesOf(found), table };
}

export function limitsOf(table: KnownTable): SarLimit[] {
  return table.map((dbm, range) => dbm === null ? { range, unlimited: true } : { range, dbm });
}

async function methodsOn(session: Session): Promise<object> {
  const context = await contextOf(session);
  const find = async (radio: RadioReference, options: never) =>
    (await findSarRadio(context, READING, radio, options)).found;
  return {
    ranges: (...given: Parameters<typeof find>) => find(...given).then(rangesOf),
    coverage: (...given: Parameters<typeof find>) => find(...given).then(uncoveredChannels),
    set: setLimits.bind(null, context),
  };
}

export const SAR: Undoable<SarRadio> & Pick<Resource<SarRadio>, "change"> = {
  name: KIND,
  type: KIND,
  fields: new FieldTable<unknown, Values>(() => ({
    radio: key(required(plain("wiphy", radioReference))),
    limits: required(plain("sarSpec", listOf(unchecked))),
  })),
  part: {
    name: KIND,
    path: KIND,
    methods: (session) => session.use(methodsOn),
    reads: ["ranges", "coverage"],
    writes: { set: (radio: unknown, change: unknown) => [{ kind: KIND, action: "set", objects: [radio], change }] },
  },
  describe: ({ name }) => `the SAR table of ${quote(name)}`,
  key: ({ index }) => String(index),
  async foresee(session, { objects, change }) {
    const radio = await sarRadioOn(session, objects[0] as RadioReference);
    const table = check("setting SAR limits", change, wholeTable(radio.ranges)).map(({ dbm }) => dbm);
    const reason = "had limits that the kernel does not tell";
    const losses = radio.table ? [] : [{ kind: KIND, object: radio, reason }];
    return { reaches: [{ before: [radio] }], losses, note: table };
  },
  settle: (_session, { reaches: [reach] }) => Promise.resolve({ changes: [{ before: reach!.before[0] }] }),
  /** A table that has been set since stays. */
  async revert(session, [change], ours, act) {
    const { index, table } = change!.before!;
    const now = table && await ignoreErrno("ENODEV", sarRadioOn(session, index));
    if (!now || !isSame(now.table ?? ours, ours)) return [];
    return await tryStep(act, { kind: KIND, action: "set", objects: [index], change: limitsOf(table) }, now);
  },
  async change(session, { objects, change }) {
    const context = await contextOf(session);
    return await changeEach(objects, (radio) => setLimits(context, radio, change as SarLimit[]));
  },
};
