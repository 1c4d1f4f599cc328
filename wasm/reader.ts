// Follows what the kernel sends: the replies to some requests, a dump, or events. It decides what belongs, when it
// is over, and which messages make one object.

import {
  Ack,
  Entry,
  EntryKind,
  Fault,
  JoinBy,
  Layout,
  MAX_INPUT_BYTES,
  MAX_WORK_BYTES,
  OperationFlag,
  Read,
  State,
} from "./abi";
import { allocate, arenaMark, rewindArena } from "./arena";
import { failOtherOrder, isBigEndian } from "./byte-order";
import { align4 } from "./bytes";
import { beginColumns, fillRow, isColumn, putColumns } from "./columns";
import { beginDecoding, decodeRecord } from "./decode";
import { Addresses, beginText, publishText } from "./decode-scalar";
import {
  areMessagesOfOtherOrder,
  checkMessage,
  countMessages,
  envelopeLength,
  messageAt,
  messageId,
  nextMessage,
  NLM_F_DUMP_INTR,
  NLMSG_DONE,
  NLMSG_ERROR,
  NLMSG_MIN_TYPE,
  readAck,
  swapHeaders,
  withReadableHeaders,
} from "./framing";
import { beginDumpJson, putDumpedObject, putFromModel } from "./json-dump";
import { putJsonName } from "./json-string";
import { putDecimal, putHexString, putRecord } from "./json-writer";
import { putLiteral } from "./output";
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
  hasWritten: u32;
}

let lastEntry: usize = 0;
/** Of the dump that is being fed. */
let dumpLayout: usize = 0;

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
  if (operationAt(operation).flags & OperationFlag.ReplyFollows && !(reader.options & Read.Requests)) operation++;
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

// @inline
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
// @inline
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

/** With columns there is no record, and the object is the next row. */
// @inline
function beginDumped(options: u32): usize {
  return options & Read.Columns ? 0 : newRecord(changetype<Layout>(dumpLayout));
}

// @inline
function decodeDumped(record: usize, at: usize, envelope: usize): bool {
  const end = at + messageAt(at).length;
  return record ? decodeRecord(record, at + envelope, end) : fillRow(result().messageCount, at + envelope, end);
}

// @inline
function endDumped(reader: Reader, record: usize, start: usize, length: usize): void {
  result().messageCount++;
  if (reader.options & Read.Json) {
    putDumpedObject(record, changetype<Layout>(dumpLayout), start, length, !reader.hasWritten);
    reader.hasWritten = 1;
  } else if (record) {
    addEntry(EntryKind.Message, 0, record, 0);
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

/** A request that has no reply is answered only by its echo, and nftables sends the end of the commit along with it. */
function isStrayEvent(reader: Reader, operation: u32, at: usize): bool {
  const asked = operationAt(operation);
  const hasNoReply =
    (asked.flags & (OperationFlag.Do | OperationFlag.Dump | OperationFlag.Replies)) == OperationFlag.Do;
  if (!hasNoReply || reader.options & Read.Unfiltered) return false;
  const event = findOperation(messageId(at), false);
  return event >= 0 && !(operationAt(event).flags & OperationFlag.Do) && operationAt(event).layout != asked.layout;
}

function takeMessage(reader: Reader, index: i32, at: usize): bool {
  if (!reader.expectedCount) index = findOperation(messageId(at), (reader.options & Read.Requests) != 0);
  if (index < 0) {
    emitUnknown(reader, at);
    return true;
  }
  const operation = reader.expectedCount ? expectedOperation(reader, index) : index;
  if (reader.expectedCount && isStrayEvent(reader, operation, at)) return true;
  const record = newRecord(layoutAt(operationAt(operation).layout));
  if (!decodeRecord(record, at + envelopeLength(), at + messageAt(at).length)) return false;
  addEntry(EntryKind.Message, index, record, messageAt(at).flags);
  result().messageCount++;
  if (!(reader.options & Read.Json)) return true;
  if (!reader.expectedCount) {
    putLiteral('{"name":');
    putJsonName(stringAt(operationAt(index).name));
    putLiteral(',"msg":');
  }
  putRecord(record, true);
  putLiteral(reader.expectedCount ? "\n" : "}\n");
  return true;
}

/** Decodes the held messages before `end` into one object. */
function releaseHeld(reader: Reader, end: usize): bool {
  if (!reader.holdsObject) return true;
  reader.holdsObject = 0;
  const record = beginDumped(reader.options);
  for (let at = reader.held + reader.heldStart; at < end; at = nextMessage(at)) {
    const belongs = messageAt(at).type >= NLMSG_MIN_TYPE && requestIndex(reader, at) >= 0;
    if (belongs && !decodeDumped(record, at, envelopeLength())) return false;
  }
  endDumped(reader, record, 0, 0);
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
  if (isBigEndian) swapHeaders(reader.held + kept, reader.held + kept + length);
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
      if (reader.options & Read.Json) putLiteral(reader.hasWritten ? "]" : "[]");
    }
  }
  addEntry(EntryKind.Ack, index, ack, 0);
  return true;
}

