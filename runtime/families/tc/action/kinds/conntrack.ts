// The actions that use connection tracking: connmark, ctinfo and ct.

import { integer, objectOf, oneOf, refuse, refuseAny, string, u16, u32 } from "../../../../base/input.ts";
import { FAMILY_NUMBERS, familyOf, familyOfText, ipFamily, ipText } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import {
  bit,
  converted,
  type Field,
  ifSet,
  named,
  plain,
  required,
  since,
  type Values,
  type Wire,
} from "../../../../model/field.ts";
import { IP_PROTOCOLS } from "../../../../model/ip-protocols.ts";
import { U32_MAX } from "../../../../model/units.ts";
import { type ActionKind, actionKind } from "../kind-definition.ts";

export const connmark: ActionKind = actionKind("connmark", () => ({ zone: ifSet(plain("parms.zone", u16)) }));

export const ctinfo: ActionKind = actionKind("ctinfo", () => ({
  zone: ifSet(plain("zone", u16)),
  dscpMask: plain("parmsDscpMask", u32, "dscp"),
  dscpStateMask: ifSet(plain("parmsDscpStatemask", u32)),
  markMask: plain("parmsCpmarkMask", u32, "cpmark"),
}), {
  struct: "act",
  omitted: ["statsDscpSet", "statsDscpError", "statsCpmarkSet"],
  complete(values) {
    if (values.dscpMask === undefined) refuseAny(values, ["dscpStateMask"], "needs dscpMask");
    return values;
  },
});

const [COMMIT, FORCE, CLEAR] = [1, 2, 4];
const NAT_FLAGS = { existing: 8, source: 8 | 16, destination: 8 | 32 };
const NAT_MASK = 8 | 16 | 32;

interface Range<T> {
  start: T;
  end?: T | undefined;
}

/** `stemFor` gives the one of `stems` whose attributes, ending in Min and Max, hold a value. */
function rangeField<T>(parse: (value: unknown) => T, stems: string[], stemFor: (value: T) => string): Field {
  const parseRange = objectOf({ start: parse, end: parse }, ["start"]);
  return {
    uses: stems.flatMap((stem) => [`${stem}Min`, `${stem}Max`]),
    parse(value) {
      const { start, end = start } = parseRange(value) as Range<T>;
      if (stemFor(start) !== stemFor(end)) refuse("end", "must be of the family of start");
      return { start, end };
    },
    read(wire: Wire) {
      const stem = stems.find((each) => wire[`${each}Min`] !== undefined);
      return stem && { start: wire[`${stem}Min`], end: wire[`${stem}Max`] };
    },
    write: ({ start, end }: Range<T>, wire) =>
      Object.assign(wire, { [`${stemFor(start)}Min`]: start, [`${stemFor(start)}Max`]: end }),
  };
}

const HELPER_FIELDS = new FieldTable<Values>(() => ({
  name: required(plain("helperName", string)),
  family: required(converted("helperFamily", ipFamily, (family) => FAMILY_NUMBERS[family], familyOf)),
  ipProtocol: required(named("helperProto", IP_PROTOCOLS)),
}));

export const ct: ActionKind = actionKind("ct", () => ({
  commit: ifSet(bit("action", COMMIT)),
  force: ifSet(bit("action", FORCE)),
  clear: ifSet(bit("action", CLEAR)),
  zone: ifSet(plain("zone", u16)),
  mark: plain("mark", u32),
  markMask: { ...plain("markMask", integer(1, U32_MAX)), none: U32_MAX },
  nat: {
    ...converted(
      "action",
      oneOf(["existing", "source", "destination"]),
      (nat, wire) => Number(wire.action ?? 0) | NAT_FLAGS[nat],
      (flags: number) => Object.entries(NAT_FLAGS).find(([, own]) => own === (flags & NAT_MASK))?.[0],
    ),
    mask: NAT_MASK,
  },
  natAddresses: rangeField(ipText, ["natIpv4", "natIpv6"], (ip) => familyOfText(ip) === "ipv4" ? "natIpv4" : "natIpv6"),
  natPorts: rangeField(u16, ["natPort"], () => "natPort"),
  helper: since("6.2", {
    uses: ["helperName", "helperFamily", "helperProto"],
    parse: HELPER_FIELDS.parse,
    read: (wire: Wire) => wire.helperName && HELPER_FIELDS.read(wire),
    write: (helper: Values, wire) => Object.assign(wire, HELPER_FIELDS.write(helper)),
  }),
}), {
  // The kernel ignores each of these without what it needs.
  complete(values) {
    if (values.clear) refuseAny(values, ["zone", "mark", "nat", "helper"], "cannot go with clear");
    if (values.mark === undefined) refuseAny(values, ["markMask"], "needs mark");
    if ((values.nat ?? "existing") === "existing") {
      refuseAny(values, ["natAddresses", "natPorts"], 'needs nat: "source" or "destination"');
    }
    return values;
  },
});
