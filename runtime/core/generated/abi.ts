// Generated from wasm/ by `npm run generate`. Do not edit.

/** Where each member of a record starts, and where the record ends. */
export type Offsets<T> = { readonly [Member in keyof T]: number } & { readonly END: number };

export const ABI_VERSION = 1;
/** "NLWT", read as a little-endian word. */
export const TABLES_MAGIC = 0x54574c4e;
export const TABLES_VERSION = 1;
/** The format of tables for a big-endian kernel. Their own records are those of format 1, and little-endian. */
export const BIG_ENDIAN_TABLES_VERSION = 2;
/** Tables end in this many zeros, so that a name can be copied by whole words. */
export const TABLES_SLACK = 16;
/** A string is a u16 length and UTF-8 bytes. This bit of the length says that JSON must escape some of them. */
export const STRING_NEEDS_ESCAPES = 0x8000;

export const MAX_INPUT_BYTES = 0x1000000;
export const MAX_WORK_BYTES = 0x10000000;
export const MAX_DEPTH = 48;
/** The kernel's MAX_POLICY_RECURSION_DEPTH: the message and nine nests. */
export const MAX_REQUEST_DEPTH = 10;

export enum Fault {
  None = 0,
  Malformed = 1,
  Policy = 2,
  UnknownKey = 3,
  UnknownName = 4,
  BadTables = 5,
  BadCall = 6,
  TooLarge = 7,
}

/** What the last call produced. It lies at a fixed address, and what it points to lasts until the next call. */
export interface Result {
  output: number;
  outputLength: number;
  entries: number;
  messageCount: number;
  state: number;
  path: number;
  pathLength: number;
  offset: number;
  subject: number;
  text: number;
  textLength: number;
}
export const Result: Offsets<Result> = { output: 0, outputLength: 4, entries: 8, messageCount: 12, state: 16, path: 20, pathLength: 24, offset: 28, subject: 32, text: 36, textLength: 40, END: 44 };
export function readResult(view: DataView, at: number): Result {
  return {
    output: view.getUint32(at + 0, true),
    outputLength: view.getUint32(at + 4, true),
    entries: view.getUint32(at + 8, true),
    messageCount: view.getUint32(at + 12, true),
    state: view.getUint32(at + 16, true),
    path: view.getUint32(at + 20, true),
    pathLength: view.getUint32(at + 24, true),
    offset: view.getUint32(at + 28, true),
    subject: view.getUint32(at + 32, true),
    text: view.getUint32(at + 36, true),
    textLength: view.getUint32(at + 40, true),
  };
}

export enum State {
  Done = 1,
  Interrupted = 2,
}

export enum Read {
  Json = 1,
  Columns = 2,
  Dump = 4,
  Join = 8,
  /** Take every message, whatever its sequence number and port. */
  Unfiltered = 16,
  /** The messages are requests. Without expected requests, their ids are looked up among requests first. */
  Requests = 32,
  HideSecrets = 64,
}

export enum Write {
  /** The request is a Token and names are JavaScript's keys, rather than ynl JSON and the spec's names. */
  Tokens = 1,
  Dump = 2,
}

export enum EntryKind {
  Message = 0,
  Ack = 1,
  UnknownMessage = 2,
}

export interface Entry {
  next: number;
  kind: number;
  index: number;
  value: number;
  length: number;
}
export const Entry: Offsets<Entry> = { next: 0, kind: 4, index: 8, value: 12, length: 16, END: 20 };
export function readEntry(view: DataView, at: number): Entry {
  return {
    next: view.getUint32(at + 0, true),
    kind: view.getUint32(at + 4, true),
    index: view.getUint32(at + 8, true),
    value: view.getUint32(at + 12, true),
    length: view.getUint32(at + 16, true),
  };
}

export interface Ack {
  errno: number;
  text: number;
  textLength: number;
  offset: number;
  missing: number;
}
export const Ack: Offsets<Ack> = { errno: 0, text: 4, textLength: 8, offset: 12, missing: 16, END: 20 };
export function readAck(view: DataView, at: number): Ack {
  return {
    errno: view.getUint32(at + 0, true),
    text: view.getUint32(at + 4, true),
    textLength: view.getUint32(at + 8, true),
    offset: view.getUint32(at + 12, true),
    missing: view.getUint32(at + 16, true),
  };
}

