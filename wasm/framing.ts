// Messages and their acknowledgements.

import { Ack, MAX_INPUT_BYTES } from "./abi";
import { allocate } from "./arena";
import { isBigEndian, loadKernel32, ordered16 } from "./byte-order";
import { align4, lengthBeforeNul } from "./bytes";
import { tables } from "./tables";
import {
  ATTRIBUTE_HEADER,
  attributeFits,
  attributeType,
  failBadAttribute,
  failMalformed,
  nextAttribute,
  payloadLength,
} from "./walk";

/** struct nlmsghdr. In a generic family, a command byte, a version byte and two zeros follow. */
@unmanaged
export class Message {
  length: u32;
  type: u16;
  flags: u16;
  sequence: u32;
  port: u32;
}

export const MESSAGE_HEADER: usize = 16;
export const NLMSG_ERROR = 2;
export const NLMSG_DONE = 3;
export const NLMSG_MIN_TYPE: u16 = 16;
export const NLM_F_DUMP_INTR = 0x10;
const GENERIC_HEADER: usize = 4;
const NLM_F_CAPPED = 0x100;
const NLM_F_ACK_TLVS = 0x200;

const enum AckAttribute {
  Text = 1,
  Offset = 2,
  MissingType = 5,
  MissingNest = 6,
}

export function messageAt(at: usize): Message {
  return changetype<Message>(at);
}

export function swapHeader(message: Message): void {
  message.length = bswap<u32>(message.length);
  message.type = u16(ordered16(true, message.type));
  message.flags = u16(ordered16(true, message.flags));
  message.sequence = bswap<u32>(message.sequence);
  message.port = bswap<u32>(message.port);
}

/** Makes big-endian headers readable as `Message`, up to the first that is malformed. Payloads stay as they are. */
export function swapHeaders(at: usize, end: usize): void {
  for (; at + MESSAGE_HEADER <= end; at = nextMessage(at)) {
    swapHeader(messageAt(at));
    if (messageAt(at).length < MESSAGE_HEADER || messageAt(at).length > end - at) return;
  }
}

/** The datagram itself, or for a big-endian kernel a copy, as the host's bytes must stay as they are. */
export function withReadableHeaders(start: usize, length: usize): usize {
  if (!isBigEndian) return start;
  const copy = allocate(length);
  memory.copy(copy, start, length);
  swapHeaders(copy, copy + length);
  return copy;
}

/** For a datagram that could not be read, as the host gave it: whether its lengths make sense in the other order. */
export function areMessagesOfOtherOrder(start: usize, room: usize): bool {
  if (room < MESSAGE_HEADER) return false;
  const length = loadKernel32(start);
  const swapped = usize(bswap<u32>(length));
  if (swapped < MESSAGE_HEADER || swapped == length) return false;
  if (length > u32(MAX_INPUT_BYTES)) return swapped <= max<usize>(room, 0xffff);
  // A multiple of 256 is a possible length in both orders, so the end of the datagram or the next message decides.
  if (swapped > room) return false;
  const next = align4(swapped);
  if (next + MESSAGE_HEADER > room) return next >= room;
  return usize(bswap<u32>(loadKernel32(start + next))) - MESSAGE_HEADER <= room - next - MESSAGE_HEADER;
}

/** Where a family's own header starts. */
export function envelopeLength(): usize {
  return tables().isGeneric ? MESSAGE_HEADER + GENERIC_HEADER : MESSAGE_HEADER;
}

/** `envelope` is `envelopeLength()`. */
// @inline
export function checkMessage(at: usize, end: usize, envelope: usize): bool {
  const room = end - at;
  if (room < MESSAGE_HEADER || messageAt(at).length > room) return failMalformed(at, "a message is cut short");
  const least = messageAt(at).type < NLMSG_MIN_TYPE ? MESSAGE_HEADER : envelope;
  return messageAt(at).length >= least || failMalformed(at, "a message is shorter than its header");
}

export function nextMessage(at: usize): usize {
  return at + align4(messageAt(at).length);
}

/** Counts up to the first that is malformed. */
export function countMessages(at: usize, end: usize): usize {
  let count: usize = 0;
  for (; at + MESSAGE_HEADER <= end && messageAt(at).length >= MESSAGE_HEADER; at = nextMessage(at), count++) {
    if (messageAt(at).length > end - at) break;
  }
  return count;
}

export function messageId(at: usize): u32 {
  return tables().isGeneric ? load<u8>(at + MESSAGE_HEADER) : messageAt(at).type;
}

function readAckAttributes(ack: Ack, at: usize, end: usize): bool {
  for (; at < end; at = nextAttribute(at)) {
    if (!attributeFits(at, end)) return failBadAttribute(at);
    const payload = at + ATTRIBUTE_HEADER;
    const type = attributeType(at);
    if (type == AckAttribute.Text) {
      ack.text = payload;
      ack.textLength = lengthBeforeNul(payload, payloadLength(at));
    } else if (payloadLength(at) == 4) {
      if (type == AckAttribute.Offset || type == AckAttribute.MissingNest) ack.offset = loadKernel32(payload);
      else if (type == AckAttribute.MissingType) ack.missing = loadKernel32(payload) + 1;
    }
  }
  return true;
}

/**
 * Reads NLMSG_ERROR or NLMSG_DONE into a new Ack, or gives zero.
 *
 *   ERROR  | header | -errno | the request's header | its payload, unless capped | attributes |
 *   DONE   | header | -errno | attributes |
 */
export function readAck(start: usize): usize {
  const message = messageAt(start);
  const end = start + message.length;
  const address = allocate(offsetof<Ack>());
  memory.fill(address, 0, offsetof<Ack>());
  const ack = changetype<Ack>(address);
  let at = start + MESSAGE_HEADER;
  if (at == end && message.type == NLMSG_DONE) return address;
  if (end - at < 4) return usize(failMalformed(start, "an acknowledgement is cut short"));
  const status = i32(loadKernel32(at));
  ack.errno = status < 0 ? -status : 0;
  at += 4;
  if (!(message.flags & NLM_F_ACK_TLVS)) return address;
  if (message.type == NLMSG_ERROR) {
    const echoed = message.flags & NLM_F_CAPPED || end - at < MESSAGE_HEADER ? MESSAGE_HEADER : loadKernel32(at);
    if (echoed > end - at) return usize(failMalformed(start, "an acknowledgement is cut short"));
    at += align4(echoed);
  }
  return readAckAttributes(ack, at, end) ? address : 0;
}
