// The datagrams in a capture, a hex dump or raw bytes.

import { datagramsInText, textOf } from "./decode-hex.ts";

export interface Datagram {
  readonly bytes: Uint8Array;
  /** Only a capture tells it. */
  readonly protocol?: number;
}

const PCAP_MAGICS = [0xa1b2c3d4, 0xa1b23c4d];
const PCAPNG_MAGIC = 0x0a0d0d0a;
const LINKTYPE_NETLINK = 253;
const FILE_HEADER = 24;
const RECORD_HEADER = 16;
/** Big-endian in every file, and ends in the protocol. */
const COOKED_HEADER = 16;

function* packetsIn(bytes: Uint8Array, view: DataView, littleEndian: boolean): Generator<Datagram, void> {
  if (bytes.length < FILE_HEADER) throw new Error("the capture ends within its header");
  const linkType = view.getUint32(20, littleEndian);
  if (linkType !== LINKTYPE_NETLINK) {
    throw new Error(`the capture has link type ${linkType}, not netlink's 253; capture on an nlmon link`);
  }
  for (let at = FILE_HEADER, number = 1; at < bytes.length; number++) {
    const start = at + RECORD_HEADER;
    const end = start > bytes.length ? Infinity : start + view.getUint32(at + 8, littleEndian);
    if (end > bytes.length) throw new Error(`the capture ends within packet ${number}, which starts at byte ${at}`);
    if (end - start < COOKED_HEADER) {
      throw new Error(`packet ${number}, at byte ${at}, is too short for nlmon's header`);
    }
    yield { bytes: bytes.subarray(start + COOKED_HEADER, end), protocol: view.getUint16(start + COOKED_HEADER - 2) };
    at = end;
  }
}

/** Of a capture, gives the packets that are whole before it throws. */
export function datagramsIn(bytes: Uint8Array): Iterable<Datagram> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length >= 4) {
    if (view.getUint32(0) === PCAPNG_MAGIC) {
      throw new Error("this is pcapng, which must be converted first: editcap -F pcap IN OUT");
    }
    const littleEndian = [true, false].find((order) => PCAP_MAGICS.includes(view.getUint32(0, order)));
    if (littleEndian !== undefined) return packetsIn(bytes, view, littleEndian);
  }
  const text = textOf(bytes);
  const datagrams = text === undefined ? [bytes] : datagramsInText(text);
  if (datagrams.length === 0) throw new Error("the input holds no bytes to decode");
  return datagrams.map((bytes) => ({ bytes }));
}
