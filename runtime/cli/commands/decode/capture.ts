// The packets of an nlmon capture, in pcap or pcapng.

import { viewOf } from "../../../codec/view.ts";

export interface Datagram {
  readonly bytes: Uint8Array;
  /** The netlink protocol, which only a capture records. */
  readonly protocol?: number | undefined;
  /** Whether it is from a capture that a big-endian machine wrote. */
  readonly isFileBigEndian?: boolean;
}

const PCAP_MAGICS = [0xa1b2c3d4, 0xa1b23c4d];
const LINKTYPE_NETLINK = 253;
const FILE_HEADER = 24;
const RECORD_HEADER = 16;
/** Big-endian in every file, and ends in the protocol. */
const COOKED_HEADER = 16;

const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const SECTION_BLOCK = 0x0a0d0d0a;
const INTERFACE_BLOCK = 1;
const OBSOLETE_PACKET_BLOCK = 2;
const SIMPLE_PACKET_BLOCK = 3;
const ENHANCED_PACKET_BLOCK = 6;
/** A block's type and length, and its length again at its end. */
const [BLOCK_HEADER, BLOCK_TRAILER] = [8, 4];
/** The bytes of each block's body that come before its packet or its options. */
const FIXED_BYTES: ReadonlyMap<number, number> = new Map([
  [SECTION_BLOCK, 16],
  [INTERFACE_BLOCK, 8],
  [OBSOLETE_PACKET_BLOCK, 20],
  [SIMPLE_PACKET_BLOCK, 4],
  [ENHANCED_PACKET_BLOCK, 20],
]);

interface Block {
  readonly type: number;
  readonly at: number;
  readonly body: Uint8Array;
  readonly littleEndian: boolean;
}

function wrongLink(linkType: number): Error {
  return new Error(`the capture has link type ${linkType}, not netlink's 253; capture on an nlmon link`);
}

function damagedBlock(at: number, reason: string): Error {
  return new Error(`the capture's block at byte ${at} ${reason}`);
}

function datagramOf(packet: Uint8Array, number: number, at: number, littleEndian: boolean): Datagram {
  if (packet.length < COOKED_HEADER) {
    throw new Error(`packet ${number}, at byte ${at}, is too short for nlmon's header`);
  }
  return {
    bytes: packet.subarray(COOKED_HEADER),
    protocol: viewOf(packet).getUint16(COOKED_HEADER - 2),
    isFileBigEndian: !littleEndian,
  };
}

function* pcapPackets(bytes: Uint8Array, littleEndian: boolean): Generator<Datagram, void> {
  if (bytes.length < FILE_HEADER) throw new Error("the capture ends within its header");
  const view = viewOf(bytes);
  const linkType = view.getUint32(20, littleEndian);
  if (linkType !== LINKTYPE_NETLINK) throw wrongLink(linkType);
  for (let at = FILE_HEADER, number = 1; at < bytes.length; number++) {
    const start = at + RECORD_HEADER;
    const end = start > bytes.length ? Infinity : start + view.getUint32(at + 8, littleEndian);
    if (end > bytes.length) throw new Error(`the capture ends within packet ${number}, which starts at byte ${at}`);
    yield datagramOf(bytes.subarray(start, end), number, at, littleEndian);
    at = end;
  }
}

function* blocksIn(bytes: Uint8Array): Generator<Block, void> {
  const view = viewOf(bytes);
  let littleEndian = true;
  for (let at = 0; at < bytes.length;) {
    if (at + BLOCK_HEADER + BLOCK_TRAILER > bytes.length) throw damagedBlock(at, "is cut short");
    const type = view.getUint32(at, littleEndian);
    if (type === SECTION_BLOCK) {
      const order = [true, false].find((order) => view.getUint32(at + BLOCK_HEADER, order) === BYTE_ORDER_MAGIC);
      if (order === undefined) throw damagedBlock(at, "lacks pcapng's byte order mark");
      littleEndian = order;
    }
    const length = view.getUint32(at + 4, littleEndian);
    if (at + length > bytes.length) throw damagedBlock(at, "is cut short");
    const bodyEnd = at + length - BLOCK_TRAILER;
    const shortest = BLOCK_HEADER + (FIXED_BYTES.get(type) ?? 0) + BLOCK_TRAILER;
    if (length < shortest || view.getUint32(bodyEnd, littleEndian) !== length) {
      throw damagedBlock(at, "has a wrong length");
    }
    yield { type, at, body: bytes.subarray(at + BLOCK_HEADER, bodyEnd), littleEndian };
    at += length;
  }
}

/** The number of the interface that a packet block came from, and what was captured. */
function packetIn({ type, at, body, littleEndian }: Block): [number, Uint8Array] {
  const view = viewOf(body);
  const packet = body.subarray(FIXED_BYTES.get(type));
  // A simple block gives only the length on the wire, which may be more than was captured.
  if (type === SIMPLE_PACKET_BLOCK) return [0, packet.subarray(0, view.getUint32(0, littleEndian))];
  const length = view.getUint32(12, littleEndian);
  if (length > packet.length) throw damagedBlock(at, "is shorter than its packet");
  return [
    view[type === ENHANCED_PACKET_BLOCK ? "getUint32" : "getUint16"](0, littleEndian),
    packet.subarray(0, length),
  ];
}

/** One file may hold several interfaces, of which only netlink's are read. */
function* pcapngPackets(bytes: Uint8Array): Generator<Datagram, void> {
  const linkTypesOfFile = new Set<number>();
  let linkTypes: number[] = [];
  let number = 0;
  for (const block of blocksIn(bytes)) {
    if (block.type === SECTION_BLOCK) linkTypes = [];
    else if (block.type === INTERFACE_BLOCK) {
      const linkType = viewOf(block.body).getUint16(0, block.littleEndian);
      linkTypes.push(linkType);
      linkTypesOfFile.add(linkType);
    } else if (FIXED_BYTES.has(block.type)) {
      const [source, packet] = packetIn(block);
      number++;
      if (source >= linkTypes.length) throw damagedBlock(block.at, `names interface ${source}, which is not described`);
      if (linkTypes[source] === LINKTYPE_NETLINK) yield datagramOf(packet, number, block.at, block.littleEndian);
    }
  }
  const [first] = linkTypesOfFile;
  if (first !== undefined && !linkTypesOfFile.has(LINKTYPE_NETLINK)) throw wrongLink(first);
}

/** Undefined if the bytes are no capture. Gives the packets that are whole before it throws. */
export function datagramsInCapture(bytes: Uint8Array): Iterable<Datagram> | undefined {
  if (bytes.length < 4) return undefined;
  const view = viewOf(bytes);
  if (view.getUint32(0) === SECTION_BLOCK) return pcapngPackets(bytes);
  const littleEndian = [true, false].find((order) => PCAP_MAGICS.includes(view.getUint32(0, order)));
  return littleEndian === undefined ? undefined : pcapPackets(bytes, littleEndian);
}