/** A message or an attribute, as `walk` lists them. Its offset and length include its header. */
export interface Span {
  offset: number;
  length: number;
  type: number;
  flags: number;
}
export const Span: Offsets<Span> = { offset: 0, length: 4, type: 8, flags: 10, END: 12 };
export function readSpan(view: DataView, at: number): Span {
  return {
    offset: view.getUint32(at + 0, true),
    length: view.getUint32(at + 4, true),
    type: view.getUint16(at + 8, true),
    flags: view.getUint16(at + 10, true),
  };
}


export const MAX_DESCRIPTOR_BYTES = 0x10000;

/** Its DescriptorFields follow it. */
export interface DescriptorLayout {
  size: number;
  fieldCount: number;
}
export const DescriptorLayout: Offsets<DescriptorLayout> = { size: 0, fieldCount: 4, END: 8 };
export function readDescriptorLayout(view: DataView, at: number): DescriptorLayout {
  return {
    size: view.getUint32(at + 0, true),
    fieldCount: view.getUint32(at + 4, true),
  };
}

export interface DescriptorField {
  mask: bigint;
  offset: number;
  width: number;
  isBigEndian: number;
  isSigned: number;
}
export const DescriptorField: Offsets<DescriptorField> = { mask: 0, offset: 8, width: 12, isBigEndian: 14, isSigned: 15, END: 16 };
export function readDescriptorField(view: DataView, at: number): DescriptorField {
  return {
    mask: view.getBigUint64(at + 0, true),
    offset: view.getUint32(at + 8, true),
    width: view.getUint16(at + 12, true),
    isBigEndian: view.getUint8(at + 14),
    isSigned: view.getUint8(at + 15),
  };
}

/** Little-endian integers, back to back. */
export interface DescriptorColumn {
  address: number;
  width: number;
  isSigned: number;
}
export const DescriptorColumn: Offsets<DescriptorColumn> = { address: 0, width: 4, isSigned: 6, END: 8 };
export function readDescriptorColumn(view: DataView, at: number): DescriptorColumn {
  return {
    address: view.getUint32(at + 0, true),
    width: view.getUint16(at + 4, true),
    isSigned: view.getUint16(at + 6, true),
  };
}


export interface Tables {
  magic: number;
  version: number;
  length: number;
  checksum: number;
  name: number;
  protocol: number;
  isGeneric: number;
  familyVersion: number;
  operations: number;
  operationCount: number;
  groups: number;
  groupCount: number;
  layouts: number;
  layoutCount: number;
  fields: number;
  fieldCount: number;
  choiceLists: number;
  choiceListCount: number;
  choices: number;
  choiceCount: number;
  limits: number;
  limitCount: number;
}
export const Tables: Offsets<Tables> = { magic: 0, version: 4, length: 8, checksum: 12, name: 16, protocol: 20, isGeneric: 22, familyVersion: 23, operations: 24, operationCount: 28, groups: 32, groupCount: 36, layouts: 40, layoutCount: 44, fields: 48, fieldCount: 52, choiceLists: 56, choiceListCount: 60, choices: 64, choiceCount: 68, limits: 72, limitCount: 76, END: 80 };
export function readTables(view: DataView, at: number): Tables {
  return {
    magic: view.getUint32(at + 0, true),
    version: view.getUint32(at + 4, true),
    length: view.getUint32(at + 8, true),
    checksum: view.getUint32(at + 12, true),
    name: view.getUint32(at + 16, true),
    protocol: view.getUint16(at + 20, true),
    isGeneric: view.getUint8(at + 22),
    familyVersion: view.getUint8(at + 23),
    operations: view.getUint32(at + 24, true),
    operationCount: view.getUint32(at + 28, true),
    groups: view.getUint32(at + 32, true),
    groupCount: view.getUint32(at + 36, true),
    layouts: view.getUint32(at + 40, true),
    layoutCount: view.getUint32(at + 44, true),
    fields: view.getUint32(at + 48, true),
    fieldCount: view.getUint32(at + 52, true),
    choiceLists: view.getUint32(at + 56, true),
    choiceListCount: view.getUint32(at + 60, true),
    choices: view.getUint32(at + 64, true),
    choiceCount: view.getUint32(at + 68, true),
    limits: view.getUint32(at + 72, true),
    limitCount: view.getUint32(at + 76, true),
  };
}

export enum OperationFlag {
  Do = 1,
  Dump = 2,
  Replies = 4,
  Event = 8,
  /** Its replies have the layout of the next operation. */
  ReplyFollows = 16,
}

