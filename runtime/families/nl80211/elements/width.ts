// The channel's width, from the operation elements of HT, VHT, HE and EHT.

import { bit, fieldGet, genmask } from "../../../descriptor/bits.ts";
import { type BodyReader, Malformed } from "./reader.ts";

const HT_SECONDARY_OFFSET = genmask(1, 0);
const HT_ANY_WIDTH = bit(2);
const HT_CENTER_SEGMENT_2 = genmask(12, 5);
const HE_HAS_VHT_OPERATION = bit(14);
const HE_IS_CO_HOSTED = bit(15);
const HE_HAS_6GHZ_OPERATION = bit(17);
const HE_6GHZ_WIDTH = genmask(1, 0);
const EHT_HAS_OPERATION = bit(0);
const EHT_WIDTH = genmask(2, 0);

const WIDTHS_MHZ = [20, 40, 80, 160, 320] as const;
const SECONDARY_ABOVE = 1;
const SECONDARY_BELOW = 3;
/** In channel numbers, from the centre of the primary 80 MHz to that of the 160 MHz around it. */
const CENTER_DISTANCE_160 = 8;

export interface HtOperation {
  primaryChannel: number;
  widthMhz: number;
  isSecondaryAbove: boolean;
  /** Where an access point with fewer streams at 160 MHz puts the centre that VHT's element leaves out. */
  centerSegment2: number;
}

export interface VhtOperation {
  widthCode: number;
  centerSegment0: number;
  centerSegment1: number;
}

export interface HeOperation {
  vht?: VhtOperation;
  sixGhz?: { primaryChannel: number; widthMhz: number };
}

export interface EhtOperation {
  widthMhz?: number;
  /** The channel number of the middle, for 160 and 320 MHz. */
  centerSegment1?: number | undefined;
}

export function readHtOperation(body: BodyReader): HtOperation {
  const primaryChannel = body.u8();
  const parameters = body.u8();
  const centerSegment2 = fieldGet(HT_CENTER_SEGMENT_2, body.uint(2));
  body.bytes(18);
  const offset = fieldGet(HT_SECONDARY_OFFSET, parameters);
  const isWide = fieldGet(HT_ANY_WIDTH, parameters) && (offset === SECONDARY_ABOVE || offset === SECONDARY_BELOW);
  return { primaryChannel, widthMhz: isWide ? 40 : 20, isSecondaryAbove: offset === SECONDARY_ABOVE, centerSegment2 };
}

function readVhtChannel(body: BodyReader): VhtOperation {
  const widthCode = body.u8();
  if (widthCode > 3) throw new Malformed();
  return { widthCode, centerSegment0: body.u8(), centerSegment1: body.u8() };
}

export function readVhtOperation(body: BodyReader): VhtOperation {
  const operation = readVhtChannel(body);
  body.bytes(2);
  return operation;
}

export function readHeOperation(body: BodyReader): HeOperation {
  const parameters = body.uint(3);
  body.bytes(3);
  const operation: HeOperation = {};
  if (fieldGet(HE_HAS_VHT_OPERATION, parameters)) operation.vht = readVhtChannel(body);
  if (fieldGet(HE_IS_CO_HOSTED, parameters)) body.u8();
  if (fieldGet(HE_HAS_6GHZ_OPERATION, parameters)) {
    const [primaryChannel, control] = body.bytes(5);
    operation.sixGhz = { primaryChannel: primaryChannel!, widthMhz: WIDTHS_MHZ[fieldGet(HE_6GHZ_WIDTH, control!)]! };
  }
  return operation;
}

export function readEhtOperation(body: BodyReader): EhtOperation {
  const parameters = body.u8();
  body.bytes(4);
  if (!fieldGet(EHT_HAS_OPERATION, parameters)) return {};
  const [control, , centerSegment1] = body.bytes(3);
  const widthMhz = WIDTHS_MHZ[fieldGet(EHT_WIDTH, control!)];
  if (widthMhz === undefined) throw new Malformed();
  return { widthMhz, centerSegment1 };
}

/** Gives undefined where the VHT element leaves the width to the HT element. */
function vhtWidthMhz(vht: VhtOperation | undefined, ht: HtOperation | undefined): number | undefined {
  if (!vht?.widthCode) return undefined;
  if (vht.widthCode > 1) return 160;
  const second = vht.centerSegment1 || ht?.centerSegment2;
  if (!second) return 80;
  const distance = Math.abs(second - vht.centerSegment0);
  return distance === CENTER_DISTANCE_160 || distance > 2 * CENTER_DISTANCE_160 ? 160 : 80;
}

/** The newest element that gives a width decides. 80+80 counts as 160. */
export function widthMhzOf(ht?: HtOperation, vht?: VhtOperation, he?: HeOperation, eht?: EhtOperation): number {
  return eht?.widthMhz ?? he?.sixGhz?.widthMhz ?? vhtWidthMhz(he?.vht ?? vht, ht) ?? ht?.widthMhz ?? 20;
}
