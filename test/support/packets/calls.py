"""Makes a TCP connection between two namespaces for each line of JSON on stdin, and answers on stdout."""

import ctypes
import errno
import json
import os
import socket
import sys
import threading
import time

CLONE_NEWNET = 0x40000000
libc = ctypes.CDLL(None, use_errno=True)
own_namespace = os.open("/proc/self/ns/net", os.O_RDONLY)


def socket_in(name):
    namespace = os.open(f"/run/netns/{name}", os.O_RDONLY) if name else os.dup(own_namespace)
    if libc.setns(namespace, CLONE_NEWNET) != 0:
        raise OSError(ctypes.get_errno(), "setns")
    os.close(namespace)
    made = socket.socket()
    made.settimeout(20)
    return made


def call(start, to, port, end, listen_port, size):
    with socket_in(end) as listener, socket_in(start) as caller:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind(("", listen_port))
        listener.listen()
        try:
            caller.connect((to, port))
        except OSError as error:
            return {"seen": errno.errorcode.get(error.errno, "timeout")}
        accepted, (seen, _) = listener.accept()
        with accepted:
            accepted.settimeout(20)
            began = time.monotonic()
            threading.Thread(target=caller.sendall, args=[bytes(size)]).start()
            with accepted.makefile("rb") as stream:
                assert len(stream.read(size)) == size
            return {"seen": seen, "seconds": time.monotonic() - began}


for line in sys.stdin:
    print(json.dumps(call(*json.loads(line))), flush=True)
