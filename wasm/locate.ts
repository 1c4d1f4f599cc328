// From the offset in an extended ack back to the attribute's path.

import { Operation } from "./abi";
import { failOtherOrder } from "./byte-order";
import { beginDecoding, decodeRecord, stopAtAttribute, stopAtMissing } from "./decode";
import { Addresses, beginText } from "./decode-scalar";
import { areMessagesOfOtherOrder, checkMessage, envelopeLength, messageAt, withReadableHeaders } from "./framing";
import { putLiteral } from "./output";
import { putPath } from "./result";
import { layoutAt } from "./tables";
import { newRecord } from "./tape";
import { ATTRIBUTE_HEADER } from "./walk";

/** Writes the path as a JSON array, which is empty where nothing is known. `offset` and `missing` are the Ack's. */
export function locate(
  operation: Operation,
  given: usize,
  length: usize,
  offset: u32,
  missing: u32,
  keys: bool,
): bool {
  const request = withReadableHeaders(given, length);
  if (!checkMessage(request, request + length, envelopeLength())) {
    return areMessagesOfOtherOrder(given, length) && failOtherOrder();
  }
  const payload = request + envelopeLength();
  beginText(Addresses.AsBytes, 0);
  beginDecoding(false, false, keys);
  if (offset < length) {
    if (missing) stopAtMissing(offset ? request + offset + ATTRIBUTE_HEADER : payload, missing - 1);
    if (offset) stopAtAttribute(request + offset);
  }
  if (decodeRecord(newRecord(layoutAt(operation.layout)), payload, request + messageAt(request).length)) {
    putLiteral("[]");
  } else putPath();
  return true;
}
