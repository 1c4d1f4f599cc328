// Follows what the kernel sends: the replies to some requests, a dump, or events. It decides what belongs, when it
// is over, and which messages make one object.

import {
  Ack,
  Entry,
  EntryKind,
  Fault,
  JoinBy,
  MAX_INPUT_BYTES,
  MAX_WORK_BYTES,
  OperationFlag,
  Read,
  State,
} from "./abi";
import { allocate } from "./arena";
import { align4 } from "./bytes";
import { isColumn, putColumn } from "./columns";
import { beginDecoding, decodeRecord } from "./decode";
import { beginText, publishText } from "./decode-scalar";
import {
  checkMessage,
  envelopeLength,
  messageAt,
  messageId,
  nextMessage,
  NLM_F_DUMP_INTR,
  NLMSG_DONE,
  NLMSG_ERROR,
  NLMSG_MIN_TYPE,
  readAck,
} from "./framing";
import { putJsonName } from "./json-string";
import { putDecimal, putHexString, putRecord } from "./json-writer";
import { putByte, putLiteral } from "./output";
import { fail, failTooLarge, result } from "./result";
import { fieldOf, layoutAt, operationAt, stringAt, tables } from "./tables";
import { newRecord } from "./tape";
import { firstOfType, samePayload } from "./walk";

@unmanaged
export class Reader {
  tables: usize;
  options: u32;
  port: u32;
  state: u32;
  firstSequence: u32;
  /** The operation of each expected request, as u16. */
  expected: usize;
  expectedCount: u32;
  /** The position of each column's field, as u16. */
  columns: usize;
  columnCount: u32;
  /** Whole datagrams, kept for as long as the object that starts at `heldStart` may go on. */
  held: usize;
  heldStart: usize;
  heldLength: usize;
  /** Offset of that object's key attribute from `heldStart`, or zero. */
  heldKey: usize;
  holdsObject: u32;
  objectCount: u32;
}

let lastEntry: usize = 0;

function resize(block: usize, size: usize): usize {
  return block ? heap.realloc(block, size) : heap.alloc(size);
}

/** Doubles when the count reaches a power of two. */
function appendU16(list: usize, count: u32, value: u32): usize {
  if (!(count & (count - 1))) list = resize(list, max<u32>(count, 1) << 2);
  store<u16>(list + (count << 1), value);
  return list;
}

export function openReader(tablesAddress: usize, options: u32, port: u32): Reader {
  const address = heap.alloc(offsetof<Reader>());
  memory.fill(address, 0, offsetof<Reader>());
  const reader = changetype<Reader>(address);
  reader.tables = tablesAddress;
  reader.options = options;
  reader.port = port;
  return reader;
}

export function closeReader(reader: Reader): void {
  heap.free(reader.expected);
  heap.free(reader.columns);
  heap.free(reader.held);
  heap.free(changetype<usize>(reader));
}

export function expectRequest(reader: Reader, operation: u32, sequence: u32): bool {
  const count = reader.expectedCount;
  if (!count) reader.firstSequence = sequence;
  const isNext = sequence - reader.firstSequence == count && !(count && reader.options & Read.Dump);
  if (operation >= tables().operationCount || !isNext) return false;
  reader.expected = appendU16(reader.expected, reader.expectedCount++, operation);
  return true;
}

function expectedOperation(reader: Reader, index: u32): u32 {
  return load<u16>(reader.expected + (index << 1));
}

export function addColumn(reader: Reader, position: u32): bool {
  if (!(reader.options & Read.Dump) || !reader.expectedCount) return false;
  const layout = layoutAt(operationAt(expectedOperation(reader, 0)).layout);
  if (position >= layout.fieldCount || !isColumn(fieldOf(layout, position))) return false;
  reader.columns = appendU16(reader.columns, reader.columnCount++, position);
  return true;
}

