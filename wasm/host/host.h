// Drives the core from C, on a machine of either byte order. docs/guide/embedding.md says how to build it.
//
// On a big-endian machine wasm2c keeps the core's memory in reverse, so no pointer into it is of any use. Everything
// here copies in and out by address instead.

#ifndef NLWASM_HOST_H
#define NLWASM_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "../generated/nlwasm.h"

// The settings of wasm2c's runtime. Every file that includes its headers must see the same.
#define WABT_BIG_ENDIAN (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)
// Guard pages lie on the wrong side of a reversed memory, and a 32-bit machine has no room for them.
#define WASM_RT_MEMCHECK_SIGNAL_HANDLER 0

// Written by `wasm2c core.wasm --module-name core --output core.c`.
#include "core.h"

extern Z_core_instance_t instance;
/** Calls an export: CORE(release, address). */
#define CORE(name, ...) Z_coreZ_##name(&instance, ##__VA_ARGS__)

#define CORE_WIDTH(record, member) sizeof(((struct nlwasm_##record *)0)->member)
/** Reads a member of the record at an address: CORE_GET(address, entry, kind). */
#define CORE_GET(address, record, member) \
  core_load((address) + offsetof(struct nlwasm_##record, member), CORE_WIDTH(record, member))
#define CORE_SET(address, record, member, value) \
  core_store((address) + offsetof(struct nlwasm_##record, member), CORE_WIDTH(record, member), value)
/** Reads a member of the last call's Result. */
#define RESULT(member) ((uint32_t)CORE_GET(CORE(result_address), result, member))

void start_core(void);
_Noreturn void die(const char *format, ...) __attribute__((format(printf, 1, 2)));

/** An unsigned integer of `width` bytes. */
uint64_t core_load(uint32_t address, size_t width);
void core_store(uint32_t address, size_t width, uint64_t value);

/** These two give an address that the caller releases. */
uint32_t allocate(size_t size);
uint32_t copy_in(const void *bytes, size_t length);
/** Gives the bytes and a NUL. The caller frees them. */
char *copy_out(uint32_t address, size_t length);

/** Loads tables, for this machine's kernel, and gives a Fault. The caller releases `*tables` either way. */
uint32_t load_tables(const char *path, uint32_t *tables);
/** Gives a name from the tables. The caller frees it. */
char *name_in(uint32_t tables, uint32_t offset);
/** For an unknown name it gives an index that the core refuses. */
uint32_t find_operation(uint32_t tables, const char *name);
/** Gives zero for an unknown name, and for a group whose id only the kernel knows. */
uint32_t find_group(uint32_t tables, const char *name);

#endif
