// Generated from wasm/ by `npm run generate`. Do not edit.

// The constants and records of nlwasm's core, for C11 and C++11. docs/reference/core.md is their manual.
//
// Records lie in the core's memory, which is little-endian on every machine. A big-endian host must not read them
// through these structs: it takes each member's place from offsetof, as CORE_GET in wasm/host/host.h does.

#ifndef NLWASM_H
#define NLWASM_H

#include <assert.h>
#include <stdint.h>

#define NLWASM_ABI_VERSION 1
/** "NLWT", read as a little-endian word. */
#define NLWASM_TABLES_MAGIC 0x54574c4e
#define NLWASM_TABLES_VERSION 1
/** The format of tables for a big-endian kernel. Their own records are those of format 1, and little-endian. */
#define NLWASM_BIG_ENDIAN_TABLES_VERSION 2
/** Tables end in this many zeros, so that a name can be copied by whole words. */
#define NLWASM_TABLES_SLACK 16
/** A string is a u16 length and UTF-8 bytes. This bit of the length says that JSON must escape some of them. */
#define NLWASM_STRING_NEEDS_ESCAPES 0x8000

#define NLWASM_MAX_INPUT_BYTES 0x1000000
#define NLWASM_MAX_WORK_BYTES 0x10000000
#define NLWASM_MAX_DEPTH 48
/** The kernel's MAX_POLICY_RECURSION_DEPTH: the message and nine nests. */
#define NLWASM_MAX_REQUEST_DEPTH 10

enum nlwasm_fault {
  NLWASM_FAULT_NONE = 0,
  NLWASM_FAULT_MALFORMED = 1,
  NLWASM_FAULT_POLICY = 2,
  NLWASM_FAULT_UNKNOWN_KEY = 3,
  NLWASM_FAULT_UNKNOWN_NAME = 4,
  NLWASM_FAULT_BAD_TABLES = 5,
  NLWASM_FAULT_BAD_CALL = 6,
  NLWASM_FAULT_TOO_LARGE = 7,
};

/** What the last call produced. It lies at a fixed address, and what it points to lasts until the next call. */
struct nlwasm_result {
  /** Bytes, JSON or columns; after a fault, the reason. */
  uint32_t output;
  uint32_t output_length;
  /** The first Entry. */
  uint32_t entries;
  uint32_t message_count;
  uint32_t state;
  /** After a fault: a JSON array of the names and indexes that lead to it. */
  uint32_t path;
  uint32_t path_length;
  /** After a fault: where in the input. */
  uint32_t offset;
  /** After a fault: the Layout that lacks a key, the Field that lacks a name, or the request whose reply is bad. */
  uint32_t subject;
  /** The ASCII text that a tape's strings point into. */
  uint32_t text;
  uint32_t text_length;
};
static_assert(sizeof(struct nlwasm_result) == 44, "struct nlwasm_result has no padding");

enum nlwasm_state {
  NLWASM_STATE_DONE = 1,
  NLWASM_STATE_INTERRUPTED = 2,
};

enum nlwasm_read {
  NLWASM_READ_JSON = 1,
  NLWASM_READ_COLUMNS = 2,
  NLWASM_READ_DUMP = 4,
  NLWASM_READ_JOIN = 8,
  /** Take every message, whatever its sequence number and port. */
  NLWASM_READ_UNFILTERED = 16,
  /** The messages are requests. Without expected requests, their ids are looked up among requests first. */
  NLWASM_READ_REQUESTS = 32,
  NLWASM_READ_HIDE_SECRETS = 64,
};

enum nlwasm_write {
  /** The request is a Token and names are JavaScript's keys, rather than ynl JSON and the spec's names. */
  NLWASM_WRITE_TOKENS = 1,
  NLWASM_WRITE_DUMP = 2,
};

enum nlwasm_entry_kind {
  NLWASM_ENTRY_KIND_MESSAGE = 0,
  NLWASM_ENTRY_KIND_ACK = 1,
  NLWASM_ENTRY_KIND_UNKNOWN_MESSAGE = 2,
};

struct nlwasm_entry {
  uint32_t next;
  uint32_t kind;
  /** The expected request that this answers; where none is expected, the operation. For an unknown message, its id. */
  uint32_t index;
  /** A tape record, an Ack, or an unknown message's payload. */
  uint32_t value;
  /** Of an unknown message's payload. For a message outside a dump, the flags of its header. */
  uint32_t length;
};
static_assert(sizeof(struct nlwasm_entry) == 20, "struct nlwasm_entry has no padding");