function addEntry(kind: EntryKind, index: u32, value: usize, length: usize): void {
  const address = allocate(offsetof<Entry>());
  const entry = changetype<Entry>(address);
  entry.next = 0;
  entry.kind = kind;
  entry.index = index;
  entry.value = value;
  entry.length = length;
  if (lastEntry) changetype<Entry>(lastEntry).next = address;
  else result().entries = address;
  lastEntry = address;
}

/** Which expected request a message answers, or -1 if it is for someone else. */
function requestIndex(reader: Reader, at: usize): i32 {
  if (!reader.expectedCount || reader.options & Read.Unfiltered) return 0;
  const index = messageAt(at).sequence - reader.firstSequence;
  return index < reader.expectedCount && messageAt(at).port == reader.port ? index : -1;
}

function findOperation(id: u32, asRequest: bool): i32 {
  for (let index: u32 = 0; index < tables().operationCount; index++) {
    const operation = operationAt(index);
    const flags = operation.flags;
    if (!asRequest && flags & OperationFlag.Event && operation.eventId == id) return index;
    if (asRequest && flags & OperationFlag.Do && operation.doId == id) return index;
    if (asRequest && flags & OperationFlag.Dump && operation.dumpId == id) return index;
  }
  return asRequest ? findOperation(id, false) : -1;
}

function decodeMessage(record: usize, at: usize): bool {
  return decodeRecord(record, at + envelopeLength(), at + messageAt(at).length);
}

function emitObject(reader: Reader, index: u32, record: usize): void {
  addEntry(EntryKind.Message, index, record, 0);
  result().messageCount++;
  if (!(reader.options & Read.Json)) return;
  if (!reader.expectedCount) {
    putLiteral('{"name":');
    putJsonName(stringAt(operationAt(index).name));
    putLiteral(',"msg":');
    putRecord(record, true);
    putLiteral("}\n");
  } else if (reader.options & Read.Dump) {
    putByte(reader.objectCount ? 0x2c : 0x5b);
    reader.objectCount = 1;
    putRecord(record, true);
  } else {
    putRecord(record, true);
    putByte(0x0a);
  }
}

function emitUnknown(reader: Reader, at: usize): void {
  const payload = at + envelopeLength();
  const length = messageAt(at).length - envelopeLength();
  addEntry(EntryKind.UnknownMessage, messageId(at), payload, length);
  if (!(reader.options & Read.Json)) return;
  putLiteral('{"name":"unknown","msg":{"id":');
  putDecimal(messageId(at));
  putLiteral(',"bytes":');
  putHexString(payload, length, 0);
  putLiteral("}}\n");
}

function takeMessage(reader: Reader, index: i32, at: usize): bool {
  if (!reader.expectedCount) index = findOperation(messageId(at), (reader.options & Read.Requests) != 0);
  if (index < 0) {
    emitUnknown(reader, at);
    return true;
  }
  const operation = reader.expectedCount ? expectedOperation(reader, index) : index;
  const record = newRecord(layoutAt(operationAt(operation).layout));
  if (!decodeMessage(record, at)) return false;
  emitObject(reader, index, record);
  return true;
}

/** Decodes the held messages before `end` into one object. */
function releaseHeld(reader: Reader, end: usize): bool {
  if (!reader.holdsObject) return true;
  reader.holdsObject = 0;
  const record = newRecord(layoutAt(operationAt(expectedOperation(reader, 0)).layout));
  for (let at = reader.held + reader.heldStart; at < end; at = nextMessage(at)) {
    const belongs = messageAt(at).type >= NLMSG_MIN_TYPE && requestIndex(reader, at) >= 0;
    if (belongs && !decodeMessage(record, at)) return false;
  }
  emitObject(reader, 0, record);
  return true;
}

