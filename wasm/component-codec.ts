// The functions of core.wit's `codec` interface, over the core's own exports.

import { Ack, Entry, EntryKind, Fault, Group, Read, Span, Tables, Write } from "./abi";
import { stringEquals, stringLength } from "./bytes";
import {
  allocateForCall,
  lowerList,
  lowerOk,
  lowerString,
  lowerWord,
  returnArea,
  returnFault,
  returnOutput,
} from "./component-abi";
import {
  check_tables,
  encode,
  locate,
  make_tables_big_endian,
  reader_close,
  reader_expect,
  reader_feed,
  reader_open,
  walk,
  walk_big_endian,
} from "./index";
import { Reader } from "./reader";
import { beginCall, endCall, fail, failTooLarge, result } from "./result";
import { operationAt, stringAt, tables, useTables } from "./tables";

// @external("[export]nlwasm:core/codec@0.1.0", "[resource-new]tables")
declare function newTablesHandle(address: usize): u32;
// @external("[export]nlwasm:core/codec@0.1.0", "[resource-new]reader")
declare function newReaderHandle(address: usize): u32;

/** Before loaded tables lies the count of their users, as a host may drop them before their readers. */
const USERS: usize = 16;
/** A string and a word: a `group` or an `operation`. */
const NAMED_BYTES: usize = 12;
const ACK_BYTES: usize = 24;
const MAX_NAME_BYTES: u64 = 0x100000;

function countUsers(address: usize, change: i32): void {
  const users = load<i32>(address - USERS) + change;
  store<i32>(address - USERS, users);
  if (!users) heap.free(address - USERS);
}

/** Its index, or one past the last, which the core refuses. */
function findOperation(address: usize, name: usize, length: usize): u32 {
  useTables(address);
  let index: u32 = 0;
  while (index < tables().operationCount && !stringEquals(stringAt(operationAt(index).name), name, length)) index++;
  return index;
}

function lowerName(to: usize, offset: u32): usize {
  return lowerString(to, stringAt(offset) + 2, stringLength(stringAt(offset)));
}

function lowerGroups(to: usize, head: Tables): usize {
  const list = allocateForCall(head.groupCount * NAMED_BYTES);
  for (let index: u32 = 0; index < head.groupCount; index++) {
    const group = changetype<Group>(stringAt(head.groups) + index * offsetof<Group>());
    lowerWord(lowerName(list + index * NAMED_BYTES, group.name), group.id);
  }
  return lowerList(to, list, head.groupCount);
}

function lowerOperations(to: usize, head: Tables): usize {
  const list = allocateForCall(head.operationCount * NAMED_BYTES);
  for (let index: u32 = 0; index < head.operationCount; index++) {
    lowerWord(lowerName(list + index * NAMED_BYTES, operationAt(index).name), operationAt(index).flags & 0xf);
  }
  return lowerList(to, list, head.operationCount);
}

function lowerAcks(to: usize): usize {
  const first = changetype<Entry>(result().entries);
  let count: usize = 0;
  for (let entry = first; entry; entry = changetype<Entry>(entry.next)) count += usize(entry.kind == EntryKind.Ack);
  const list = allocateForCall(count * ACK_BYTES);
  let at = list;
  for (let entry = first; entry; entry = changetype<Entry>(entry.next)) {
    if (entry.kind != EntryKind.Ack) continue;
    const ack = changetype<Ack>(entry.value);
    at = lowerList(lowerWord(lowerWord(at, entry.index), ack.errno), ack.text, ack.textLength);
    at = lowerWord(lowerWord(at, ack.offset), ack.missing);
  }
  return lowerList(to, list, count);
}

/** Names may share their bytes, so small tables can list more text than memory holds. */
function namesFit(head: Tables): bool {
  let total: u64 = 0;
  for (let index: u32 = 0; index < head.groupCount; index++) {
    total += stringLength(stringAt(changetype<Group>(stringAt(head.groups) + index * offsetof<Group>()).name)) + 1;
  }
  for (let index: u32 = 0; index < head.operationCount; index++) {
    total += stringLength(stringAt(operationAt(index).name)) + 1;
  }
  return total <= MAX_NAME_BYTES || failTooLarge();
}

