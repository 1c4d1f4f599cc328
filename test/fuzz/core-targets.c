// libFuzzer's entry to the core. FUZZ_TARGET names the target, and FUZZ_TABLES the folder of tables 0, 1 and so on.
// seeds.ts writes inputs in the forms that the targets read.

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host.h"
#include "wasm-rt-impl.h"

enum { MOST_SPECS = 128, PREFIX = 3, MOST_COLUMNS = 8, CHECKED_FROM = 16 };

static uint32_t specs[MOST_SPECS], spec_count;
static void (*target)(const uint8_t *, size_t);

static void require(bool holds, const char *claim) {
  if (holds) return;
  fprintf(stderr, "not so: %s\n", claim);
  abort();
}

static void require_in_memory(uint64_t address, uint64_t length) {
  require(address + length <= CORE(memory)->size, "a result lies within the memory");
}

static bool succeeds(uint32_t fault) {
  require(fault <= NLWASM_FAULT_TOO_LARGE, "the fault is a known one");
  require_in_memory(RESULT(output), RESULT(output_length));
  if (!fault) return true;
  require(RESULT(output_length) > 0, "a fault has a reason");
  require_in_memory(RESULT(path), RESULT(path_length));
  return false;
}

static uint32_t pick_operation(uint32_t tables, uint8_t choice) {
  // One beyond the last, which the core must refuse.
  return choice % (CORE_GET(tables, tables, operation_count) + 1);
}

static bool is_big_endian(uint32_t tables) {
  return CORE_GET(tables, tables, version) == NLWASM_BIG_ENDIAN_TABLES_VERSION;
}

static uint32_t walk(uint32_t tables, uint32_t bytes, uint32_t length, bool of_messages) {
  if (is_big_endian(tables)) return CORE(walk_big_endian, bytes, length, of_messages);
  return CORE(walk, bytes, length, of_messages);
}

static void feed(uint32_t tables, uint32_t operation, uint32_t options, uint32_t datagram, uint32_t length) {
  bool expects = options < 0x80;
  uint32_t reader = CORE(reader_open, tables, options & 0x7f, 0);
  if (expects) CORE(reader_expect, reader, operation, 0);
  for (uint32_t field = 0; options & NLWASM_READ_COLUMNS && field < MOST_COLUMNS; field++) {
    CORE(reader_column, reader, field);
  }
  // Twice, for what a reader carries from one datagram to the next.
  for (int round = 0; round < 2 && succeeds(CORE(reader_feed, reader, datagram, length)); round++) {
    for (uint32_t next = RESULT(entries); next; next = CORE_GET(next, entry, next)) {
      require_in_memory(next, sizeof(struct nlwasm_entry));
      if (CORE_GET(next, entry, kind) != NLWASM_ENTRY_KIND_ACK) continue;
      uint32_t ack = CORE_GET(next, entry, value);
      require_in_memory(ack, sizeof(struct nlwasm_ack));
      require_in_memory(CORE_GET(ack, ack, text), CORE_GET(ack, ack, text_length));
    }
  }
  CORE(reader_close, reader);
}

static void request(uint32_t tables, uint32_t operation, uint32_t options, const void *text, size_t text_length) {
  uint32_t json = copy_in(text, text_length);
  if (succeeds(CORE(encode, tables, operation, options & NLWASM_WRITE_DUMP, 0x20, 1, 0, json, text_length))) {
    uint32_t length = RESULT(output_length);
    void *saved = copy_out(RESULT(output), length);
    uint32_t message = copy_in(saved, length);
    free(saved);
    require(succeeds(walk(tables, message, length, 1)), "an encoded request can be walked");
    require(RESULT(output_length) == sizeof(struct nlwasm_span), "an encoded request is one message");
    feed(tables, operation, NLWASM_READ_JSON | NLWASM_READ_UNFILTERED, message, length);
    CORE(release, message);
  }
  CORE(release, json);
}

