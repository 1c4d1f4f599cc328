// Completes the header of a served message, where the zero that stands for a field left out would hide the object.

const [IPV4, BRIDGE, IPV6, MPLS] = [2, 7, 10, 28];

type Message = Record<string, unknown>;

interface Header {
  readonly family: string;
  /** The attributes that hold an address, each with the field for the length of its prefix, if it has one. */
  readonly addresses: Readonly<Record<string, string | undefined>>;
  /** The family of a message with no address. IPv4 if left out. */
  readonly otherwise?: number;
}

const HEADERS: Readonly<Record<string, Header>> = {
  "rt-addr": { family: "ifaFamily", addresses: { local: "ifaPrefixlen", address: "ifaPrefixlen" } },
  "rt-route": {
    family: "rtmFamily",
    addresses: { dst: "rtmDstLen", src: "rtmSrcLen", gateway: undefined, prefsrc: undefined },
  },
  "rt-rule": { family: "family", addresses: { dst: "dstLen", src: "srcLen" } },
  "rt-neigh": { family: "ndmFamily", addresses: { dst: undefined }, otherwise: BRIDGE },
  "rt-vlan": { family: "family", addresses: {}, otherwise: BRIDGE },
  "rt-mpls": { family: "rtmFamily", addresses: {}, otherwise: MPLS },
};

/** An address gives the family, and is alone in its prefix. Another spec's message is left as it is. */
export function withHeader(specName: string, fields: unknown): unknown {
  const header = HEADERS[specName];
  if (!header || typeof fields !== "object" || fields === null || fields instanceof Uint8Array) return fields;
  const message: Message = { ...fields };
  for (const [attribute, length] of Object.entries(header.addresses)) {
    const address = message[attribute];
    if (typeof address !== "string" && !(address instanceof Uint8Array)) continue;
    const isIpv6 = typeof address === "string" ? address.includes(":") : address.length === 16;
    message[header.family] ??= isIpv6 ? IPV6 : IPV4;
    if (length) message[length] ??= isIpv6 ? 128 : 32;
  }
  message[header.family] ??= header.otherwise ?? IPV4;
  return message;
}
