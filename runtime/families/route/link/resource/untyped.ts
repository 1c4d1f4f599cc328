// The settings of a link that have no field, which a link that is made again must get from the old one's message.

import { isSame } from "../../../../base/equality.ts";
import { NetlinkError, PolicyError } from "../../../../base/errors.ts";
import type { Wire } from "../../../../model/field.ts";
import { Session } from "../../../../model/session.ts";
import { netOf } from "../../session.ts";
import { optionsOf } from "../fields.ts";

const OF_ANY_LINK = ["gsoMaxSize", "gsoMaxSegs", "groMaxSize", "gsoIpv4MaxSize", "groIpv4MaxSize", "linkmode"];
/** Timers, counters and what the kernel works out, and other links, which the fields name. */
const NOT_SETTINGS = /Timer$|^(root|topology|bridgeId|fdbNLearned|adInfo|activeSlave|primary$|link$|peer$|\$unknown)/;

/** In the terms of the spec, with the attributes of the link's kind under `data`. */
export async function untypedSettings(session: Session, ifiIndex: number): Promise<Wire> {
  const message = await netOf(session).raw.link.do("getlink", { ifiIndex });
  const data = message.linkinfo?.data instanceof Uint8Array ? {} : optionsOf(message);
  return {
    ...Object.fromEntries(OF_ANY_LINK.map((key) => [key, (message as unknown as Wire)[key]])),
    program: message.xdp?.progId,
    data: Object.fromEntries(Object.entries(data).filter(([key]) => !NOT_SETTINGS.test(key))),
  };
}

function differing(wanted: Wire, present: Wire): Wire {
  return Object.fromEntries(
    Object.entries(wanted).filter(([key, value]) =>
      key !== "data" && value !== undefined && !isSame(value, present[key])
    ),
  );
}

/** Gives the names of those that the kernel would not take. */
export async function restoreUntyped(
  session: Session,
  ifiIndex: number,
  kind: string,
  wanted: Wire,
): Promise<string[]> {
  const lacking = async () => {
    const present = await untypedSettings(session, ifiIndex);
    return [differing(wanted, present), differing(wanted.data as Wire, present.data as Wire)] as const;
  };
  const [own, data] = await lacking();
  const requests = [
    ...Object.entries(own).filter(([key]) => OF_ANY_LINK.includes(key)).map(([key, value]) => ({ [key]: value })),
    ...Object.entries(data).map(([key, value]) => ({ linkinfo: { kind, data: { [key]: value } } })),
  ];
  for (const request of requests) {
    await netOf(session).raw.link.do("newlink", { ...request, ifiIndex }).catch((error) => {
      if (!(error instanceof NetlinkError || error instanceof PolicyError)) throw error;
    });
  }
  return (requests.length > 0 ? await lacking() : [own, data]).flatMap(Object.keys);
}
