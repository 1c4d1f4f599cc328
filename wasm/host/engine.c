// The core as wasm2c wrote it, and wasm2c's runtime, compiled with the settings of host.h. Compile this file in place
// of core.c.

#include <string.h>

#include "host.h"
#include "wasm-rt-impl.c"

#if WABT_BIG_ENDIAN
// wasm2c 1.0.32 reverses the addresses of loads and stores, but not those of memory.fill and memory.copy, which it
// hands to memset and memmove. The core uses both.
static void *reversed(const void *pointer, size_t length) {
  wasm_rt_memory_t *memory = CORE(memory);
  uintptr_t address = (uintptr_t)pointer - (uintptr_t)memory->data;
  return address <= memory->size ? memory->data + (memory->size - address - length) : (void *)pointer;
}

#define memset(to, byte, length) memset(reversed(to, length), byte, length)
#define memmove(to, from, length) memmove(reversed(to, length), reversed(from, length), length)
#endif

// What wasm2c writes has many unused names and values.
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-value"
#pragma GCC diagnostic ignored "-Wunused-function"
#include "core.c"
