// The floor for a batch: adds host routes, 256 to a system call. Prints the milliseconds and the count.

#include <arpa/inet.h>
#include <linux/rtnetlink.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { WINDOW = 256 };

static struct {
  struct nlmsghdr header;
  struct rtmsg route;
  struct {
    struct rtattr header;
    in_addr_t address;
  } to, via;
} requests[WINDOW];

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(int, char **argv) {
  int fd = socket(AF_NETLINK, SOCK_RAW, NETLINK_ROUTE), count = atoi(argv[1]);
  double start = now_ms();
  for (int sent = 0; sent < count;) {
    int length = 0;
    for (; length < WINDOW && sent < count; length++, sent++) {
      requests[length] = (typeof(*requests)){
          {sizeof *requests, RTM_NEWROUTE, NLM_F_REQUEST | NLM_F_CREATE | NLM_F_EXCL},
          {AF_INET, 32, .rtm_table = RT_TABLE_MAIN, .rtm_protocol = RTPROT_BOOT, .rtm_type = RTN_UNICAST},
          {{8, RTA_DST}, htonl(10 << 24 | sent)},
          {{8, RTA_GATEWAY}, htonl(0xc0000202)},
      };
    }
    // Only the last asks for an answer, so any failure comes ahead of it.
    requests[length - 1].header.nlmsg_flags |= NLM_F_ACK;
    struct {
      struct nlmsghdr header;
      struct nlmsgerr error;
    } answer;
    if (send(fd, requests, length * sizeof *requests, 0) < 0) return 1;
    if (recv(fd, &answer, sizeof answer, 0) < 0 || answer.error.error != 0) return 1;
  }
  printf("%f %d\n", now_ms() - start, count);
}