/** Which pieces make one object. From Key up, the excess is the type of the attribute that identifies it. */
export enum JoinBy {
  Nothing = 0,
  Appending = 1,
  Index = 2,
  Key = 3,
}

export interface Operation {
  name: number;
  dumpDefaults: number;
  layout: number;
  flags: number;
  doId: number;
  dumpId: number;
  eventId: number;
  joinBy: number;
}
export const Operation: Offsets<Operation> = { name: 0, dumpDefaults: 4, layout: 8, flags: 10, doId: 12, dumpId: 14, eventId: 16, joinBy: 18, END: 20 };
export function readOperation(view: DataView, at: number): Operation {
  return {
    name: view.getUint32(at + 0, true),
    dumpDefaults: view.getUint32(at + 4, true),
    layout: view.getUint16(at + 8, true),
    flags: view.getUint16(at + 10, true),
    doId: view.getUint16(at + 12, true),
    dumpId: view.getUint16(at + 14, true),
    eventId: view.getUint16(at + 16, true),
    joinBy: view.getUint16(at + 18, true),
  };
}

export interface Group {
  name: number;
  id: number;
}
export const Group: Offsets<Group> = { name: 0, id: 4, END: 8 };
export function readGroup(view: DataView, at: number): Group {
  return {
    name: view.getUint32(at + 0, true),
    id: view.getUint32(at + 4, true),
  };
}

/** A struct, a set of attributes, or one after the other. Its fields are indexes, then members, then attributes by id. */
export interface Layout {
  plainMembers: bigint;
  firstField: number;
  indexEnd: number;
  memberEnd: number;
  fieldCount: number;
  headerSize: number;
  hasAttributes: number;
}
export const Layout: Offsets<Layout> = { plainMembers: 0, firstField: 8, indexEnd: 12, memberEnd: 14, fieldCount: 16, headerSize: 18, hasAttributes: 20, END: 24 };
export function readLayout(view: DataView, at: number): Layout {
  return {
    plainMembers: view.getBigUint64(at + 0, true),
    firstField: view.getUint32(at + 8, true),
    indexEnd: view.getUint16(at + 12, true),
    memberEnd: view.getUint16(at + 14, true),
    fieldCount: view.getUint16(at + 16, true),
    headerSize: view.getUint16(at + 18, true),
    hasAttributes: view.getUint32(at + 20, true),
  };
}

export enum Kind {
  Unsigned = 0,
  Signed = 1,
  Flag = 2,
  String = 3,
  Binary = 4,
  Nest = 5,
  SubMessage = 6,
}

export enum Shape {
  Single = 0,
  /** Each element is an attribute, whose type is an index. */
  Indexed = 1,
  /** Elements of one size, back to back. */
  Packed = 2,
  /** Each element starts with its own u16 length, as an rtnexthop does. */
  Prefixed = 3,
}

/** From Mac up, the value is text. */
export enum Hint {
  None = 0,
  Hex = 1,
  Mac = 2,
  Ip = 3,
  Uuid = 4,
}

export enum FieldFlag {
  Multi = 1,
  BigEndian = 2,
  AsFlags = 4,
  Bitfield = 8,
  Secret = 16,
  /** Padding or an unused id: skipped when empty, and refused in requests. */
  Reserved = 32,
  Selector = 64,
  /** An earlier field has the same id, and is the one that replies use. */
  WriteOnly = 128,
  /** Little-endian under every kernel. */
  LittleEndian = 256,
}

/** The `mask` of Limits zero, which no field uses, in tables whose compiler knew `FieldFlag.LittleEndian`. */
export const MARKS_LITTLE_ENDIAN = 1;

/** A field with any of these has no `plainWidth`. */
export const NOT_PLAIN = ~(FieldFlag.Selector | FieldFlag.Bitfield);

