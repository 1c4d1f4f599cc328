// Joining and leaving an open 802.11s mesh, and its paths.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { check, Invalid, objectOf, type Parse } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Call } from "../../../socket/call.ts";
import { CALL_RULES, type CallOptions } from "../../../socket/options.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { attemptOn, dump, findInterface, type WifiContext } from "../context.ts";
import { channelInput } from "../interface/channel.ts";
import { sendChannel } from "../interface/tune.ts";
import type { ChannelInput } from "../interface/types.ts";
import { ssid } from "../scan/input.ts";
import { withoutUndefined } from "../values.ts";

/** The mesh to join. */
export interface JoinMeshOptions extends CallOptions {
  /** The mesh's name, of 1 to 32 bytes. */
  readonly meshId: string | Uint8Array;
  /** Only nodes on the same channel find each other. */
  readonly channel: ChannelInput;
}

/** The way to one node of a mesh. What the driver does not report is absent. */
export interface MeshPath {
  link: number;
  destination: string;
  /** The peer that frames go through. It is absent while the path is being sought. */
  nextHop?: string;
  /** Such as `active`, `resolving`, `resolved` and `fixed`. */
  flags: string[];
  /** The path's cost in airtime. Lower is better. */
  metric?: number;
  hops?: number;
  expiresMs?: number;
  queuedFrames?: number;
  /** How often the next hop has changed. */
  changes?: number;
}

export interface MeshPart {
  /** Joins an open mesh, or starts it. This resolves before any peer is found; `stations` lists the peers. */
  joinMesh(link: LinkReference, options: JoinMeshOptions): Promise<void>;
  /** Leaves the mesh. It also succeeds if the mesh point was in none. */
  leaveMesh(link: LinkReference, options?: CallOptions): Promise<void>;
  /** Lists the paths that a mesh point knows. The kernel seeks a path when there is traffic for it. */
  meshPaths(link: LinkReference, options?: CallOptions): Promise<MeshPath[]>;
}

const NO_ADDRESS = "00:00:00:00:00:00";
const JOIN_ADVICE = {
  ENETDOWN: "bring it up first",
  EALREADY: "it is in a mesh; leave that first",
  EINVAL: "the radio lacks this channel or width, or the regulatory domain forbids starting a network on it " +
    "(see the channel's restrictions)",
  EBUSY: "another interface holds the radio on another channel (see its combinations)",
  EOPNOTSUPP: "the driver cannot join a mesh",
};

const meshName: Parse<Uint8Array> = (value) => {
  const name = ssid(value);
  if (name.length === 0) throw new Invalid("must not be empty");
  return name;
};
const joinOptions = objectOf({ meshId: meshName, channel: channelInput, ...CALL_RULES }, ["meshId", "channel"]);

function readPath({ ifindex, mac, mpathNextHop, mpathInfo: info = {} }: Nl80211Attrs): MeshPath {
  return withoutUndefined<MeshPath>({
    link: ifindex,
    destination: mac,
    nextHop: mpathNextHop === NO_ADDRESS ? undefined : mpathNextHop,
    flags: (info.flags ?? []).filter((flag) => typeof flag === "string"),
    metric: info.metric,
    hops: info.hopCount,
    expiresMs: info.exptime,
    queuedFrames: info.frameQlen,
    changes: info.pathChange,
  });
}

export function meshOn(context: WifiContext): MeshPart {
  const { connection, client } = context;

  async function findMeshPoint(call: Call, link: LinkReference, operation: string): Promise<number> {
    const { ifindex, iftype } = await findInterface(context, call, link);
    if (iftype === "mesh-point") return ifindex;
    throw call.refusal(operation, "EOPNOTSUPP", `its mode is ${iftype}`, {
      EOPNOTSUPP: "set its mode to mesh-point first",
    });
  }

  return {
    async joinMesh(link, options) {
      const attempt = attemptOn("joining a mesh on", link);
      const { meshId, channel } = check(attempt, options, joinOptions);
      const call = connection.call(attempt, { signal: options.signal, timeoutMs: options.timeoutMs });
      const ifindex = await findMeshPoint(call, link, "join-mesh");
      await sendChannel(
        channel,
        (wire) => client.do(call, "join-mesh", { ifindex, meshId, ...wire }, undefined, JOIN_ADVICE),
      );
    },
    async leaveMesh(link, options) {
      const call = connection.call(attemptOn("leaving the mesh on", link), options);
      const ifindex = await findMeshPoint(call, link, "leave-mesh");
      await ignoreErrno("ENOTCONN", ignoreErrno("ENETDOWN", client.do(call, "leave-mesh", { ifindex })));
    },
    async meshPaths(link, options) {
      const call = connection.call(attemptOn("listing the mesh paths of", link), options);
      const ifindex = await findMeshPoint(call, link, "get-mpath");
      const paths = (await dump(context, call, "get-mpath", { ifindex })).map(readPath);
      // The kernel resumes a dump by position, so a path that is added meanwhile makes it repeat another.
      return [...new Map(paths.map((path) => [path.destination, path])).values()];
    },
  };
}
