// An access point with several links (Wi-Fi 7's MLO), from its multi-link element and its neighbour reports.

import { bit, fieldGet, genmask } from "../../../descriptor/bits.ts";
import { withoutUndefined } from "../values.ts";
import { BodyReader, hexPairs, Malformed } from "./reader.ts";

/** The access point of which a network is one link. */
export interface MultiLink {
  /** The address of the access point as a whole, which all its links share. */
  mac: string;
  /** The id of this link. */
  linkId?: number;
  /** The other links that this one announces. `frequencyMhz` is absent for an unknown operating class. */
  otherLinks: { id: number; bssid: string; frequencyMhz?: number }[];
}

type OwnLink = Omit<MultiLink, "otherLinks">;
/** `device` tells which of the sender's access points has the link. */
type ReportedLink = MultiLink["otherLinks"][number] & { device: number };

const VARIANT = genmask(2, 0);
const BASIC_VARIANT = 0;
const HAS_LINK_ID = bit(4);
const LINK_ID = genmask(3, 0);
const ENTRY_TYPE = genmask(1, 0);
const FURTHER_ENTRIES = genmask(7, 4);
/** A shorter entry names no link. */
const ENTRY_WITH_LINK_BYTES = 16;

/** The first and last operating class of each range, and the frequency that its channel 0 would have. */
const CLASS_BASES_MHZ = [[81, 84, 2407], [115, 130, 5000], [136, 136, 5925], [131, 137, 5950]] as const;

function frequencyOf(operatingClass: number, channel: number): number | undefined {
  if (operatingClass === 82) return 2484;
  const range = CLASS_BASES_MHZ.find(([first, last]) => operatingClass >= first && operatingClass <= last);
  return range && range[2] + 5 * channel;
}

/** Gives undefined for the variants that do not describe their sender. */
export function readMultiLink(body: BodyReader): OwnLink | undefined {
  const control = body.uint(2);
  if (fieldGet(VARIANT, control) !== BASIC_VARIANT) return undefined;
  // The length of the common part counts its own byte.
  const length = body.u8();
  if (length === 0) throw new Malformed();
  const common = new BodyReader(body.bytes(length - 1));
  const mac = hexPairs(common.bytes(6), ":");
  return fieldGet(HAS_LINK_ID, control) ? { mac, linkId: fieldGet(LINK_ID, common.u8()) } : { mac };
}

export function readNeighbourReport(body: BodyReader): ReportedLink[] {
  const links: ReportedLink[] = [];
  while (body.left > 0) {
    const [header, length] = [body.u8(), body.u8()];
    const frequencyMhz = frequencyOf(body.u8(), body.u8());
    for (let left = fieldGet(FURTHER_ENTRIES, header); left >= 0; left--) {
      const entry = body.bytes(length);
      if (fieldGet(ENTRY_TYPE, header) !== 0 || length < ENTRY_WITH_LINK_BYTES) continue;
      const [bssid, device, id] = [hexPairs(entry.subarray(1, 7), ":"), entry[13]!, fieldGet(LINK_ID, entry[14]!)];
      links.push(withoutUndefined<ReportedLink>({ device, id, bssid, frequencyMhz }));
    }
  }
  return links;
}

/** Where one beacon serves several networks, each has an index, which the reports use for its links. */
export function multiLinkOf(own: OwnLink, reported: readonly ReportedLink[], bssidIndex = 0): MultiLink {
  const otherLinks = reported.flatMap(({ device, ...link }) => device === bssidIndex ? [link] : []);
  return { ...own, otherLinks };
}
