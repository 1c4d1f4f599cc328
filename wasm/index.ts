// The core's exports. docs/reference/core.md is their manual.

import { ABI_VERSION, DescriptorLayout, Fault, MAX_INPUT_BYTES, MAX_WORK_BYTES, OperationFlag, Write } from "./abi";
import { readAddress } from "./address";
import { useByteOrder } from "./byte-order";
import { buildDescriptors, checkLayout, parseDescriptors } from "./descriptor";
import { encodeMessage } from "./encode";
import { readJson } from "./json-reader";
import { locate as locateInRequest } from "./locate";
import { tokenAt } from "./policy";
import { addColumn, closeReader, expectRequest, feedReader, openReader, Reader } from "./reader";
import { beginCall, endCall, fail, failTooLarge, result, RESULT_ADDRESS } from "./result";
import { putSpans } from "./spans";
import { checkTables } from "./table-check";
import { makeBigEndian } from "./table-order";
import { operationAt, tables, useTables } from "./tables";

function beginWithOperation(tablesAddress: usize, operation: u32, inputLength: usize): bool {
  beginCall();
  useTables(tablesAddress);
  if (inputLength > usize(MAX_INPUT_BYTES >> 1)) return failTooLarge();
  return operation < tables().operationCount || fail(Fault.BadCall, "no such operation");
}

function enter(reader: usize): Reader {
  useTables(changetype<Reader>(reader).tables);
  return changetype<Reader>(reader);
}

function walkIn(big: bool, bytes: usize, length: usize, ofMessages: u32): Fault {
  beginCall();
  useByteOrder(big);
  return endCall(length > usize(MAX_INPUT_BYTES) ? failTooLarge() : putSpans(bytes, length, ofMessages != 0));
}

export function abi_version(): u32 {
  return ABI_VERSION;
}

export function result_address(): usize {
  return RESULT_ADDRESS;
}

export function allocate(size: usize): usize {
  return size > usize(MAX_WORK_BYTES) ? 0 : heap.alloc(size);
}

export function release(address: usize): void {
  heap.free(address);
}

export function check_tables(address: usize, length: usize): Fault {
  beginCall();
  return endCall(checkTables(address, length));
}

export function make_tables_big_endian(address: usize, length: usize): Fault {
  beginCall();
  // Checked afterwards too, as the strings of forged tables may lie among their fields.
  return endCall(checkTables(address, length) && makeBigEndian() && checkTables(address, length));
}

export function encode(
  tablesAddress: usize,
  operation: u32,
  options: u32,
  familyId: u32,
  flags: u32,
  sequence: u32,
  request: usize,
  length: usize,
): Fault {
  if (!beginWithOperation(tablesAddress, operation, length)) return endCall(false);
  const isDump = (options & Write.Dump) != 0;
  const isJson = !(options & Write.Tokens);
  if (isDump && !(operationAt(operation).flags & OperationFlag.Dump)) {
    return endCall(fail(Fault.BadCall, "has no dump"));
  }
  const root = isJson ? readJson(request, length) : request;
  return endCall(
    root != 0 && encodeMessage(operationAt(operation), tokenAt(root), isJson, isDump, familyId, flags, sequence),
  );
}

export function locate(
  tablesAddress: usize,
  operation: u32,
  options: u32,
  request: usize,
  length: usize,
  offset: u32,
  missing: u32,
): Fault {
  const located = beginWithOperation(tablesAddress, operation, length) &&
    locateInRequest(operationAt(operation), request, length, offset, missing, (options & Write.Tokens) != 0);
  result().offset = 0;
  return endCall(located);
}

export function read_address(text: usize, length: usize): Fault {
  beginCall();
  return endCall(readAddress(text, length));
}

export function walk(bytes: usize, length: usize, ofMessages: u32): Fault {
  return walkIn(false, bytes, length, ofMessages);
}

export function walk_big_endian(bytes: usize, length: usize, ofMessages: u32): Fault {
  return walkIn(true, bytes, length, ofMessages);
}

export function reader_open(tablesAddress: usize, options: u32, port: u32): usize {
  return changetype<usize>(openReader(tablesAddress, options, port));
}

export function reader_expect(reader: usize, operation: u32, sequence: u32): Fault {
  return expectRequest(enter(reader), operation, sequence) ? Fault.None : Fault.BadCall;
}

export function reader_column(reader: usize, position: u32): Fault {
  return addColumn(enter(reader), position) ? Fault.None : Fault.BadCall;
}

export function reader_feed(reader: usize, datagram: usize, length: usize): Fault {
  beginCall();
  return endCall(feedReader(enter(reader), datagram, length));
}

export function reader_close(reader: usize): void {
  closeReader(changetype<Reader>(reader));
}

export function check_descriptor_layout(layout: usize, length: usize): Fault {
  beginCall();
  return endCall(checkLayout(changetype<DescriptorLayout>(layout), length));
}

export function build_descriptors(layout: usize, columns: usize, count: usize, target: usize): Fault {
  beginCall();
  return endCall(buildDescriptors(changetype<DescriptorLayout>(layout), columns, count, target));
}

export function parse_descriptors(layout: usize, columns: usize, count: usize, source: usize): Fault {
  beginCall();
  return endCall(parseDescriptors(changetype<DescriptorLayout>(layout), columns, count, source));
}