/** | spec | operation | reader's options, and 0x80 to expect no request | datagram | */
static void fuzz_decoder(const uint8_t *data, size_t size) {
  uint32_t tables = specs[data[0] % spec_count], operation = pick_operation(tables, data[1]);
  uint32_t length = size - PREFIX, datagram = copy_in(data + PREFIX, length);
  succeeds(walk(tables, datagram, length, data[2] & 1));
  feed(tables, operation, data[2], datagram, length);
  succeeds(CORE(locate, tables, operation, 0, datagram, length, data[2], data[0] / spec_count));
  char *after = copy_out(datagram, length);
  require(memcmp(after, data + PREFIX, length) == 0, "the input is left as it was");
  free(after);
  CORE(release, datagram);
}

/** | spec | operation | options of encode | JSON | */
static void fuzz_encoder(const uint8_t *data, size_t size) {
  uint32_t tables = specs[data[0] % spec_count];
  request(tables, pick_operation(tables, data[1]), data[2], data + PREFIX, size - PREFIX);
}

/** Mutations would otherwise all stop at the checksum. */
static void seal(uint32_t tables, uint32_t length) {
  if (length < CHECKED_FROM) return;
  uint32_t hash = 0x811c9dc5;
  uint8_t *bytes = (uint8_t *)copy_out(tables, length);
  for (uint32_t index = CHECKED_FROM; index < length; index++) hash = (hash ^ bytes[index]) * 0x01000193;
  free(bytes);
  CORE_SET(tables, tables, length, length);
  CORE_SET(tables, tables, checksum, is_big_endian(tables) ? ~hash : hash);
}

/** | operation, and 0x80 to make the tables big-endian | length of the JSON | length of the datagram | JSON | datagram | tables | */
static void fuzz_tables(const uint8_t *data, size_t size) {
  size_t json_length = data[1], datagram_length = data[2], start = PREFIX + json_length + datagram_length;
  if (size < start) return;
  uint32_t tables = copy_in(data + start, size - start);
  seal(tables, size - start);
  uint32_t length = size - start;
  if (succeeds(data[0] & 0x80 ? CORE(make_tables_big_endian, tables, length) : CORE(check_tables, tables, length))) {
    uint32_t operation = pick_operation(tables, data[0] & 0x7f);
    uint32_t datagram = copy_in(data + PREFIX + json_length, datagram_length);
    request(tables, operation, 0, data + PREFIX, json_length);
    request(tables, operation, NLWASM_WRITE_DUMP, data + PREFIX, json_length);
    const uint32_t modes[] = {0, NLWASM_READ_JSON, NLWASM_READ_JSON | NLWASM_READ_DUMP | NLWASM_READ_JOIN,
                              NLWASM_READ_COLUMNS | NLWASM_READ_DUMP};
    for (size_t mode = 0; mode < sizeof modes / sizeof *modes; mode++) {
      feed(tables, operation, modes[mode] | NLWASM_READ_UNFILTERED, datagram, datagram_length);
    }
    succeeds(CORE(locate, tables, operation, 0, datagram, datagram_length, datagram_length - 4, 0));
    CORE(release, datagram);
  }
  CORE(release, tables);
}

static void start(void) {
  const char *name = getenv("FUZZ_TARGET"), *folder = getenv("FUZZ_TABLES");
  if (!name || !folder) die("FUZZ_TARGET and FUZZ_TABLES must be set");
  if (strcmp(name, "decoder") == 0) target = fuzz_decoder;
  else if (strcmp(name, "encoder") == 0) target = fuzz_encoder;
  else if (strcmp(name, "tables") == 0) target = fuzz_tables;
  else die("there is no target %s", name);
  start_core();
  for (char path[4096]; spec_count < MOST_SPECS; spec_count++) {
    snprintf(path, sizeof path, "%s/%u", folder, spec_count);
    if (access(path, F_OK) < 0) break;
    if (load_tables(path, &specs[spec_count])) die("the core refuses %s", path);
  }
  if (spec_count == 0) die("%s holds no tables", folder);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (!target) start();
  wasm_rt_trap_t trap = wasm_rt_impl_try();
  if (trap) {
    fprintf(stderr, "the core trapped: %s\n", wasm_rt_strerror(trap));
    abort();
  }
  if (size >= PREFIX) target(data, size);
  return 0;
}
