// Every number and record that the core shares with a host. The build writes TypeScript's and C's copies of this file,
// so it holds only constants, enums and classes of integers with no implicit padding.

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

export const enum Fault {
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
@unmanaged
export class Result {
  /** Bytes, JSON or columns; after a fault, the reason. */
  output: u32;
  outputLength: u32;
  /** The first Entry. */
  entries: u32;
  messageCount: u32;
  state: u32;
  /** After a fault: a JSON array of the names and indexes that lead to it. */
  path: u32;
  pathLength: u32;
  /** After a fault: where in the input. */
  offset: u32;
  /** After a fault: the Layout that lacks a key, the Field that lacks a name, or the request whose reply is bad. */
  subject: u32;
  /** The ASCII text that a tape's strings point into. */
  text: u32;
  textLength: u32;
}

export const enum State {
  Done = 1,
  Interrupted = 2,
}

export const enum Read {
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

export const enum Write {
  /** The request is a Token and names are JavaScript's keys, rather than ynl JSON and the spec's names. */
  Tokens = 1,
  Dump = 2,
}

export const enum EntryKind {
  Message = 0,
  Ack = 1,
  UnknownMessage = 2,
}

@unmanaged
export class Entry {
  next: u32;
  kind: u32;
  /** The expected request that this answers; where none is expected, the operation. For an unknown message, its id. */
  index: u32;
  /** A tape record, an Ack, or an unknown message's payload. */
  value: u32;
  /** Of an unknown message's payload. For a message outside a dump, the flags of its header. */
  length: u32;
}

@unmanaged
export class Ack {
  errno: u32;
  text: u32;
  textLength: u32;
  /** Where in the request the bad attribute lies, or the nest that lacks one. Zero for neither, or the top level. */
  offset: u32;
  /** The missing attribute's type plus one, or zero. */
  missing: u32;
}

/** A message or an attribute, as `walk` lists them. Its offset and length include its header. */
@unmanaged
export class Span {
  offset: u32;
  length: u32;
  type: u16;
  /** A message's flags, or the two top bits of an attribute's type, in their place. */
  flags: u16;
}

// Descriptors. descriptor.ts says how these records are used.

export const MAX_DESCRIPTOR_BYTES = 0x10000;

/** Its DescriptorFields follow it. */
@unmanaged
export class DescriptorLayout {
  /** Of one descriptor, in bytes. */
  size: u32;
  fieldCount: u32;
}

@unmanaged
export class DescriptorField {
  /** One run of bits within the word. */
  mask: u64;
  /** Where the word starts in the descriptor, in bytes. */
  offset: u32;
  /** The word's size: 2, 4 or 8. */
  width: u16;
  isBigEndian: u8;
  isSigned: u8;
}

/** Little-endian integers, back to back. */
@unmanaged
export class DescriptorColumn {
  address: u32;
  /** An element's size: 1, 2, 4 or 8. */
  width: u16;
  isSigned: u16;
}

// Tables. Offsets count from their first byte.

@unmanaged
export class Tables {
  magic: u32;
  version: u32;
  length: u32;
  /** FNV-1a of all that follows it. */
  checksum: u32;
  name: u32;
  protocol: u16;
  isGeneric: u8;
  familyVersion: u8;
  operations: u32;
  operationCount: u32;
  groups: u32;
  groupCount: u32;
  layouts: u32;
  layoutCount: u32;
  fields: u32;
  fieldCount: u32;
  choiceLists: u32;
  choiceListCount: u32;
  choices: u32;
  choiceCount: u32;
  limits: u32;
  limitCount: u32;
}

export const enum OperationFlag {
  Do = 1,
  Dump = 2,
  Replies = 4,
  Event = 8,
  /** Its replies have the layout of the next operation. */
  ReplyFollows = 16,
}

/** Which pieces make one object. From Key up, the excess is the type of the attribute that identifies it. */
export const enum JoinBy {
  Nothing = 0,
  Appending = 1,
  Index = 2,
  Key = 3,
}

@unmanaged
export class Operation {
  name: u32;
  /** ynl JSON of attributes that a dump request holds unless it gives them itself. */
  dumpDefaults: u32;
  layout: u16;
  flags: u16;
  doId: u16;
  dumpId: u16;
  eventId: u16;
  joinBy: u16;
}

@unmanaged
export class Group {
  name: u32;
  /** Zero where only the running kernel knows it. */
  id: u32;
}

/** A struct, a set of attributes, or one after the other. Its fields are indexes, then members, then attributes by id. */
@unmanaged
export class Layout {
  /** A bit for each member that has a `plainWidth`, which only the first 64 fields can. */
  plainMembers: u64;
  firstField: u32;
  indexEnd: u16;
  memberEnd: u16;
  fieldCount: u16;
  headerSize: u16;
  hasAttributes: u32;
}

export const enum Kind {
  Unsigned = 0,
  Signed = 1,
  Flag = 2,
  String = 3,
  Binary = 4,
  Nest = 5,
  SubMessage = 6,
}

export const enum Shape {
  Single = 0,
  /** Each element is an attribute, whose type is an index. */
  Indexed = 1,
  /** Elements of one size, back to back. */
  Packed = 2,
  /** Each element starts with its own u16 length, as an rtnexthop does. */
  Prefixed = 3,
}

/** From Mac up, the value is text. */
export const enum Hint {
  None = 0,
  Hex = 1,
  Mac = 2,
  Ip = 3,
  Uuid = 4,
}

export const enum FieldFlag {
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

@unmanaged
export class Field {
  name: u32;
  /** The name in JavaScript. Equal keys have equal offsets. */
  key: u32;
  /** The key of the field that chooses a sub-message's format, or that gives an address's family. */
  selector: u32;
  /** An attribute's type, or a member's offset. */
  id: u16;
  /** A member's size; zero for all that remains. */
  size: u16;
  /** A nest's layout. Otherwise a choice list: an integer's names or a sub-message's formats. List zero is empty. */
  target: u16;
  /** Zero for none. */
  limits: u16;
  /** One more than the position of the member or attribute with the same name, or zero. */
  twin: u16;
  joinBy: u16;
  flags: u16;
  kind: u8;
  shape: u8;
  hint: u8;
  /** An integer's size; zero for uint and sint. */
  width: u8;
  /** The width again, for a single unsigned integer whose bytes are its value; zero for every other field. */
  plainWidth: u16;
}

@unmanaged
export class ChoiceList {
  first: u32;
  count: u32;
}

/** An enum's entry, a flag with its bit index, or a format. The format with an empty name is the default. */
@unmanaged
export class Choice {
  value: u64;
  name: u32;
  layout: u32;
}

@unmanaged
export class Limits {
  min: u64;
  max: u64;
  mask: u64;
  minLength: u32;
  maxLength: u32;
}

// The tape and tokens are private to this package.
//
// A record is the address of its Layout, the address of its struct, a presence bit for each field and one for unknown
// attributes, padding to eight bytes, and then a slot for each bit. A slot holds a 64-bit integer, or a Slot. The slots
// of plain members stay unused: those are read from the struct itself.

/**
 * Bytes (address, length), a record (address, IS_RECORD), an IPv4 address (its octets, IS_IPV4), a list (first Item,
 * last Item), or a run of u32 (address, length | IS_WORDS).
 */
@unmanaged
export class Slot {
  address: u32;
  length: u32;
}

export const IS_RECORD = 0x3fffffff;
export const IS_IPV4 = 0x3ffffffe;
export const IS_WORDS = 1;

@unmanaged
export class Item {
  address: u32;
  length: u32;
  next: u32;
  /** The type of the attribute that held the item, with its flag bits. */
  type: u32;
  /** Scratch for joining and for grouping. */
  link: u32;
  reserved: u32;
}

export const enum TokenKind {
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
@unmanaged
export class Token {
  address: u32;
  length: u32;
  kind: u32;
  /** The address of a string, for an object's child. */
  key: u32;
  next: u32;
  reserved: u32;
}
