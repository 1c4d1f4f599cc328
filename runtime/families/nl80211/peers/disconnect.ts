// Disconnecting one station from an access point or a mesh point.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { BatchError, PartialError } from "../../../base/errors.ts";
import { Invalid, type Parse } from "../../../base/input.ts";
import { type LinkReference, mac } from "../../../model/addresses.ts";
import { type BatchItem, checkedItem, runBatch } from "../../../socket/batch.ts";
import type { Call } from "../../../socket/call.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { reword } from "../../common/family-client.ts";
import { ignoreErrno, isRefusal } from "../../common/refusals.ts";
import { attemptOn, dump, findInterface, findRadio, type WifiContext } from "../context.ts";

export interface DisconnectStationPart {
  /**
   * Disconnects one client of an access point, or one peer of a mesh point. It may connect again.
   * Rejects with ENOENT if no such station is connected.
   */
  disconnectStation(link: LinkReference, mac: string, options?: CallOptions): Promise<void>;
}

const ACCESS_POINT_MODES: readonly unknown[] = ["ap", "ap-vlan", "p2p-go"];
const SUBTYPE_DEAUTHENTICATION = 12;
/** IEEE 802.11's reason code for an authentication that is no longer valid. */
const REASON_NO_LONGER_VALID = 2;
const ADVICE = {
  ENOENT: "no such station is connected; see the interface's stations",
  ENETDOWN: "the interface is down, and so has no stations",
  EOPNOTSUPP: "the driver cannot disconnect a station",
};

const octetsOf = (address: string) => address.split(":").map((octet) => parseInt(octet, 16));

/** The kernel takes no address for every station, and some drivers take a group's or an empty one for that too. */
const stationAddress: Parse<string> = (value) => {
  const address = mac(value);
  const octets = octetsOf(address);
  if (octets[0]! & 1 || octets.every((octet) => octet === 0)) {
    throw new Invalid(`must be the address of one station, which ${address} is not`);
  }
  return address;
};

function deauthentication(station: string, bssid: string): Uint8Array {
  const [control, duration, sequence] = [[SUBTYPE_DEAUTHENTICATION << 4, 0], [0, 0], [0, 0]];
  const addresses = [station, bssid, bssid].flatMap(octetsOf);
  return Uint8Array.of(...control, ...duration, ...addresses, ...sequence, REASON_NO_LONGER_VALID, 0);
}

export function disconnectStationOn(context: WifiContext): DisconnectStationPart {
  const { connection, client } = context;

  /** An `ap-vlan` sends through the access point that has its address. */
  async function accessPointOf(call: Call, own: Nl80211Attrs): Promise<Nl80211Attrs> {
    if (own.iftype !== "ap-vlan") return own;
    const siblings = await dump(context, call, "get-interface", { wiphy: own.wiphy });
    return siblings.find(({ iftype, mac }) => iftype === "ap" && mac === own.mac) ?? own;
  }

  /** Unless the firmware manages the clients, the kernel only forgets a station, which would go on sending in vain. */
  async function farewellTo(call: Call, own: Nl80211Attrs, station: string): Promise<BatchItem[]> {
    if ((await findRadio(context, call, own.wiphy!)).deviceApSme !== undefined) return [];
    const { ifindex, mac: bssid } = await accessPointOf(call, own);
    return [{ op: "frame", request: { ifindex, frame: deauthentication(station, bssid!), dontWaitForAck: true } }];
  }

  /**
   * The frame goes first, while the kernel has the key that protects it. Both go in one datagram, because a client
   * returns within a fraction of a second, and a later removal would cut it off without its knowing.
   */
  async function send(call: Call, items: BatchItem[]): Promise<Map<string, Error>> {
    try {
      await runBatch(client.binding, items, { read: checkedItem }, call.deadline, true);
      return new Map();
    } catch (error) {
      if (!(error instanceof BatchError)) throw error;
      return new Map(error.failures.map(({ index, error }) => [items[index]!.op, reword(error, call.attempt, ADVICE)]));
    }
  }

  return {
    async disconnectStation(link, given, options) {
      const opening = connection.call(attemptOn("disconnecting a station from", link), options);
      const station = opening.check(() => stationAddress(given), "mac");
      const call = opening.about(attemptOn(`disconnecting ${station} from`, link));
      const own = await findInterface(context, call, link);
      const isAccessPoint = ACCESS_POINT_MODES.includes(own.iftype);
      if (!isAccessPoint && own.iftype !== "mesh-point") {
        throw call.refusal("del-station", "EOPNOTSUPP", `its mode is ${own.iftype}`, {
          EOPNOTSUPP: "it must be an access point or a mesh point; a client leaves its network with disconnect",
        });
      }
      const target = { ifindex: own.ifindex, mac: station };
      // Some drivers report success for a station that they do not have.
      const known = await ignoreErrno("EOPNOTSUPP", client.get(call, "get-station", target, ADVICE));
      const farewell = isAccessPoint ? await farewellTo(call, own, station) : [];
      const request = { ...target, mgmtSubtype: SUBTYPE_DEAUTHENTICATION, reasonCode: REASON_NO_LONGER_VALID };
      const failures = await send(call, [...farewell, { op: "del-station", request }]);
      const [unremoved, untold] = [failures.get("del-station"), failures.get("frame")];
      // hostapd may have removed the station meanwhile.
      if (unremoved && !(known && isRefusal(unremoved, "ENOENT"))) throw unremoved;
      // A driver that cannot send frames leaves them to its firmware.
      if (!untold || isRefusal(untold, "EOPNOTSUPP")) return;
      throw new PartialError(`${untold.message}; the station was removed, but has not been told`, ["station"], untold);
    },
  };
}
