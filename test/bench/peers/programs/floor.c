// The floor: bare system calls, 256 routes to each, and no decoding beyond the fields of the checksum.

#include <arpa/inet.h>
#include <errno.h>
#include <linux/rtnetlink.h>

#include "contender.h"

static int fd;
static char buffer[32768] __attribute__((aligned(4)));

static unsigned attribute(struct rtattr *at, int length, int type) {
  for (; RTA_OK(at, length); at = RTA_NEXT(at, length)) {
    if (at->rta_type == type) return *(unsigned *)RTA_DATA(at);
  }
  return 0;
}

static void count_message(struct nlmsghdr *header) {
  struct ifinfomsg *link = NLMSG_DATA(header);
  struct rtmsg *route = NLMSG_DATA(header);
  if (header->nlmsg_type == RTM_NEWLINK) {
    count(link->ifi_index + attribute(IFLA_RTA(link), IFLA_PAYLOAD(header), IFLA_MTU));
  } else if (route->rtm_table == RT_TABLE_MAIN) {
    count(route->rtm_dst_len + attribute(RTM_RTA(route), RTM_PAYLOAD(header), RTA_OIF));
  }
}

static void ask(struct nlmsghdr *request) {
  check(send(fd, request, request->nlmsg_len, 0) > 0, "send");
  for (;;) {
    int length = recv(fd, buffer, sizeof buffer, 0);
    check(length > 0, "recv");
    for (struct nlmsghdr *at = (void *)buffer; NLMSG_OK(at, length); at = NLMSG_NEXT(at, length)) {
      if (at->nlmsg_type < NLMSG_MIN_TYPE) return check(*(int *)NLMSG_DATA(at) == 0, "the request");
      count_message(at);
      if (!(at->nlmsg_flags & NLM_F_MULTI)) return;
    }
  }
}

static void ask_for_links(int flags, int index) {
  struct {
    struct nlmsghdr header;
    struct ifinfomsg link;
  } request = {{sizeof request, RTM_GETLINK, NLM_F_REQUEST | flags}, {.ifi_index = index}};
  ask(&request.header);
}

static void open_socket(void) {
  fd = socket(AF_NETLINK, SOCK_RAW, NETLINK_ROUTE);
  int on = 1;
  setsockopt(fd, SOL_NETLINK, NETLINK_GET_STRICT_CHK, &on, sizeof on);
}

static void read_routes(void) {
  struct {
    struct nlmsghdr header;
    struct rtmsg route;
  } request = {{sizeof request, RTM_GETROUTE, NLM_F_REQUEST | NLM_F_DUMP}, {AF_INET}};
  ask(&request.header);
}

static void write_routes(int first, int end) {
  static struct {
    struct nlmsghdr header;
    struct rtmsg route;
    struct {
      struct rtattr header;
      in_addr_t address;
    } to, via;
  } requests[WINDOW];
  while (first < end) {
    int length = 0;
    for (; length < WINDOW && first < end; length++, first++) {
      requests[length] = (typeof(*requests)){
          {sizeof *requests, RTM_NEWROUTE, NLM_F_REQUEST | NLM_F_CREATE | NLM_F_EXCL},
          {AF_INET, 32, .rtm_table = RT_TABLE_MAIN, .rtm_protocol = RTPROT_BOOT, .rtm_type = RTN_UNICAST},
          {{8, RTA_DST}, htonl(10 << 24 | first)},
          {{8, RTA_GATEWAY}, htonl(GATEWAY)},
      };
    }
    // Only the last asks for an answer, so any failure comes ahead of it.
    requests[length - 1].header.nlmsg_flags |= NLM_F_ACK;
    check(send(fd, requests, length * sizeof *requests, 0) > 0, "send");
    check(recv(fd, buffer, sizeof buffer, 0) > 0 && *(int *)NLMSG_DATA((struct nlmsghdr *)buffer) == 0, "a route");
    tally.count += length;
  }
}

static void list_links(void) {
  ask_for_links(NLM_F_DUMP, 0);
}

static void get_link(void) {
  ask_for_links(0, LOOPBACK);
}

static void subscribe(void) {
  struct sockaddr_nl address = {AF_NETLINK, .nl_groups = RTMGRP_IPV4_ROUTE};
  enlarge_buffer(fd);
  check(bind(fd, (void *)&address, sizeof address) == 0, "bind");
}

static void watch(void) {
  struct nlmsghdr *header = (void *)buffer;
  for (;;) {
    if (recv(fd, buffer, sizeof buffer, 0) < 0) {
      check(errno == ENOBUFS, "recv");
      tally.overruns++;
    } else if (((struct rtmsg *)NLMSG_DATA(header))->rtm_dst_len == 32) {
      count_message(header);
    } else {
      return;
    }
  }
}