/** A message goes on with the held object unless it has the key, with another value. */
function holdMessage(reader: Reader, at: usize): bool {
  const operation = operationAt(expectedOperation(reader, 0));
  const attributes = at + envelopeLength() + align4(layoutAt(operation.layout).headerSize);
  const key = i32(operation.joinBy) >= JoinBy.Key
    ? firstOfType(attributes, at + messageAt(at).length, operation.joinBy - JoinBy.Key)
    : 0;
  if (reader.holdsObject) {
    if (!key || (reader.heldKey && samePayload(key, reader.held + reader.heldStart + reader.heldKey))) return true;
    if (!releaseHeld(reader, at)) return false;
  }
  reader.holdsObject = 1;
  reader.heldStart = at - reader.held;
  reader.heldKey = key ? key - at : 0;
  return true;
}

/** Drops what has been released, and appends the datagram. Nothing moves after this until the next call. */
function holdDatagram(reader: Reader, start: usize, length: usize): usize {
  const kept = reader.holdsObject ? reader.heldLength - reader.heldStart : 0;
  if (reader.heldStart) memory.copy(reader.held, reader.held + reader.heldStart, kept);
  reader.heldStart = 0;
  reader.heldLength = kept + align4(length);
  reader.held = resize(reader.held, usize(1) << (32 - clz(reader.heldLength)));
  memory.copy(reader.held + kept, start, length);
  return reader.held + kept;
}

function takeAck(reader: Reader, index: u32, at: usize): bool {
  const ack = readAck(at);
  if (!ack) return false;
  if (reader.options & Read.Dump) {
    reader.state |= State.Done;
    // After an error the held object may lack its end, and the JSON must not look complete.
    if (!changetype<Ack>(ack).errno) {
      if (!releaseHeld(reader, at)) return false;
      if (reader.options & Read.Json) putLiteral(reader.objectCount ? "]" : "[]");
    }
  }
  addEntry(EntryKind.Ack, index, ack, 0);
  return true;
}

function takeMessages(reader: Reader, at: usize, end: usize, joins: bool): bool {
  for (; at < end && !(reader.state & State.Done); at = nextMessage(at)) {
    if (!checkMessage(at, end)) return false;
    const index = requestIndex(reader, at);
    if (index < 0) continue;
    result().subject = index;
    const message = messageAt(at);
    if (message.flags & NLM_F_DUMP_INTR) reader.state |= State.Interrupted;
    if (message.type >= NLMSG_MIN_TYPE) {
      if (!(joins ? holdMessage(reader, at) : takeMessage(reader, index, at))) return false;
    } else if (message.type == NLMSG_ERROR || message.type == NLMSG_DONE) {
      if (!takeAck(reader, index, at)) return false;
    }
  }
  return true;
}

export function feedReader(reader: Reader, start: usize, length: usize): bool {
  const options = reader.options;
  const isDump = (options & Read.Dump) != 0;
  if (isDump && !reader.expectedCount) return fail(Fault.BadCall, "a dump's reader expects one request");
  if (options & Read.Json && options & Read.Columns) return fail(Fault.BadCall, "a reader has one output");
  if (length > usize(MAX_INPUT_BYTES) || reader.heldLength > usize(MAX_WORK_BYTES >> 2)) return failTooLarge();
  const joins = isDump && (options & Read.Join) != 0 && operationAt(expectedOperation(reader, 0)).joinBy != 0;
  if (joins) start = holdDatagram(reader, start, length);
  lastEntry = 0;
  beginText(!(options & Read.Columns), joins ? reader.heldLength : length);
  beginDecoding(joins, (options & Read.HideSecrets) != 0, !(options & Read.Json));
  const succeeded = takeMessages(reader, start, start + length, joins);
  const ended = result();
  if (!succeeded) {
    // An object's earlier pieces lie before this datagram; count from its first one then.
    if (ended.offset) ended.offset -= ended.offset < start ? reader.held : start;
    reader.holdsObject = 0;
  }
  ended.state = reader.state;
  publishText();
  for (let column: u32 = 0; succeeded && options & Read.Columns && column < reader.columnCount; column++) {
    const layout = layoutAt(operationAt(expectedOperation(reader, 0)).layout);
    putColumn(layout, load<u16>(reader.columns + (column << 1)), ended.entries, ended.messageCount);
  }
  return succeeded;
}
