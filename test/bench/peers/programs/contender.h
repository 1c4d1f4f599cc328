// The command line and the output that ../contenders.ts describes, for the two programs in C.

#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

enum { WINDOW = 256, GATEWAYS = 16, END_MARKER_LENGTH = 31, LOOPBACK = 1, EVENT_BUFFER_BYTES = 128 << 20 };

// routes.bin. An IPv4 address takes the first 4 of its 16 bytes, and `hops` are indexes into `gateways`.
static struct {
  uint8_t gateways[GATEWAYS][16];
  struct route {
    uint8_t address_bytes, prefix_length, hop_count, hops[5], to[16];
  } routes[];
} *table;

static struct {
  long count, checksum, overruns;
} tally;

static void open_socket(void);
static void read_routes(void);
static void write_routes(int first, int end);
static void list_links(void);
static void get_link(void);
static void subscribe(void);
static void watch(void);

static void check(bool holds, const char *what) {
  if (holds) return;
  fprintf(stderr, "%s failed\n", what);
  exit(1);
}

static void count(long fields) {
  tally.count++;
  tally.checksum += fields;
}

static int family_of(const struct route *route) {
  return route->address_bytes == 4 ? AF_INET : AF_INET6;
}

static void load_table(long routes) {
  int fd = open("routes.bin", O_RDONLY);
  long bytes = sizeof *table + routes * sizeof(struct route);
  check(fd >= 0 && lseek(fd, 0, SEEK_END) >= bytes, "finding the routes in routes.bin");
  table = mmap(NULL, bytes, PROT_READ, MAP_PRIVATE | MAP_POPULATE, fd, 0);
  check(table != MAP_FAILED, "mmap");
}

static void enlarge_buffer(int fd) {
  int bytes = EVENT_BUFFER_BYTES;
  if (setsockopt(fd, SOL_SOCKET, SO_RCVBUFFORCE, &bytes, sizeof bytes) == 0) return;
  setsockopt(fd, SOL_SOCKET, SO_RCVBUF, &bytes, sizeof bytes);
}

static double now_ms(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static void perform(const char *task, int first, int end) {
  if (strcmp(task, "write") == 0) return write_routes(first, end);
  if (strcmp(task, "watch") == 0) return first < end ? watch() : (void)0;
  void (*once)(void) = strcmp(task, "read") == 0 ? read_routes : strcmp(task, "links") == 0 ? list_links : get_link;
  for (; first < end; first++) once();
}

int main(int, char **argv) {
  int warm_ups = atoi(argv[2]), times = atoi(argv[3]);
  clockid_t clock = CLOCK_MONOTONIC;
  open_socket();
  if (strcmp(argv[1], "write") == 0) load_table(warm_ups + times);
  if (strcmp(argv[1], "watch") == 0) {
    clock = CLOCK_PROCESS_CPUTIME_ID;
    subscribe();
    puts("ready");
    fflush(stdout);
  }
  perform(argv[1], 0, warm_ups);
  tally.count = tally.checksum = 0;
  double start = now_ms(clock);
  perform(argv[1], warm_ups, warm_ups + times);
  printf("%f %ld %ld %ld\n", now_ms(clock) - start, tally.count, tally.checksum, tally.overruns);
}
