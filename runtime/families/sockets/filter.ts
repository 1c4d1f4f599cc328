// A filter of sockets: which dumps it takes, and the test that every listed socket must pass all the same.

import { matcher } from "../../base/equality.ts";
import { Invalid, listOf, oneOf, type Parse, refuse, refuseAny, refuseUndefined } from "../../base/input.ts";
import { containing, type IpFamily, type Prefix, prefix } from "../../model/addresses.ts";
import { IP_FIELDS, type Protocol, PROTOCOLS, UNIX_FIELDS } from "./fields.ts";
import { type IpSocket, type Socket, type SocketFilter, type SocketState, STATES } from "./types.ts";

/** A filter that has been checked. */
export type Wish = Omit<SocketFilter, "state" | "localAddress" | "remoteAddress"> & {
  state?: SocketState[] | undefined;
  localAddress?: Prefix | undefined;
  remoteAddress?: Prefix | undefined;
};

/** What one dump covers. */
export type Table = { readonly family: IpFamily; readonly kind: Protocol } | { readonly kind: "unix" };

const IP_KEYS = ["ipProtocol", "localAddress", "localPort", "remoteAddress", "remotePort"] as const;
const UNIX_KEYS = ["type", "path", "abstractName"] as const;
const MAPPED = "::ffff:";

const oneState = oneOf(STATES);
const states: Parse<SocketState[]> = (value) => {
  if (!Array.isArray(value)) return [oneState(value)];
  if (value.length === 0) throw new Invalid("is empty, so no socket could fit");
  return listOf(oneState)(value);
};

export const parseFilter: Parse<Wish> = (value) => {
  const wish = IP_FIELDS.tcp.filter(["ipProtocol", "localPort", "remotePort", "uid", "inode"], {
    family: oneOf(["ipv4", "ipv6", "unix"]),
    state: states,
    localAddress: prefix,
    remoteAddress: prefix,
    ...Object.fromEntries(UNIX_KEYS.map((key) => [key, UNIX_FIELDS.rows.get(key)!.parse!])),
  })(value) as Wish;
  refuseUndefined(value as object);
  if (isOnlyUnix(wish)) refuseAny(wish, IP_KEYS, "is not for Unix sockets, which the rest of the filter asks for");
  if (isOnlyIp(wish)) refuseAny(wish, UNIX_KEYS, "is only for Unix sockets, which the rest of the filter leaves out");
  for (const key of ["localAddress", "remoteAddress"] as const) {
    if (wish.family === "ipv4" && wish[key]?.family === "ipv6") refuse(key, "must be of ipv4, as the family is");
  }
  return wish;
};

function isOnlyUnix(wish: Wish): boolean {
  return wish.family === "unix" || UNIX_KEYS.some((key) => key in wish);
}

function isOnlyIp(wish: Wish): boolean {
  return (wish.family ?? "unix") !== "unix" || IP_KEYS.some((key) => key in wish);
}

export function tablesOf(wish: Wish): Table[] {
  if (isOnlyUnix(wish)) return [{ kind: "unix" }];
  const hasIpv6Address = wish.localAddress?.family === "ipv6" || wish.remoteAddress?.family === "ipv6";
  const families: IpFamily[] = wish.family ? [wish.family as IpFamily] : hasIpv6Address ? ["ipv6"] : ["ipv4", "ipv6"];
  const kinds = wish.ipProtocol ? [wish.ipProtocol] : PROTOCOLS;
  const tables = kinds.flatMap((kind) => families.map((family) => ({ family, kind })));
  return isOnlyIp(wish) ? tables : [...tables, { kind: "unix" }];
}

function addressTest(network: Prefix | undefined): (address: string) => boolean {
  if (!network) return () => true;
  const isInside = containing(network);
  if (network.family === "ipv6") return isInside;
  return (address) => isInside(address.startsWith(MAPPED) ? address.slice(MAPPED.length) : address);
}

/** Undefined if every socket passes. The kernel cannot compare owners or names, and does not say what it compared. */
export function socketTest(wish: Wish): ((socket: Socket) => boolean) | undefined {
  const { family: _family, ipProtocol: _protocol, ...conditions } = wish;
  if (Object.keys(conditions).length === 0) return undefined;
  const { state, localAddress, remoteAddress, ...others } = conditions;
  const [isLocal, isRemote, hasOthers] = [addressTest(localAddress), addressTest(remoteAddress), matcher(others)];
  return (socket) =>
    (state?.includes(socket.state) ?? true) && hasOthers(socket) &&
    isLocal((socket as IpSocket).localAddress) && isRemote((socket as IpSocket).remoteAddress);
}
