// What a C program needs to drive the core, as docs/reference/core.md describes it. The records are read in place, so
// this host is for little-endian machines.

#ifndef HOST_H
#define HOST_H

#include <stddef.h>
#include <stdint.h>

#include "core.h"

extern Z_core_instance_t instance;
/** Calls an export: CORE(release, address). */
#define CORE(name, ...) Z_coreZ_##name(&instance, ##__VA_ARGS__)

enum { FAULT_POLICY = 2 };
enum { READ_JSON = 1, READ_DUMP = 4, READ_JOIN = 8, READ_UNFILTERED = 16 };
enum { WRITE_DUMP = 2 };
enum { STATE_DONE = 1, STATE_INTERRUPTED = 2 };
enum { ENTRY_ACK = 1 };

struct result {
  uint32_t output, output_length, entries, message_count, state, path, path_length, offset, subject;
};

struct entry {
  uint32_t next, kind, index, value, length;
};

struct ack {
  uint32_t error, text, text_length, offset, missing;
};

struct span {
  uint32_t offset, length;
  uint16_t type, flags;
};

struct tables {
  uint32_t magic, version, length, checksum, name;
  uint16_t protocol;
  uint8_t is_generic, family_version;
  uint32_t operations, operation_count;
};

struct operation {
  uint32_t name, dump_defaults;
  uint16_t layout, flags, do_id, dump_id, event_id, join_by;
};

struct descriptor_field {
  uint64_t mask;
  uint32_t offset;
  uint16_t width;
  uint8_t is_big_endian, is_signed;
};

struct descriptor_layout {
  uint32_t size, field_count;
  struct descriptor_field fields[];
};

struct descriptor_column {
  uint32_t address;
  uint16_t width, is_signed;
};

void start_core(void);
_Noreturn void die(const char *format, ...) __attribute__((format(printf, 1, 2)));

/** The pointer is good until the next call of the core, which may move its memory. */
void *at(uint32_t address);
const struct result *result(void);

/** These two give an address that the caller releases. */
uint32_t allocate(size_t size);
uint32_t copy_in(const void *bytes, size_t length);

/** Gives a Fault. The caller releases `*tables` either way. */
uint32_t load_tables(const char *path, uint32_t *tables);
/** For an unknown name it gives an index that the core refuses. */
uint32_t find_operation(uint32_t tables, const char *name);

#endif