struct nlwasm_ack {
  uint32_t error_number;
  uint32_t text;
  uint32_t text_length;
  /** Where in the request the bad attribute lies, or the nest that lacks one. Zero for neither, or the top level. */
  uint32_t offset;
  /** The missing attribute's type plus one, or zero. */
  uint32_t missing;
};
static_assert(sizeof(struct nlwasm_ack) == 20, "struct nlwasm_ack has no padding");

/** A message or an attribute, as `walk` lists them. Its offset and length include its header. */
struct nlwasm_span {
  uint32_t offset;
  uint32_t length;
  uint16_t type;
  /** A message's flags, or the two top bits of an attribute's type, in their place. */
  uint16_t flags;
};
static_assert(sizeof(struct nlwasm_span) == 12, "struct nlwasm_span has no padding");

// Descriptors. descriptor.ts says how these records are used.

#define NLWASM_MAX_DESCRIPTOR_BYTES 0x10000

/** Its DescriptorFields follow it. */
struct nlwasm_descriptor_layout {
  /** Of one descriptor, in bytes. */
  uint32_t size;
  uint32_t field_count;
};
static_assert(sizeof(struct nlwasm_descriptor_layout) == 8, "struct nlwasm_descriptor_layout has no padding");

struct nlwasm_descriptor_field {
  /** One run of bits within the word. */
  uint64_t mask;
  /** Where the word starts in the descriptor, in bytes. */
  uint32_t offset;
  /** The word's size: 2, 4 or 8. */
  uint16_t width;
  uint8_t is_big_endian;
  uint8_t is_signed;
};
static_assert(sizeof(struct nlwasm_descriptor_field) == 16, "struct nlwasm_descriptor_field has no padding");

/** Little-endian integers, back to back. */
struct nlwasm_descriptor_column {
  uint32_t address;
  /** An element's size: 1, 2, 4 or 8. */
  uint16_t width;
  uint16_t is_signed;
};
static_assert(sizeof(struct nlwasm_descriptor_column) == 8, "struct nlwasm_descriptor_column has no padding");

// Tables. Offsets count from their first byte.

struct nlwasm_tables {
  uint32_t magic;
  uint32_t version;
  uint32_t length;
  /** FNV-1a of all that follows it. */
  uint32_t checksum;
  uint32_t name;
  uint16_t protocol;
  uint8_t is_generic;
  uint8_t family_version;
  uint32_t operations;
  uint32_t operation_count;
  uint32_t groups;
  uint32_t group_count;
  uint32_t layouts;
  uint32_t layout_count;
  uint32_t fields;
  uint32_t field_count;
  uint32_t choice_lists;
  uint32_t choice_list_count;
  uint32_t choices;
  uint32_t choice_count;
  uint32_t limits;
  uint32_t limit_count;
};
static_assert(sizeof(struct nlwasm_tables) == 80, "struct nlwasm_tables has no padding");

enum nlwasm_operation_flag {
  NLWASM_OPERATION_FLAG_DO = 1,
  NLWASM_OPERATION_FLAG_DUMP = 2,
  NLWASM_OPERATION_FLAG_REPLIES = 4,
  NLWASM_OPERATION_FLAG_EVENT = 8,
  /** Its replies have the layout of the next operation. */
  NLWASM_OPERATION_FLAG_REPLY_FOLLOWS = 16,
};

/** Which pieces make one object. From Key up, the excess is the type of the attribute that identifies it. */
enum nlwasm_join_by {
  NLWASM_JOIN_BY_NOTHING = 0,
  NLWASM_JOIN_BY_APPENDING = 1,
  NLWASM_JOIN_BY_INDEX = 2,
  NLWASM_JOIN_BY_KEY = 3,
};

struct nlwasm_operation {
  uint32_t name;
  /** ynl JSON of attributes that a dump request holds unless it gives them itself. */
  uint32_t dump_defaults;
  uint16_t layout;
  uint16_t flags;
  uint16_t do_id;
  uint16_t dump_id;
  uint16_t event_id;
  uint16_t join_by;
};
static_assert(sizeof(struct nlwasm_operation) == 20, "struct nlwasm_operation has no padding");

struct nlwasm_group {
  uint32_t name;
  /** Zero where only the running kernel knows it. */
  uint32_t id;
};
static_assert(sizeof(struct nlwasm_group) == 8, "struct nlwasm_group has no padding");

