// Aborts one socket. The kernel looks it up as it would for a packet, and then compares the cookie.

import type { Types } from "../../../specs/generated/sock-diag.ts";
import type { Advice } from "../../base/errno.ts";
import { type Parse, refuse } from "../../base/input.ts";
import { FAMILY_NUMBERS, familyOfText, formatEnd } from "../../model/addresses.ts";
import { IP_PROTOCOLS } from "../../model/ip-protocols.ts";
import type { Call } from "../../socket/call.ts";
import { collect, type FamilyClient } from "../common/family-client.ts";
import { isRefusal } from "../common/refusals.ts";
import { IP_FIELDS } from "./fields.ts";
import { listSockets } from "./list.ts";
import type { Socket, SocketKey } from "./types.ts";

type Client = FamilyClient<Types>;

/** For each socket that shares a port. A given one is then missed less than once in 10^13 searches. */
const PROBES_PER_SOCKET = 30;
const MOST_PROBES = 0xffff;
const ADVICE: Advice = {
  ENOENT: "there is no such socket; it may have been closed",
  EOPNOTSUPP: "the kernel may lack CONFIG_INET_DIAG_DESTROY, or be too old to destroy a socket in this state",
};

export const parseKey: Parse<SocketKey> = (value) => {
  if ((value as Socket | undefined)?.family === "unix") {
    refuse("family", "is unix, and the kernel can destroy only TCP and UDP sockets");
  }
  const key = IP_FIELDS.tcp.parse(value) as SocketKey;
  for (const end of ["localAddress", "remoteAddress"] as const) {
    if (familyOfText(key[end]) !== key.family) refuse(end, `must be of ${key.family}, as the socket is`);
  }
  return key;
};

/** As in `the tcp socket from 10.0.0.2:5000 to 192.0.2.1:80`. */
export function describeSocket({ ipProtocol, localAddress, localPort, remoteAddress, remotePort }: SocketKey): string {
  const local = formatEnd(localAddress, localPort);
  return `the ${ipProtocol} socket ${
    remotePort ? `from ${local} to ${formatEnd(remoteAddress, remotePort)}` : `at ${local}`
  }`;
}

/** False if the lookup led to no socket, or to another. */
async function abort(client: Client, call: Call, key: SocketKey): Promise<boolean> {
  const request = {
    sdiagFamily: FAMILY_NUMBERS[key.family],
    sdiagProtocol: IP_PROTOCOLS.parse(key.ipProtocol),
    id: {
      idiagSport: key.localPort,
      idiagDport: key.remotePort,
      idiagSrc: key.localAddress,
      idiagDst: key.remoteAddress,
      idiagIf: key.link ?? 0,
      idiagCookie: BigInt(key.cookie),
    },
  };
  try {
    await client.do(call, key.family === "ipv4" ? "destroy-inet" : "destroy-inet6", request, undefined, ADVICE);
    return true;
  } catch (error) {
    if (isRefusal(error, "ENOENT") || isRefusal(error, "ESTALE")) return false;
    throw error;
  }
}

/** The sockets that have the key's ports: its own, if that is still there, and any that share them. */
function socketsAt({ binding }: Client, call: Call, key: SocketKey): Promise<Socket[]> {
  const { family, ipProtocol, localPort, remotePort } = key;
  return collect(call, () => listSockets(binding, call, { family, ipProtocol, localPort, remotePort }, false));
}

/** Of sockets that share a port, a hash of the remote end picks one. So other remote ports lead to each of the others. */
async function abortAmong(client: Client, call: Call, key: SocketKey, count: number): Promise<boolean> {
  for (let remotePort = 1; remotePort <= Math.min(count * PROBES_PER_SOCKET, MOST_PROBES); remotePort++) {
    if (await abort(client, call, { ...key, remotePort })) return true;
  }
  return false;
}

export async function destroySocket(client: Client, call: Call, key: SocketKey): Promise<void> {
  const isOurs = ({ cookie }: Socket) => cookie === key.cookie;
  if (!await abort(client, call, key)) {
    const sharers = await socketsAt(client, call, key);
    const mayBeHidden = key.remotePort === 0 && sharers.length > 1 && sharers.some(isOurs);
    if (!mayBeHidden || !await abortAmong(client, call, key, sharers.length)) {
      const isThere = (mayBeHidden ? await socketsAt(client, call, key) : sharers).some(isOurs);
      if (!isThere) throw call.refusal("destroy", "ENOENT", undefined, ADVICE);
      throw call.refusal("destroy", "EOPNOTSUPP", "it is there, but the kernel's lookup does not lead to it", {
        EOPNOTSUPP: "it may be only bound, or another socket may have the same ends",
      });
    }
  }
  const { onWarning } = client.binding;
  if (key.ipProtocol !== "udp" || !onWarning) return;
  if (!(await socketsAt(client, call, { ...key, remotePort: 0 })).some(isOurs)) return;
  const message = `${call.attempt}: its program gets an error, but keeps the port until it closes the socket`;
  onWarning({ message, operation: "destroy", kernelMessage: "", attribute: undefined });
}
