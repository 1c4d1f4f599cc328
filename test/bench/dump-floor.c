// The floor for a dump: receives the routes and discards them. Prints the milliseconds and the count. With the
// argument "all" it dumps every family, and otherwise IPv4.

#include <linux/rtnetlink.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>

static char buffer[32768];

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static long dump(int fd, int family) {
  struct {
    struct nlmsghdr header;
    struct rtmsg route;
  } request = {{sizeof request, RTM_GETROUTE, NLM_F_REQUEST | NLM_F_DUMP}, {family}};
  long count = 0;
  if (send(fd, &request, sizeof request, 0) < 0) return -1;
  for (int length; (length = recv(fd, buffer, sizeof buffer, 0)) > 0;) {
    for (struct nlmsghdr *at = (void *)buffer; NLMSG_OK(at, length); at = NLMSG_NEXT(at, length), count++) {
      if (at->nlmsg_type < NLMSG_MIN_TYPE) return at->nlmsg_type == NLMSG_DONE ? count : -1;
    }
  }
  return -1;
}

int main(int argc, char **argv) {
  int family = argc > 1 && strcmp(argv[1], "all") == 0 ? AF_UNSPEC : AF_INET;
  int fd = socket(AF_NETLINK, SOCK_RAW, NETLINK_ROUTE), on = 1;
  setsockopt(fd, SOL_NETLINK, NETLINK_GET_STRICT_CHK, &on, sizeof on);
  // Once to warm the caches, as they are warm for what it is compared with.
  dump(fd, family);
  double start = now_ms();
  long count = dump(fd, family);
  printf("%f %ld\n", now_ms() - start, count);
  return count < 0;
}
