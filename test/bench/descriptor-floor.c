// Builds the benchmark's descriptors with constant masks and shifts, and no range check. Prints the milliseconds and
// the count.

#include <stdint.h>
#include <stdio.h>
#include <time.h>

enum { COUNT = 1000000, SMALL_FIELDS = 20, LARGE_FIELDS = 3 };

static uint8_t small[SMALL_FIELDS][COUNT];
static uint16_t large[LARGE_FIELDS][COUNT];
uint32_t words[COUNT][6];

#define PREP(value, high, low) (((uint32_t)(value)[row] << (low)) & (~0u >> (31 - (high))) & (~0u << (low)))

__attribute__((noipa)) static void build(void) {
  for (int row = 0; row < COUNT; row++) {
    words[row][0] = PREP(small[0], 31, 24) | PREP(small[1], 23, 23) | PREP(small[2], 22, 22) | PREP(small[3], 20, 20) |
                    PREP(small[4], 19, 16) | PREP(small[5], 15, 11) | PREP(small[6], 7, 7) | PREP(small[7], 3, 2) |
                    PREP(small[8], 1, 0);
    words[row][1] = PREP(large[0], 31, 16);
    words[row][2] = PREP(small[9], 30, 24) | PREP(small[10], 23, 23) | PREP(small[11], 22, 17) | PREP(large[1], 13, 0);
    words[row][3] = PREP(small[12], 13, 13) | PREP(small[13], 12, 12) | PREP(large[2], 11, 0);
    words[row][4] = PREP(small[14], 31, 24) | PREP(small[15], 23, 16);
    words[row][5] = PREP(small[16], 31, 24) | PREP(small[17], 23, 16) | PREP(small[18], 15, 8) | PREP(small[19], 7, 0);
  }
}

int main(void) {
  for (int row = 0; row < COUNT; row++) {
    for (int field = 0; field < SMALL_FIELDS; field++) small[field][row] = row + field;
    for (int field = 0; field < LARGE_FIELDS; field++) large[field][row] = row + field;
  }
  build(); // Faults the pages in.
  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  build();
  clock_gettime(CLOCK_MONOTONIC, &end);
  printf("%f %d\n", (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6, COUNT);
}
