// The command line and the output that ../contenders.ts describes, for the two programs in C.

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>

enum { WINDOW = 256, GATEWAY = 0xc0000202, LOOPBACK = 1, EVENT_BUFFER_BYTES = 128 << 20 };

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
