// libnl-route: objects parsed in a callback, with no cache and no peeking; built requests go 256 to an nl_sendto.

#include <arpa/inet.h>
#include <netlink/msg.h>
#include <netlink/route/link.h>
#include <netlink/route/route.h>
#include <netlink/route/rtnl.h>

#include "contender.h"

static struct nl_sock *sock;
static bool is_watching;

static void count_route(struct nl_object *object, void *) {
  struct rtnl_route *route = (void *)object;
  int prefix_length = nl_addr_get_prefixlen(rtnl_route_get_dst(route));
  if (is_watching && prefix_length != 32) {
    is_watching = false;
  } else if (rtnl_route_get_table(route) == RT_TABLE_MAIN) {
    count(prefix_length + rtnl_route_nh_get_ifindex(rtnl_route_nexthop_n(route, 0)));
  }
}

static void count_link(struct nl_object *object, void *) {
  count(rtnl_link_get_ifindex((void *)object) + rtnl_link_get_mtu((void *)object));
}

static int parse(struct nl_msg *message, void *) {
  check(nl_msg_parse(message, nlmsg_hdr(message)->nlmsg_type == RTM_NEWLINK ? count_link : count_route, NULL) >= 0,
        "nl_msg_parse");
  return NL_OK;
}

static void dump(int type, int family) {
  check(nl_rtgen_request(sock, type, family, NLM_F_DUMP) >= 0 && nl_recvmsgs_default(sock) >= 0, "the dump");
}

static void open_socket(void) {
  sock = nl_socket_alloc();
  check(nl_connect(sock, NETLINK_ROUTE) == 0, "nl_connect");
  nl_socket_disable_auto_ack(sock);
  nl_socket_disable_seq_check(sock);
  nl_socket_disable_msg_peek(sock);
  nl_socket_set_msg_buf_size(sock, 32768);
  nl_socket_modify_cb(sock, NL_CB_VALID, NL_CB_CUSTOM, parse, NULL);
}

static void read_routes(void) {
  dump(RTM_GETROUTE, AF_INET);
}

static void write_routes(int first, int end) {
  static char batch[WINDOW * 128];
  struct rtnl_route *route = rtnl_route_alloc();
  struct rtnl_nexthop *hop = rtnl_route_nh_alloc();
  rtnl_route_nh_set_gateway(hop, nl_addr_build(AF_INET, &(in_addr_t){htonl(GATEWAY)}, 4));
  rtnl_route_add_nexthop(route, hop);
  rtnl_route_set_protocol(route, RTPROT_BOOT);
  rtnl_route_set_scope(route, RT_SCOPE_UNIVERSE);
  while (first < end) {
    size_t length = 0;
    for (int last = first + WINDOW < end ? first + WINDOW - 1 : end - 1; first <= last; first++, tally.count++) {
      struct nl_addr *to = nl_addr_build(AF_INET, &(in_addr_t){htonl(10 << 24 | first)}, 4);
      struct nl_msg *message;
      rtnl_route_set_dst(route, to);
      nl_addr_put(to);
      // Only the last asks for an answer, so any failure comes ahead of it.
      check(rtnl_route_build_add_request(route, NLM_F_EXCL | (first == last ? NLM_F_ACK : 0), &message) == 0, "build");
      nl_complete_msg(sock, message);
      memcpy(batch + length, nlmsg_hdr(message), nlmsg_hdr(message)->nlmsg_len);
      length += nlmsg_hdr(message)->nlmsg_len;
      nlmsg_free(message);
    }
    check(nl_sendto(sock, batch, length) >= 0 && nl_wait_for_ack(sock) == 0, "a route");
  }
  rtnl_route_put(route);
}

static void list_links(void) {
  dump(RTM_GETLINK, AF_UNSPEC);
}

static void get_link(void) {
  struct rtnl_link *link;
  check(rtnl_link_get_kernel(sock, LOOPBACK, NULL, &link) == 0, "rtnl_link_get_kernel");
  count_link((void *)link, NULL);
  rtnl_link_put(link);
}

static void subscribe(void) {
  enlarge_buffer(nl_socket_get_fd(sock));
  check(nl_socket_add_membership(sock, RTNLGRP_IPV4_ROUTE) == 0, "nl_socket_add_membership");
}

static void watch(void) {
  for (is_watching = true; is_watching;) {
    int result = nl_recvmsgs_default(sock);
    check(result >= 0 || result == -NLE_NOMEM, "nl_recvmsgs_default");
    tally.overruns += result < 0;
  }
}
