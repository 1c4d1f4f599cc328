// What a spec can say for a family whose replies or events are unusual.

import { once } from "node:events";
import { createServer } from "node:net";
import { NetlinkError, open } from "nlwasm";
import { loadSpec } from "nlwasm/spec";
import nflog from "nlwasm/specs/nflog";
import nftables from "nlwasm/specs/nftables";
import rtRoute from "nlwasm/specs/rt-route";
import { assert, failure, run, test } from "../support/harness.ts";
import { eventsUntil, ip } from "../support/kernel.ts";
import { nft } from "../support/nft.ts";

const NLM_F = { REPLACE: 0x100, CREATE: 0x400 };
const SOCKET_DIAG = `
name: listeners
protocol: netlink-raw
protonum: 4
definitions:
  - name: request
    type: struct
    members:
      - { name: family, type: u8 }
      - { name: protocol, type: u8 }
      - { name: extensions, type: u16 }
      - { name: states, type: u32 }
      - { name: id, type: pad, len: 48 }
  - name: socket
    type: struct
    members:
      - { name: family, type: u8 }
      - { name: state, type: u8 }
      - { name: timers, type: pad, len: 2 }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: rest, type: pad, len: 66 }
attribute-sets:
  - { name: request, attributes: [{ name: bytecode, type: binary }] }
  - { name: socket, attributes: [{ name: congestion, type: string, value: 4 }] }
operations:
  enum-model: directional
  list:
    - name: get
      fixed-header: request
      attribute-set: request
      x-nlwasm-reply: { fixed-header: socket, attribute-set: socket }
      dump: { request: { value: 20, attributes: [bytecode] }, reply: { value: 20, attributes: [congestion] } }
`;

ip("link set lo up");

test("a reply with another header and other attributes than its request is decoded by its own", async () => {
  const server = createServer().listen(4242, "127.0.0.1").unref();
  await once(server, "listening");
  await using sockets = await open(await loadSpec({ text: SOCKET_DIAG }));
  const [listener] = await sockets.dump("get", { family: 2, protocol: 6, extensions: 1 << 3, states: 1 << 10 })
    .toArray();
  const shown = run("ss", ["-Hlti"]);
  server.close();
  assert.deepEqual([listener.state, listener.port], [10, 4242]);
  assert.match(shown, new RegExp(` ${listener.congestion} `));
});

test("an event has its header's flags", async () => {
  await using routes = await open(rtRoute);
  await using events = await routes.subscribe("rtnlgrp-ipv4-route");
  for (const verb of ["add blackhole", "replace unreachable", "delete"]) ip(`route ${verb} 11.0.0.0/8`);
  const [added, replaced, deleted] = await eventsUntil(events, ({ name }) => name === "delroute");
  assert.deepEqual([added.flags & NLM_F.CREATE, replaced.flags, deleted.flags], [
    NLM_F.CREATE,
    NLM_F.REPLACE,
    undefined,
  ]);
});

test("the echo of a batch's first item is that object, not the generation that follows it", async () => {
  await using tables = await open(nftables);
  const item = { op: "newtable", request: { nfgenFamily: 1, name: "echoed" }, options: { create: true, echo: true } };
  const frame = (op) => ({ op, request: { resId: 10 } });
  const { replies } = await tables.batch([frame("batch-begin"), item, frame("batch-end")], { together: true });
  assert.deepEqual(replies.map(({ index, reply }) => [index, reply.name]), [[1, "echoed"]]);
});

test("a subscription sends its requests on its own socket, and rejects if one is refused", async () => {
  nft("table ip t { chain c { type filter hook output priority 0; log group 3 prefix mine; }; }");
  await using log = await open(nflog);
  const requests = [{ op: "config", request: { resId: 3, cmd: "bind", qthresh: 1 } }];
  await using packets = await log.subscribe([], { requests });
  run("ping", ["-c1", "127.0.0.1"]);
  assert.equal((await packets.next()).value.message.prefix, "mine");
  assert.equal((await failure(log.subscribe([], { requests }), NetlinkError)).code, "EPERM");
});

test.run();
