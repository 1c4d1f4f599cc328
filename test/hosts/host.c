#include "host.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { ABI_VERSION = 1, STRING_LENGTH_MASK = 0x7fff };

Z_core_instance_t instance;
static uint32_t result_address;

void start_core(void) {
  wasm_rt_init();
  Z_core_init_module();
  Z_core_instantiate(&instance);
  if (CORE(abi_version) != ABI_VERSION) die("the core has ABI %u, not %d", CORE(abi_version), ABI_VERSION);
  result_address = CORE(result_address);
}

void die(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  fputc('\n', stderr);
  exit(1);
}

void *at(uint32_t address) {
  return CORE(memory)->data + address;
}

const struct result *result(void) {
  return at(result_address);
}

uint32_t allocate(size_t size) {
  uint32_t address = size > UINT32_MAX ? 0 : CORE(allocate, size);
  if (!address) die("%zu bytes are too many for the core", size);
  return address;
}

uint32_t copy_in(const void *bytes, size_t length) {
  uint32_t address = allocate(length);
  memcpy(at(address), bytes, length);
  return address;
}

uint32_t load_tables(const char *path, uint32_t *tables) {
  struct stat status;
  FILE *file = fopen(path, "rb");
  if (!file || fstat(fileno(file), &status) < 0) die("%s: %s", path, strerror(errno));
  *tables = allocate(status.st_size);
  size_t length = fread(at(*tables), 1, status.st_size, file);
  if (ferror(file)) die("%s: %s", path, strerror(errno));
  fclose(file);
  return CORE(check_tables, *tables, length);
}

uint32_t find_operation(uint32_t tables, const char *name) {
  const struct tables *head = at(tables);
  const struct operation *operations = at(tables + head->operations);
  for (uint32_t index = 0; index < head->operation_count; index++) {
    const uint8_t *string = at(tables + operations[index].name);
    size_t length = (string[0] | string[1] << 8) & STRING_LENGTH_MASK;
    if (length == strlen(name) && memcmp(string + 2, name, length) == 0) return index;
  }
  return head->operation_count;
}
