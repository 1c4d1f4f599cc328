#include "host.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

Z_core_instance_t instance;

void start_core(void) {
  wasm_rt_init();
  Z_core_init_module();
  Z_core_instantiate(&instance);
  uint32_t version = CORE(abi_version);
  if (version != NLWASM_ABI_VERSION) die("the core has ABI %u, not %d", version, NLWASM_ABI_VERSION);
}

void die(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  fputc('\n', stderr);
  exit(1);
}

/** The pointer is good until the next call of the core, which may move its memory. */
static uint8_t *byte_at(uint32_t address) {
  wasm_rt_memory_t *memory = CORE(memory);
  return memory->data + (WABT_BIG_ENDIAN ? memory->size - 1 - address : address);
}

uint64_t core_load(uint32_t address, size_t width) {
  uint64_t value = 0;
  while (width--) value = value << 8 | *byte_at(address + width);
  return value;
}

void core_store(uint32_t address, size_t width, uint64_t value) {
  for (size_t index = 0; index < width; index++, value >>= 8) *byte_at(address + index) = value;
}

/** Copies between the host's memory and the core's, in either direction. Each pointer is to the lowest byte. */
static void transfer(uint8_t *to, const uint8_t *from, size_t length) {
  if (!WABT_BIG_ENDIAN) memcpy(to, from, length);
  else for (size_t index = 0; index < length; index++) to[index] = from[length - 1 - index];
}

static uint8_t *lowest_byte(uint32_t address, size_t length) {
  return byte_at(WABT_BIG_ENDIAN && length ? address + length - 1 : address);
}

uint32_t allocate(size_t size) {
  uint32_t address = size > NLWASM_MAX_WORK_BYTES ? 0 : CORE(allocate, size);
  if (!address) die("%zu bytes are too many for the core", size);
  return address;
}

uint32_t copy_in(const void *bytes, size_t length) {
  uint32_t address = allocate(length);
  transfer(lowest_byte(address, length), bytes, length);
  return address;
}

char *copy_out(uint32_t address, size_t length) {
  uint8_t *bytes = calloc(length + 1, 1);
  if (!bytes) die("no memory for %zu bytes", length);
  transfer(bytes, lowest_byte(address, length), length);
  return (char *)bytes;
}

uint32_t load_tables(const char *path, uint32_t *tables) {
  struct stat status;
  FILE *file = fopen(path, "rb");
  if (!file || fstat(fileno(file), &status) < 0) die("%s: %s", path, strerror(errno));
  *tables = allocate(status.st_size);
  uint32_t length = 0;
  for (int byte; length < status.st_size && (byte = getc(file)) != EOF;) core_store(*tables + length++, 1, byte);
  if (ferror(file)) die("%s: %s", path, strerror(errno));
  fclose(file);
  return WABT_BIG_ENDIAN ? CORE(make_tables_big_endian, *tables, length) : CORE(check_tables, *tables, length);
}

char *name_in(uint32_t tables, uint32_t offset) {
  return copy_out(tables + offset + 2, core_load(tables + offset, 2) & ~NLWASM_STRING_NEEDS_ESCAPES);
}

static bool has_name(uint32_t tables, uint32_t offset, const char *wanted) {
  char *name = name_in(tables, offset);
  bool is_same = strcmp(name, wanted) == 0;
  free(name);
  return is_same;
}

uint32_t find_operation(uint32_t tables, const char *name) {
  uint32_t index = 0, operation = tables + CORE_GET(tables, tables, operations);
  for (; index < CORE_GET(tables, tables, operation_count); index++, operation += sizeof(struct nlwasm_operation)) {
    if (has_name(tables, CORE_GET(operation, operation, name), name)) break;
  }
  return index;
}

uint32_t find_group(uint32_t tables, const char *name) {
  uint32_t group = tables + CORE_GET(tables, tables, groups);
  for (uint32_t left = CORE_GET(tables, tables, group_count); left; left--, group += sizeof(struct nlwasm_group)) {
    if (has_name(tables, CORE_GET(group, group, name), name)) return CORE_GET(group, group, id);
  }
  return 0;
}
