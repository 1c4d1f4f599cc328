"""pyroute2: one IPRoute whose dumps are generators; IPBatch compiles 256 routes for each sendto."""

import errno
import socket
import sys
import time

from pyroute2 import IPBatch, IPRoute
from pyroute2.netlink.rtnl import RTMGRP_IPV4_ROUTE

WINDOW = 256
EVENT_BUFFER_BYTES = 128 << 20
SO_RCVBUFFORCE = 33

task, warm_ups, times = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
ipr = IPRoute(nlm_generator=True)
overruns = 0


def route_fields(route):
    return route["dst_len"] + route.get_attr("RTA_OIF")


def link_fields(link):
    return link["index"] + link.get_attr("IFLA_MTU")


def read(indexes):
    for _ in indexes:
        yield from (route_fields(route) for route in ipr.get_routes(family=socket.AF_INET) if route["table"] == 254)


def write(indexes):
    compiler = IPBatch()
    for first in range(0, len(indexes), WINDOW):
        window = indexes[first : first + WINDOW]
        for index in window:
            to = f"10.{index >> 16}.{index >> 8 & 255}.{index & 255}"
            compiler.route("add", dst=to, dst_len=32, gateway="192.0.2.2")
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
                if route["dst_len"] != 32:
                    return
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
if task == "watch":
    clock = time.process_time
    ipr.bind(RTMGRP_IPV4_ROUTE)
    try:
        ipr.setsockopt(socket.SOL_SOCKET, SO_RCVBUFFORCE, EVENT_BUFFER_BYTES)
    except PermissionError:
        ipr.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, EVENT_BUFFER_BYTES)
    print("ready", flush=True)
tally(range(warm_ups))
start = clock()
count, checksum = tally(range(warm_ups, warm_ups + times))
print((clock() - start) * 1000, count, checksum, overruns)
