"""The two ends of a router's wires. It answers each line of JSON on stdin with one on stdout."""

import contextlib
import ctypes
import json
import os
import socket
import sys

CLONE_NEWNET = 0x40000000
ALL_PROTOCOLS = 3
MOST_HOPS = 6
libc = ctypes.CDLL(None, use_errno=True)
namespaces = {name: os.open(f"/run/netns/{name}", os.O_RDONLY) for name in ("client", "server")}
namespaces["router"] = os.open("/proc/self/ns/net", os.O_RDONLY)


def socket_in(namespace, *kind):
    if libc.setns(namespaces[namespace], CLONE_NEWNET) != 0:
        raise OSError(ctypes.get_errno(), "setns")
    made = socket.socket(*kind)
    made.settimeout(20)
    return made


def tap(namespace):
    made = socket_in(namespace, socket.AF_PACKET, socket.SOCK_RAW, socket.htons(ALL_PROTOCOLS))
    made.setblocking(False)
    return made


def family_of(address):
    return socket.AF_INET6 if ":" in address else socket.AF_INET


def arrivals():
    """On one processor, veth and loopback share one queue. So each turn of the fence is a hop of every packet."""
    for _ in range(MOST_HOPS):
        fence.sendto(b"", fence.getsockname())
        fence.recv(1)
    frames = {end: [] for end in taps}
    for end, each in taps.items():
        with contextlib.suppress(BlockingIOError):
            while True:
                frame, (link, _, kind, *_) = each.recvfrom(65536)
                if link != "lo" and kind != socket.PACKET_OUTGOING:
                    frames[end].append(frame.hex())
    return frames


def send(end, link, frame):
    taps[end].sendto(bytes.fromhex(frame), (link, 0))
    return arrivals()


def send_as_user(to, port, uid, gid):
    """From the router itself."""
    libc.setfsgid(gid)
    libc.setfsuid(uid)
    with socket.socket(family_of(to), socket.SOCK_DGRAM) as own, contextlib.suppress(PermissionError):
        libc.setfsuid(0)
        libc.setfsgid(0)
        own.sendto(b"", (to, port))
    return arrivals()


def connect(start, to, port, end, listen_port):
    """Makes a TCP connection, and gives the addresses that the listener sees."""
    with socket_in(end, family_of(to)) as listener, socket_in(start, family_of(to)) as caller:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind(("", listen_port))
        listener.listen()
        caller.connect((to, port))
        with listener.accept()[0] as accepted:
            accepted.sendall(b"hello")
            seen = {"from": accepted.getpeername()[0], "to": accepted.getsockname()[0], "text": caller.recv(5).decode()}
    arrivals()
    return seen


os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
taps = {end: tap(end) for end in ("client", "server")}
fence = socket_in("client", socket.AF_INET, socket.SOCK_DGRAM)
fence.bind(("127.0.0.1", 0))
for line in sys.stdin:
    name, *arguments = json.loads(line)
    socket_in("router").close()
    print(json.dumps({"send": send, "sendAsUser": send_as_user, "connect": connect}[name](*arguments)), flush=True)
