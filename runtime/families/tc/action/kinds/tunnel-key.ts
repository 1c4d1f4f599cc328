// The tunnel_key action, which tells a tunnel in external mode where to send a packet.

import { boolean, bytes, listOf, objectOf, refuse, refuseAny, u16, u32, u8 } from "../../../../base/input.ts";
import { familyOfText, ipText } from "../../../../model/addresses.ts";
import {
  converted,
  type Field,
  ifSet,
  named,
  plain,
  presence,
  required,
  since,
  type Values,
  type Wire,
} from "../../../../model/field.ts";
import { type ActionKind, actionKind } from "../kind-definition.ts";

function endpointField(side: "Src" | "Dst", ...aliases: string[]): Field {
  const [ipv4, ipv6] = [`encIpv4${side}`, `encIpv6${side}`];
  return {
    uses: [ipv4, ipv6],
    parse: ipText,
    read: (wire: Wire) => wire[ipv4] ?? wire[ipv6],
    write: (address: string, wire) => wire[familyOfText(address) === "ipv4" ? ipv4 : ipv6] = address,
    aliases,
  };
}

const SET_KEYS = ["from", "to", "id", "destinationPort", "checksum", "tos", "ttl", "dontFragment", "geneveOptions"];

export const tunnelKey: ActionKind = actionKind("tunnel_key", () => ({
  operation: required(named("parms.tAction", { set: 1, unset: 2 })),
  from: endpointField("Src", "src_ip"),
  to: endpointField("Dst", "dst_ip"),
  id: plain("encKeyId", u32),
  destinationPort: plain("encDstPort", u16, "dst_port"),
  checksum: converted("noCsum", boolean, (isOn) => Number(!isOn), (isOff) => !isOff),
  tos: ifSet(plain("encTos", u8)),
  ttl: ifSet(plain("encTtl", u8)),
  dontFragment: since("6.4", ifSet(presence("noFrag"))),
  // A dump has all the options in one nest, of which a request would keep only the last.
  geneveOptions: converted(
    "encOpts.geneve",
    listOf(objectOf({ class: u16, type: u8, data: bytes }, ["class", "type", "data"])),
    (options) => options.map((option) => ({ class: [option.class], type: [option.type], data: [option.data] })),
    (nests: Record<"class" | "type" | "data", unknown[]>[]) =>
      nests.flatMap((nest) => nest.class.map((own, at) => ({ class: own, type: nest.type[at], data: nest.data[at] }))),
  ),
}), {
  complete(values: Values) {
    if (values.operation === "unset") refuseAny(values, SET_KEYS, "is only for set");
    if (values.operation !== "set") return values;
    const to = values.to as string | undefined ?? refuse("to", "is required");
    const { from = familyOfText(to) === "ipv4" ? "0.0.0.0" : "::" } = values;
    if (familyOfText(from as string) !== familyOfText(to)) refuse("from", "must be of the family of to");
    return { ...values, from };
  },
});
