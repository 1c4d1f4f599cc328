// Messages and their acknowledgements.

import { Ack } from "./abi";
import { allocate } from "./arena";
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
      if (type == AckAttribute.Offset || type == AckAttribute.MissingNest) ack.offset = load<u32>(payload);
      else if (type == AckAttribute.MissingType) ack.missing = load<u32>(payload) + 1;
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
  const status = load<i32>(at);
  ack.errno = status < 0 ? -status : 0;
  at += 4;
  if (!(message.flags & NLM_F_ACK_TLVS)) return address;
  if (message.type == NLMSG_ERROR) {
    const echoed = message.flags & NLM_F_CAPPED || end - at < MESSAGE_HEADER ? MESSAGE_HEADER : messageAt(at).length;
    if (echoed > end - at) return usize(failMalformed(start, "an acknowledgement is cut short"));
    at += align4(echoed);
  }
  return readAckAttributes(ack, at, end) ? address : 0;
}