export interface Field {
  name: number;
  key: number;
  selector: number;
  id: number;
  size: number;
  target: number;
  limits: number;
  twin: number;
  joinBy: number;
  flags: number;
  kind: number;
  shape: number;
  hint: number;
  width: number;
  plainWidth: number;
}
export const Field: Offsets<Field> = { name: 0, key: 4, selector: 8, id: 12, size: 14, target: 16, limits: 18, twin: 20, joinBy: 22, flags: 24, kind: 26, shape: 27, hint: 28, width: 29, plainWidth: 30, END: 32 };
export function readField(view: DataView, at: number): Field {
  return {
    name: view.getUint32(at + 0, true),
    key: view.getUint32(at + 4, true),
    selector: view.getUint32(at + 8, true),
    id: view.getUint16(at + 12, true),
    size: view.getUint16(at + 14, true),
    target: view.getUint16(at + 16, true),
    limits: view.getUint16(at + 18, true),
    twin: view.getUint16(at + 20, true),
    joinBy: view.getUint16(at + 22, true),
    flags: view.getUint16(at + 24, true),
    kind: view.getUint8(at + 26),
    shape: view.getUint8(at + 27),
    hint: view.getUint8(at + 28),
    width: view.getUint8(at + 29),
    plainWidth: view.getUint16(at + 30, true),
  };
}

export interface ChoiceList {
  first: number;
  count: number;
}
export const ChoiceList: Offsets<ChoiceList> = { first: 0, count: 4, END: 8 };
export function readChoiceList(view: DataView, at: number): ChoiceList {
  return {
    first: view.getUint32(at + 0, true),
    count: view.getUint32(at + 4, true),
  };
}

/** An enum's entry, a flag with its bit index, or a format. The format with an empty name is the default. */
export interface Choice {
  value: bigint;
  name: number;
  layout: number;
}
export const Choice: Offsets<Choice> = { value: 0, name: 8, layout: 12, END: 16 };
export function readChoice(view: DataView, at: number): Choice {
  return {
    value: view.getBigUint64(at + 0, true),
    name: view.getUint32(at + 8, true),
    layout: view.getUint32(at + 12, true),
  };
}

export interface Limits {
  min: bigint;
  max: bigint;
  mask: bigint;
  minLength: number;
  maxLength: number;
}
export const Limits: Offsets<Limits> = { min: 0, max: 8, mask: 16, minLength: 24, maxLength: 28, END: 32 };
export function readLimits(view: DataView, at: number): Limits {
  return {
    min: view.getBigUint64(at + 0, true),
    max: view.getBigUint64(at + 8, true),
    mask: view.getBigUint64(at + 16, true),
    minLength: view.getUint32(at + 24, true),
    maxLength: view.getUint32(at + 28, true),
  };
}


/**
 * Bytes (address, length), a record (address, IS_RECORD), an IPv4 address (its octets, IS_IPV4), a list (first Item,
 * last Item), or a run of u32 (address, length | IS_WORDS).
 */
export interface Slot {
  address: number;
  length: number;
}
export const Slot: Offsets<Slot> = { address: 0, length: 4, END: 8 };
export function readSlot(view: DataView, at: number): Slot {
  return {
    address: view.getUint32(at + 0, true),
    length: view.getUint32(at + 4, true),
  };
}

export const IS_RECORD = 0x3fffffff;
export const IS_IPV4 = 0x3ffffffe;
export const IS_WORDS = 1;

export interface Item {
  address: number;
  length: number;
  next: number;
  type: number;
  link: number;
  reserved: number;
}
export const Item: Offsets<Item> = { address: 0, length: 4, next: 8, type: 12, link: 16, reserved: 20, END: 24 };
export function readItem(view: DataView, at: number): Item {
  return {
    address: view.getUint32(at + 0, true),
    length: view.getUint32(at + 4, true),
    next: view.getUint32(at + 8, true),
    type: view.getUint32(at + 12, true),
    link: view.getUint32(at + 16, true),
    reserved: view.getUint32(at + 20, true),
  };
}

export enum TokenKind {
  Float = 0,
  Unsigned = 1,
  Negative = 2,
  /** An integer beyond 64 bits. */
  Huge = 3,
  False = 4,
  True = 5,
  String = 6,
  Bytes = 7,
  Array = 8,
  Object = 9,
  Other = 10,
}

/** One value of a request. A number fills the first eight bytes; a container's address is its first child. */
export interface Token {
  address: number;
  length: number;
  kind: number;
  key: number;
  next: number;
  reserved: number;
}
export const Token: Offsets<Token> = { address: 0, length: 4, kind: 8, key: 12, next: 16, reserved: 20, END: 24 };
export function readToken(view: DataView, at: number): Token {
  return {
    address: view.getUint32(at + 0, true),
    length: view.getUint32(at + 4, true),
    kind: view.getUint32(at + 8, true),
    key: view.getUint32(at + 12, true),
    next: view.getUint32(at + 16, true),
    reserved: view.getUint32(at + 20, true),
  };
}
