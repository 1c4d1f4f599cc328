// The options that VXLAN and Geneve share.

import { integer, objectOf, u16, within } from "../../../../base/input.ts";
import { ANY_ADDRESS, familyOfText, ipText } from "../../../../model/addresses.ts";
import { alias, converted, type Field, fixed, type Wire } from "../../../../model/field.ts";

export const DONT_FRAGMENT = { unset: 0, set: 1, inherit: 2 };

/** An address of either family, each of which has its own attribute. */
export function tunnelEnd(attribute: string): Field {
  const attribute6 = `${attribute}6`;
  return {
    // "::" is kept, as it is what makes a tunnel without addresses one over IPv6.
    parse: (value) => value === null || value === ANY_ADDRESS.ipv4 ? null : ipText(value),
    read: (wire: Wire) => wire[attribute] ?? wire[attribute6],
    uses: [attribute, attribute6],
    write(address: string | null, wire, current) {
      if (address !== null) wire[familyOfText(address) === "ipv6" ? attribute6 : attribute] = address;
      else if (current[attribute6]) wire[attribute6] = ANY_ADDRESS.ipv6;
      else if (current[attribute]) wire[attribute] = ANY_ADDRESS.ipv4;
    },
  };
}

export function sourcePorts(): Field {
  const ends = objectOf({ start: u16, end: u16 }, ["start", "end"]);
  const parse = (value: unknown) => {
    const range = ends(value);
    within("end", integer(range.start, 0xffff), range.end);
    return range;
  };
  const fromWire = ({ low, high }: { low: number; high: number }) => ({ start: low, end: high });
  return alias(
    fixed(converted("portRange", parse, ({ start, end }) => ({ low: start, high: end }), fromWire)),
    "srcport",
  );
}
