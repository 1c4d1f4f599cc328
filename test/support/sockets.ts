// Sockets for tests, in a Python process, which can make every kind. And the same sockets as `ss` shows them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { assert, run } from "./harness.ts";

const PROGRAM = `
import errno, json, os, resource, select, struct, sys
from socket import *
resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
def bound(address, kind=SOCK_STREAM, shared=False, link=None):
    made = socket(AF_UNIX if isinstance(address, bytes) else AF_INET6 if ":" in address[0] else AF_INET, kind)
    if shared: made.setsockopt(SOL_SOCKET, SO_REUSEPORT, 1)
    if link: made.setsockopt(SOL_SOCKET, SO_BINDTODEVICE, link)
    made.bind(address)
    return made
def listening(address, **how):
    made = bound(address, **how)
    made.listen(7)
    return made
def connected(local, remote, kind=SOCK_STREAM):
    made = bound(local, kind)
    made.connect(remote)
    return made
def pairs(listener, count):
    return [(create_connection(listener.getsockname()[:2]), listener.accept()[0]) for _ in range(count)]
def inode(one): return os.fstat(one.fileno()).st_ino
def error(one): return errno.errorcode.get(one.getsockopt(SOL_SOCKET, SO_ERROR))
def readable(one): select.select([one], [], [], 30)
for line in sys.stdin:
    result = None
    exec(json.loads(line))
    print(json.dumps(result), flush=True)
`;

/** `prefix` is a command that runs the process, as in another namespace. Its sockets close when it is disposed of. */
export function socketHolder(prefix: string[] = []) {
  const [command, ...args] = [...prefix, "/usr/bin/python3", "-c", PROGRAM];
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(child, "close");
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const holder = {
    /** Runs statements, and gives what they leave in `result`. */
    async run(code: string) {
      child.stdin.write(`${JSON.stringify(code)}\n`);
      const { done, value } = await lines.next();
      assert.ok(!done, `Python failed at ${code}`);
      return JSON.parse(value);
    },
    value: (expression: string) => holder.run(`result = ${expression}`),
    [Symbol.asyncDispose]: async () => void await (child.stdin.end(), closed),
  };
  return holder;
}

/** One line for each socket, in numbers. */
export function ss(args: string): string[] {
  return run("ss", ["-HOn", ...args.split(" ")]).split("\n").filter(Boolean).map((line) => line.trim());
}