/** A struct, a set of attributes, or one after the other. Its fields are indexes, then members, then attributes by id. */
struct nlwasm_layout {
  /** A bit for each member that has a `plainWidth`, which only the first 64 fields can. */
  uint64_t plain_members;
  uint32_t first_field;
  uint16_t index_end;
  uint16_t member_end;
  uint16_t field_count;
  uint16_t header_size;
  uint32_t has_attributes;
};
static_assert(sizeof(struct nlwasm_layout) == 24, "struct nlwasm_layout has no padding");

enum nlwasm_kind {
  NLWASM_KIND_UNSIGNED = 0,
  NLWASM_KIND_SIGNED = 1,
  NLWASM_KIND_FLAG = 2,
  NLWASM_KIND_STRING = 3,
  NLWASM_KIND_BINARY = 4,
  NLWASM_KIND_NEST = 5,
  NLWASM_KIND_SUB_MESSAGE = 6,
};

enum nlwasm_shape {
  NLWASM_SHAPE_SINGLE = 0,
  /** Each element is an attribute, whose type is an index. */
  NLWASM_SHAPE_INDEXED = 1,
  /** Elements of one size, back to back. */
  NLWASM_SHAPE_PACKED = 2,
  /** Each element starts with its own u16 length, as an rtnexthop does. */
  NLWASM_SHAPE_PREFIXED = 3,
};

/** From Mac up, the value is text. */
enum nlwasm_hint {
  NLWASM_HINT_NONE = 0,
  NLWASM_HINT_HEX = 1,
  NLWASM_HINT_MAC = 2,
  NLWASM_HINT_IP = 3,
  NLWASM_HINT_UUID = 4,
};

enum nlwasm_field_flag {
  NLWASM_FIELD_FLAG_MULTI = 1,
  NLWASM_FIELD_FLAG_BIG_ENDIAN = 2,
  NLWASM_FIELD_FLAG_AS_FLAGS = 4,
  NLWASM_FIELD_FLAG_BITFIELD = 8,
  NLWASM_FIELD_FLAG_SECRET = 16,
  /** Padding or an unused id: skipped when empty, and refused in requests. */
  NLWASM_FIELD_FLAG_RESERVED = 32,
  NLWASM_FIELD_FLAG_SELECTOR = 64,
  /** An earlier field has the same id, and is the one that replies use. */
  NLWASM_FIELD_FLAG_WRITE_ONLY = 128,
  /** Little-endian under every kernel. */
  NLWASM_FIELD_FLAG_LITTLE_ENDIAN = 256,
};

/** The `mask` of Limits zero, which no field uses, in tables whose compiler knew `FieldFlag.LittleEndian`. */
#define NLWASM_MARKS_LITTLE_ENDIAN 1

/** A field with any of these has no `plainWidth`. */
#define NLWASM_NOT_PLAIN (~(NLWASM_FIELD_FLAG_SELECTOR | NLWASM_FIELD_FLAG_BITFIELD))

struct nlwasm_field {
  uint32_t name;
  /** The name in JavaScript. Equal keys have equal offsets. */
  uint32_t key;
  /** The key of the field that chooses a sub-message's format, or that gives an address's family. */
  uint32_t selector;
  /** An attribute's type, or a member's offset. */
  uint16_t id;
  /** A member's size; zero for all that remains. */
  uint16_t size;
  /** A nest's layout. Otherwise a choice list: an integer's names or a sub-message's formats. List zero is empty. */
  uint16_t target;
  /** Zero for none. */
  uint16_t limits;
  /** One more than the position of the member or attribute with the same name, or zero. */
  uint16_t twin;
  uint16_t join_by;
  uint16_t flags;
  uint8_t kind;
  uint8_t shape;
  uint8_t hint;
  /** An integer's size; zero for uint and sint. */
  uint8_t width;
  /** The width again, for a single unsigned integer whose bytes are its value; zero for every other field. */
  uint16_t plain_width;
};
static_assert(sizeof(struct nlwasm_field) == 32, "struct nlwasm_field has no padding");

struct nlwasm_choice_list {
  uint32_t first;
  uint32_t count;
};
static_assert(sizeof(struct nlwasm_choice_list) == 8, "struct nlwasm_choice_list has no padding");

/** An enum's entry, a flag with its bit index, or a format. The format with an empty name is the default. */
struct nlwasm_choice {
  uint64_t value;
  uint32_t name;
  uint32_t layout;
};
static_assert(sizeof(struct nlwasm_choice) == 16, "struct nlwasm_choice has no padding");

struct nlwasm_limits {
  uint64_t min;
  uint64_t max;
  uint64_t mask;
  uint32_t min_length;
  uint32_t max_length;
};
static_assert(sizeof(struct nlwasm_limits) == 32, "struct nlwasm_limits has no padding");

#endif
