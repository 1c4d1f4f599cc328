"""pyroute2: one IPRoute whose dumps are generators; IPBatch compiles 256 routes for each sendto."""

import errno
import json
import socket
import sys
import time

from pyroute2 import IPBatch, IPRoute
from pyroute2.netlink.rtnl import RTMGRP_IPV4_ROUTE, RTMGRP_IPV6_ROUTE

WINDOW = 256
END_MARKER_LENGTH = 31
EVENT_BUFFER_BYTES = 128 << 20
SO_RCVBUFFORCE = 33

task, warm_ups, times = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
ipr = IPRoute(nlm_generator=True)
overruns = 0


def hop_fields(link, path):
    """Every gateway here ends in a number of one digit."""
    return link + int(path.get_attr("RTA_GATEWAY", "0")[-1])


def route_fields(route):
    hops = route.get_attr("RTA_MULTIPATH")
    if hops:
        return route["dst_len"] + sum(hop_fields(hop["oif"], hop) for hop in hops)
    return route["dst_len"] + hop_fields(route.get_attr("RTA_OIF"), route)


def route_arguments(route):
    to, length = route["to"].split("/")
    prefix = {"family": socket.AF_INET6 if ":" in to else socket.AF_INET, "dst": to, "dst_len": int(length)}
    if "via" in route:
        return {**prefix, "gateway": route["via"]}
    return {**prefix, "multipath": [{"gateway": hop["via"]} for hop in route["nexthops"]]}


def link_fields(link):
    return link["index"] + link.get_attr("IFLA_MTU")


def read(indexes):
    for _ in indexes:
        yield from (route_fields(route) for route in ipr.get_routes() if route["table"] == 254)


def write(indexes):
    compiler = IPBatch()
    for first in range(0, len(indexes), WINDOW):
        window = indexes[first : first + WINDOW]
        for index in window:
            compiler.route("add", **routes[index])
        ipr.sendto(compiler.batch, (0, 0))
        compiler.reset()
        for _ in window:
            # Each answer is a datagram, with its errno after the header.
            if ipr.recv(4096)[16:20] != bytes(4):
                sys.exit("a route was refused")
            yield 0


def links(indexes):
    for _ in indexes:
        yield from map(link_fields, ipr.get_links())


def get(indexes):
    for _ in indexes:
        yield from map(link_fields, ipr.link("get", index=1))


def watch(indexes):
    global overruns
    while indexes:
        try:
            for route in ipr.get():
                if route["dst_len"] == END_MARKER_LENGTH:
                    return
                if route["table"] == 254:
                    yield route_fields(route)
        except OSError as error:
            if error.errno != errno.ENOBUFS:
                raise
            overruns += 1


def tally(indexes):
    count = checksum = 0
    for fields in {"read": read, "write": write, "links": links, "get": get, "watch": watch}[task](indexes):
        count += 1
        checksum += fields
    return count, checksum


clock = time.perf_counter
if task == "write":
    with open("routes.json") as file:
        routes = [route_arguments(route) for route in json.load(file)]
if task == "watch":
    clock = time.process_time
    ipr.bind(RTMGRP_IPV4_ROUTE | RTMGRP_IPV6_ROUTE)
    try:
        ipr.setsockopt(socket.SOL_SOCKET, SO_RCVBUFFORCE, EVENT_BUFFER_BYTES)
    except PermissionError:
        ipr.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, EVENT_BUFFER_BYTES)
    print("ready", flush=True)
tally(range(warm_ups))
start = clock()
count, checksum = tally(range(warm_ups, warm_ups + times))
print((clock() - start) * 1000, count, checksum, overruns)
