// libnl-route: objects parsed in a callback, with no cache and no peeking; built requests go 256 to an nl_sendto.

#include <netlink/msg.h>
#include <netlink/route/link.h>
#include <netlink/route/route.h>
#include <netlink/route/rtnl.h>

#include "contender.h"

static struct nl_sock *sock;
static bool is_watching;

static void add_hop_fields(struct rtnl_nexthop *hop, void *sum) {
  struct nl_addr *via = rtnl_route_nh_get_gateway(hop);
  *(long *)sum += rtnl_route_nh_get_ifindex(hop);
  if (via) *(long *)sum += ((uint8_t *)nl_addr_get_binary_addr(via))[nl_addr_get_len(via) - 1];
}

static void count_route(struct nl_object *object, void *) {
  struct rtnl_route *route = (void *)object;
  int prefix_length = nl_addr_get_prefixlen(rtnl_route_get_dst(route));
  if (is_watching && prefix_length == END_MARKER_LENGTH) {
    is_watching = false;
  } else if (rtnl_route_get_table(route) == RT_TABLE_MAIN) {
    long fields = prefix_length;
    rtnl_route_foreach_nexthop(route, add_hop_fields, &fields);
    count(fields);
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
  dump(RTM_GETROUTE, AF_UNSPEC);
}

// Gives a route object with the hops of `input`. One is kept for each set of hops, so only its destination changes.
static struct rtnl_route *route_with_hops(const struct route *input) {
  static struct rtnl_route *kept[4][GATEWAYS][GATEWAYS][GATEWAYS];
  struct rtnl_route **route = &kept[input->hop_count][input->hops[0]][input->hops[1]][input->hops[2]];
  if (*route) return *route;
  *route = rtnl_route_alloc();
  for (int index = 0; index < input->hop_count; index++) {
    struct rtnl_nexthop *hop = rtnl_route_nh_alloc();
    uint8_t *via = table->gateways[input->hops[index]];
    rtnl_route_nh_set_gateway(hop, nl_addr_build(family_of(input), via, input->address_bytes));
    rtnl_route_add_nexthop(*route, hop);
  }
  rtnl_route_set_protocol(*route, RTPROT_BOOT);
  rtnl_route_set_scope(*route, RT_SCOPE_UNIVERSE);
  return *route;
}

static void write_routes(int first, int end) {
  static char batch[WINDOW * 256];
  while (first < end) {
    size_t length = 0;
    for (int last = first + WINDOW < end ? first + WINDOW - 1 : end - 1; first <= last; first++, tally.count++) {
      const struct route *input = &table->routes[first];
      struct rtnl_route *route = route_with_hops(input);
      struct nl_addr *to = nl_addr_build(family_of(input), input->to, input->address_bytes);
      struct nl_msg *message;
      nl_addr_set_prefixlen(to, input->prefix_length);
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
  check(nl_socket_add_memberships(sock, RTNLGRP_IPV4_ROUTE, RTNLGRP_IPV6_ROUTE, 0) == 0, "nl_socket_add_memberships");
}

static void watch(void) {
  for (is_watching = true; is_watching;) {
    int result = nl_recvmsgs_default(sock);
    check(result >= 0 || result == -NLE_NOMEM, "nl_recvmsgs_default");
    tally.overruns += result < 0;
  }
}
