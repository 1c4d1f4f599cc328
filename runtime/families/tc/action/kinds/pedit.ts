// The pedit action, which rewrites words of a packet.

import type { ActPeditAttrs } from "../../../../../specs/generated/tc.ts";
import { integer, Invalid, listOf, objectOf, refuse, u32 } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { converted, named, plain, required, type Values, type Wire } from "../../../../model/field.ts";
import { U32_MAX } from "../../../../model/units.ts";
import { type ActionKind, actionKind } from "../kind-definition.ts";

const MOST_EDITS = 255;
const offset = integer(-0x80000000);
const inverted = (mask: number) => ~mask >>> 0;

/** Its wire is a key, with the members of its entry in `keysEx`. */
const EDIT_FIELDS = new FieldTable<Values>(() => ({
  header: named("htype", { network: 0, ethernet: 1, ipv4: 2, ipv6: 3, tcp: 4, udp: 5 }),
  operation: named("cmd", { set: 0, add: 1 }),
  offset: required(plain("off", offset)),
  value: required(plain("val", u32)),
  // The kernel's mask is of the bits that stay.
  mask: converted("mask", u32, inverted, inverted),
  offsetFrom: {
    parse: objectOf({ offset, mask: u32, shift: integer(0, 31) }, ["offset", "mask"]),
    read: ({ at, offmask, shift }: Wire) => offmask ? { offset: at, mask: offmask, shift } : undefined,
    write: ({ offset, mask, shift }: Values, wire) => Object.assign(wire, { at: offset, offmask: mask, shift }),
  },
}));

function parseEdit(value: unknown): Values {
  const edit = EDIT_FIELDS.parse(value);
  if (!edit.offsetFrom && Number(edit.offset) % 4 !== 0) refuse("offset", "must be a multiple of 4");
  return { mask: U32_MAX, ...edit };
}

function parseEdits(value: unknown): Values[] {
  const edits = listOf(parseEdit)(value);
  if (edits.length === 0 || edits.length > MOST_EDITS) throw new Invalid(`must have from 1 to ${MOST_EDITS} entries`);
  return edits;
}

function writeEdits(edits: Values[], wire: Wire): void {
  const written = edits.map((edit) => EDIT_FIELDS.write(edit));
  wire.parms = { nkeys: edits.length, keys: written.map(({ htype: _, cmd: __, ...key }) => key) };
  if (written.some(({ htype, cmd }) => (htype ?? cmd) !== undefined)) {
    wire.keysEx = { keyEx: written.map(({ htype = 0, cmd = 0 }) => ({ htype, cmd })) };
  }
}

const plainPedit = actionKind("pedit", () => ({
  edits: required({
    uses: ["parms.keys", "parms.nkeys", "keysEx"],
    parse: parseEdits,
    read: ({ parms, keysEx }: ActPeditAttrs) =>
      parms?.keys?.map((key, at) => EDIT_FIELDS.read({ ...key, ...keysEx?.keyEx?.[at] })),
    write: writeEdits,
  }),
}), { omitted: ["parms.flags"] });

/** With `keysEx`, the same struct goes under another name. */
export const pedit: ActionKind = {
  ...plainPedit,
  write(values, context) {
    const { parms, ...others } = plainPedit.write(values, context);
    return { [others.keysEx ? "parmsEx" : "parms"]: parms, ...others };
  },
  read: ({ parmsEx, ...others }) => plainPedit.read({ parms: parmsEx, ...others }),
};