export function walkMessages(datagram: usize, length: usize): usize {
  return returnOutput(walk(datagram, length, 1), offsetof<Span>());
}

export function walkAttributes(payload: usize, length: usize): usize {
  return returnOutput(walk(payload, length, 0), offsetof<Span>());
}

export function walkBigEndianMessages(datagram: usize, length: usize): usize {
  return returnOutput(walk_big_endian(datagram, length, 1), offsetof<Span>());
}

export function walkBigEndianAttributes(payload: usize, length: usize): usize {
  return returnOutput(walk_big_endian(payload, length, 0), offsetof<Span>());
}

/** The bytes are the component's own copy, so they may be changed. */
export function loadBigEndianTables(bytes: usize, length: usize): usize {
  const fault = make_tables_big_endian(bytes, length);
  return fault ? returnFault(fault) : loadTables(bytes, length);
}

export function loadTables(bytes: usize, length: usize): usize {
  let fault = check_tables(bytes, length);
  if (!fault) fault = endCall(namesFit(tables()));
  if (fault) return returnFault(fault);
  const address = heap.alloc(USERS + length) + USERS;
  store<i32>(address - USERS, 1);
  memory.copy(address, bytes, length);
  lowerWord(lowerOk(), newTablesHandle(address));
  return returnArea();
}

export function dropTables(address: usize): void {
  countUsers(address, -1);
}

export function describeFamily(address: usize): usize {
  useTables(address);
  const head = tables();
  const to = lowerWord(lowerWord(lowerName(returnArea(), head.name), head.protocol), u32(head.isGeneric != 0));
  lowerOperations(lowerGroups(to, head), head);
  return returnArea();
}

export function encodeRequest(
  address: usize,
  name: usize,
  nameLength: usize,
  request: usize,
  length: usize,
  familyId: u32,
  flags: u32,
  sequence: u32,
  isDump: u32,
): usize {
  const operation = findOperation(address, name, nameLength);
  const options = isDump ? Write.Dump : 0;
  return returnOutput(encode(address, operation, options, familyId, flags, sequence, request, length), 1);
}

export function locateAttribute(
  address: usize,
  name: usize,
  nameLength: usize,
  request: usize,
  length: usize,
  offset: u32,
  missing: u32,
): usize {
  const fault = locate(address, findOperation(address, name, nameLength), 0, request, length, offset, missing);
  if (fault) return returnFault(fault);
  lowerString(lowerOk(), result().output, result().outputLength);
  return returnArea();
}

export function openReader(address: usize, options: u32, port: u32): u32 {
  countUsers(address, 1);
  // read-options lists Read's flags from Dump up.
  return newReaderHandle(reader_open(address, Read.Json | (options * Read.Dump), port));
}

export function dropReader(reader: usize): void {
  countUsers(changetype<Reader>(reader).tables, -1);
  reader_close(reader);
}

export function expectReply(reader: usize, name: usize, nameLength: usize, sequence: u32): usize {
  beginCall();
  const operation = findOperation(changetype<Reader>(reader).tables, name, nameLength);
  if (reader_expect(reader, operation, sequence)) {
    const why = operation < tables().operationCount
      ? "sequence numbers must be consecutive, and a dump has one request"
      : "no such operation";
    return returnFault(endCall(fail(Fault.BadCall, why)));
  }
  lowerOk();
  return returnArea();
}

export function feedDatagram(reader: usize, datagram: usize, length: usize): usize {
  const fault = reader_feed(reader, datagram, length);
  if (fault) return returnFault(fault);
  lowerWord(lowerAcks(lowerString(lowerOk(), result().output, result().outputLength)), result().state);
  return returnArea();
}
