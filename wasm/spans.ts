// Where the messages of a datagram, or the attributes of a payload, lie. It needs no tables.

import { Span } from "./abi";
import { failOtherOrder } from "./byte-order";
import {
  areMessagesOfOtherOrder,
  checkMessage,
  MESSAGE_HEADER,
  messageAt,
  nextMessage,
  withReadableHeaders,
} from "./framing";
import { commit, reserve } from "./output";
import { result } from "./result";
import {
  areAttributesOfOtherOrder,
  attributeFits,
  attributeLength,
  attributeType,
  failBadAttribute,
  nextAttribute,
  rawType,
} from "./walk";

export function putSpans(bytes: usize, length: usize, ofMessages: bool): bool {
  const start = ofMessages ? withReadableHeaders(bytes, length) : bytes;
  const end = start + length;
  for (let at = start; at < end; at = ofMessages ? nextMessage(at) : nextAttribute(at)) {
    if (!(ofMessages ? checkMessage(at, end, MESSAGE_HEADER) : attributeFits(at, end) || failBadAttribute(at))) {
      result().offset = at - start;
      const isOtherOrder = ofMessages ? areMessagesOfOtherOrder(bytes, length) : areAttributesOfOtherOrder(start, end);
      return isOtherOrder && failOtherOrder();
    }
    const span = changetype<Span>(reserve(offsetof<Span>()));
    span.offset = at - start;
    span.length = ofMessages ? messageAt(at).length : attributeLength(at);
    span.type = ofMessages ? messageAt(at).type : u16(attributeType(at));
    span.flags = ofMessages ? messageAt(at).flags : u16(rawType(at) - attributeType(at));
    commit(changetype<usize>(span) + offsetof<Span>());
  }
  return true;
}
