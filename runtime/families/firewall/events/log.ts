// `fw.log`: the packets that rules log to a group.

import nflog from "../../../../specs/generated/nflog.ts";
import { check, checkOptions, integer } from "../../../base/input.ts";
import { Schema } from "../../../codec/schema.ts";
import { convertedEvents } from "../../../socket/events.ts";
import { requestOnStream } from "../../../socket/request.ts";
import type { Subscription } from "../../../socket/subscription.ts";
import { reword } from "../../common/family-client.ts";
import type { Ruleset } from "../ruleset.ts";
import { type Attributes, defined } from "../wire/plain.ts";
import { FOLLOW_RULES, type FollowOptions } from "./follow.ts";
import { ETHERNET, readPacket } from "./packet.ts";
import type { LogEvent } from "./types.ts";

/** The options of `log`. */
export interface LogOptions extends FollowOptions {
  /** The most bytes of each packet to copy, 256 if left out. Headers past them are not read. */
  readonly payloadBytes?: number | undefined;
}

const LOG_RULES = { ...FOLLOW_RULES, payloadBytes: integer(1, 0xffff) };
const PAYLOAD_BYTES = 256;
const ADVICE = {
  EPERM: "this needs CAP_NET_ADMIN, and a group that no other socket has, such as ulogd's or tcpdump's",
  EINVAL: "this kernel may lack nfnetlink_log",
};

function readLogged(name: string, message: Attributes): LogEvent | undefined {
  if (name !== "packet") return undefined;
  const { payload = new Uint8Array(), prefix, vlan, mark, uid, gid } = message;
  const packet = defined({
    iifIndex: message.ifindexIndev,
    oifIndex: message.ifindexOutdev,
    mark,
    uid,
    gid,
    vlan: vlan && vlan.tci & 0xfff,
    ...readPacket({
      link: message.l2hdr ?? (message.hwtype === ETHERNET ? message.hwheader : undefined),
      etherType: message.packetHdr?.hwProtocol,
      hookFamily: message.nfgenFamily,
      network: payload,
    }),
  });
  return defined({ type: "packet", prefix: prefix || undefined, packet, payload });
}

export async function log(ruleset: Ruleset, group: number, options?: LogOptions): Promise<Subscription<LogEvent>> {
  const resId = check("following the firewall's log", group, integer(0, 0xffff), "group");
  checkOptions(options, LOG_RULES);
  const { payloadBytes: copyRange = PAYLOAD_BYTES, ...rest } = options ?? {};
  const attempt = `following the firewall's log group ${resId}`;
  const binding = { ...ruleset.client.binding, schema: Schema.ofBundled(nflog) };
  // The kernel would otherwise hold a packet for up to a second.
  const config = { resId, cmd: "bind", mode: { copyRange, copyMode: "packet" }, qthresh: 1 };
  try {
    return await binding.connection.subscribe(
      attempt,
      [],
      () => convertedEvents(binding.schema, readLogged),
      rest,
      (stream, deadline) => requestOnStream(binding, stream, "config", config, deadline),
    );
  } catch (error) {
    throw reword(error, attempt, ADVICE);
  }
}
