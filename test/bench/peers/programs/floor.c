// The floor: bare system calls, 256 routes to each, and no decoding beyond the fields of the checksum.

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

// Adds up the links and the last byte of the gateways, in a route's attributes or in those of one hop.
static long path_fields(struct rtattr *at, int length) {
  long sum = 0;
  for (; RTA_OK(at, length); at = RTA_NEXT(at, length)) {
    if (at->rta_type == RTA_OIF) sum += *(unsigned *)RTA_DATA(at);
    if (at->rta_type == RTA_GATEWAY) sum += ((uint8_t *)at)[at->rta_len - 1];
    if (at->rta_type != RTA_MULTIPATH) continue;
    for (struct rtnexthop *hop = RTA_DATA(at); (char *)hop < (char *)at + at->rta_len; hop = RTNH_NEXT(hop)) {
      sum += hop->rtnh_ifindex + path_fields(RTNH_DATA(hop), hop->rtnh_len - sizeof *hop);
    }
  }
  return sum;
}

static void count_message(struct nlmsghdr *header) {
  struct ifinfomsg *link = NLMSG_DATA(header);
  struct rtmsg *route = NLMSG_DATA(header);
  if (header->nlmsg_type == RTM_NEWLINK) {
    count(link->ifi_index + attribute(IFLA_RTA(link), IFLA_PAYLOAD(header), IFLA_MTU));
  } else if (route->rtm_table == RT_TABLE_MAIN) {
    count(route->rtm_dst_len + path_fields(RTM_RTA(route), RTM_PAYLOAD(header)));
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
  } request = {{sizeof request, RTM_GETROUTE, NLM_F_REQUEST | NLM_F_DUMP}, {AF_UNSPEC}};
  ask(&request.header);
}

// Copies 16 bytes whatever the address's size, which is faster. What comes next overwrites the excess.
static char *put_address(char *at, int type, const uint8_t *address, int bytes) {
  *(struct rtattr *)at = (struct rtattr){RTA_LENGTH(bytes), type};
  memcpy(RTA_DATA(at), address, 16);
  return at + RTA_LENGTH(bytes);
}

static char *put_path(char *at, const struct route *route) {
  int bytes = route->address_bytes;
  if (route->hop_count == 1) return put_address(at, RTA_GATEWAY, table->gateways[route->hops[0]], bytes);
  struct rtnexthop hop = {sizeof hop + RTA_LENGTH(bytes)};
  *(struct rtattr *)at = (struct rtattr){RTA_LENGTH(route->hop_count * hop.rtnh_len), RTA_MULTIPATH};
  at = RTA_DATA(at);
  for (int index = 0; index < route->hop_count; index++) {
    memcpy(at, &hop, sizeof hop);
    at = put_address(at + sizeof hop, RTA_GATEWAY, table->gateways[route->hops[index]], bytes);
  }
  return at;
}

static char *put_request(struct nlmsghdr *header, const struct route *route) {
  struct rtmsg *message = NLMSG_DATA(header);
  *message = (struct rtmsg){family_of(route), route->prefix_length, .rtm_table = RT_TABLE_MAIN,
                            .rtm_protocol = RTPROT_BOOT, .rtm_type = RTN_UNICAST};
  char *end = put_path(put_address((char *)RTM_RTA(message), RTA_DST, route->to, route->address_bytes), route);
  *header = (struct nlmsghdr){end - (char *)header, RTM_NEWROUTE, NLM_F_REQUEST | NLM_F_CREATE | NLM_F_EXCL};
  return end;
}

static void write_routes(int first, int end) {
  static char requests[WINDOW * 256] __attribute__((aligned(4)));
  while (first < end) {
    int length = 0;
    char *at = requests;
    struct nlmsghdr *last = NULL;
    for (; length < WINDOW && first < end; length++, first++) at = put_request(last = (void *)at, &table->routes[first]);
    // Only the last asks for an answer, so any failure comes ahead of it.
    last->nlmsg_flags |= NLM_F_ACK;
    check(send(fd, requests, at - requests, 0) > 0, "send");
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
  struct sockaddr_nl address = {AF_NETLINK, .nl_groups = RTMGRP_IPV4_ROUTE | RTMGRP_IPV6_ROUTE};
  enlarge_buffer(fd);
  check(bind(fd, (void *)&address, sizeof address) == 0, "bind");
}

static void watch(void) {
  struct nlmsghdr *header = (void *)buffer;
  for (;;) {
    if (recv(fd, buffer, sizeof buffer, 0) < 0) {
      check(errno == ENOBUFS, "recv");
      tally.overruns++;
    } else if (((struct rtmsg *)NLMSG_DATA(header))->rtm_dst_len != END_MARKER_LENGTH) {
      count_message(header);
    } else {
      return;
    }
  }
}