function takeOther(reader: Reader, index: i32, at: usize, joins: bool): bool {
  const type = messageAt(at).type;
  result().subject = index;
  if (type >= NLMSG_MIN_TYPE) return joins ? holdMessage(reader, at) : takeMessage(reader, index, at);
  return (type != NLMSG_ERROR && type != NLMSG_DONE) || takeAck(reader, index, at);
}

function takeMessages(reader: Reader, at: usize, end: usize, joins: bool): bool {
  const envelope = envelopeLength();
  const options = reader.options;
  const streams = options & Read.Dump && !joins;
  for (; at < end && !(reader.state & State.Done); at = nextMessage(at)) {
    if (!checkMessage(at, end, envelope)) return false;
    const index = requestIndex(reader, at);
    if (index < 0) continue;
    if (messageAt(at).flags & NLM_F_DUMP_INTR) reader.state |= State.Interrupted;
    if (streams && messageAt(at).type >= NLMSG_MIN_TYPE) {
      const length = messageAt(at).length - envelope;
      if (options & Read.Json && putFromModel(at + envelope, length)) {
        result().messageCount++;
        continue;
      }
      const mark = arenaMark();
      const record = beginDumped(options);
      if (!decodeDumped(record, at, envelope)) return false;
      endDumped(reader, record, at + envelope, length);
      // JSON is done with the record, and using its memory again keeps it in the processor's cache.
      if (options & Read.Json) rewindArena(mark);
    } else if (!takeOther(reader, index, at, joins)) {
      return false;
    }
  }
  return true;
}

export function feedReader(reader: Reader, datagram: usize, length: usize): bool {
  const options = reader.options;
  const isDump = (options & Read.Dump) != 0;
  if (isDump && !reader.expectedCount) return fail(Fault.BadCall, "a dump's reader expects one request");
  const makesColumns = (options & Read.Columns) != 0;
  if (makesColumns && (options & Read.Json || !isDump)) return fail(Fault.BadCall, "columns are a dump's only output");
  if (length > usize(MAX_INPUT_BYTES) || reader.heldLength > usize(MAX_WORK_BYTES >> 2)) return failTooLarge();
  const joins = isDump && (options & Read.Join) != 0 && operationAt(expectedOperation(reader, 0)).joinBy != 0;
  const start = joins ? holdDatagram(reader, datagram, length) : withReadableHeaders(datagram, length);
  lastEntry = 0;
  const available = joins ? reader.heldLength : length;
  beginText(
    makesColumns ? Addresses.AsBytes : options & Read.Json ? Addresses.AsText : Addresses.AsTextButIpv4,
    available,
  );
  if (isDump) dumpLayout = changetype<usize>(layoutAt(operationAt(expectedOperation(reader, 0)).layout));
  if (isDump && options & Read.Json) beginDumpJson();
  if (makesColumns) {
    // One more row than there are messages, for an object that was held.
    const mostRows = countMessages(start, start + length) + 1;
    if (u64(mostRows + 8) * 9 * reader.columnCount > u64(MAX_WORK_BYTES)) return failTooLarge();
    beginColumns(changetype<Layout>(dumpLayout), reader.columns, reader.columnCount, mostRows);
  }
  beginDecoding(joins, (options & Read.HideSecrets) != 0, !(options & Read.Json));
  const succeeded = takeMessages(reader, start, start + length, joins);
  const ended = result();
  if (!succeeded) {
    // An object's earlier pieces lie before this datagram; count from its first one then.
    if (ended.offset) ended.offset -= ended.offset < start ? reader.held : start;
    reader.holdsObject = 0;
    if (areMessagesOfOtherOrder(datagram, length)) failOtherOrder();
  }
  ended.state = reader.state;
  publishText();
  if (succeeded && makesColumns) putColumns(reader.columnCount, ended.messageCount);
  return succeeded;
}
