// Namespaces to mirror, with `ip` as the judge of the mirror.

import { kernelTransport } from "../../runtime/transport/kernel/transport.ts";
import { enter, transportOf } from "../../runtime/transport/transport.ts";
import { GROUNDWORK, judgeByIp } from "./churn.ts";
import { assert, sleep } from "./harness.ts";
import { ip, ipBatch } from "./kernel.ts";

export const BY_EVENTS = ["links", "addresses", "routes"];
export const PATIENCE = { timeoutMs: 20_000 };

export function setSysctl(netns: string, path: string, value: number) {
  ip(["netns", "exec", netns, "sh", "-ec", `echo ${value} >/proc/sys/net/${path}`]);
}

/** Without the timers of IPv6, which would change the state between two looks. */
export function addSource(name, options = {}) {
  ip(`netns add ${name}`);
  for (const setting of ["accept_dad", "router_solicitations"]) setSysctl(name, `ipv6/conf/default/${setting}`, 0);
  ipBatch(GROUNDWORK, "-n", name);
  return { name, netns: name, ...options };
}

export const objectsIn = (state, source) => (kind) => state[kind].list({ source });

/** The kernel acts on a change of carrier up to a second later, so a difference counts once it has lasted. */
export async function assertComesRight(findDifferences, context) {
  const deadline = performance.now() + PATIENCE.timeoutMs;
  let differences;
  for (;;) {
    const start = performance.now();
    differences = await findDifferences();
    if (differences.length === 0 || performance.now() > deadline) break;
    // A look blocks the mirror, for long in the guest, so the mirror gets as much time again.
    await sleep(Math.max(20, performance.now() - start));
  }
  assert.ok(differences.length === 0, `${context}\n${differences.slice(0, 40).join("\n")}`);
}

/** Nothing here asks the mirror to look at the kernel. */
export function assertFollows(state, source, context, kinds = BY_EVENTS) {
  return assertComesRight(async () => {
    const judge = judgeByIp(source, kinds);
    const differences = () => judge(objectsIn(state, source));
    await state.waitFor(() => differences().length === 0, { timeoutMs: 100 }).catch(() => {});
    return differences();
  }, `${context}, by events`);
}

const AF_INET = 2;
const RTM_GETROUTE = 26;

/** The real kernel. It counts the bytes of dumped routes, and tells as each dump of routes begins and as its parts come. */
export function observedKernel() {
  const observed = { routeBytes: 0, onRouteDump: (_family) => {}, onRoutes: () => {}, transport: undefined };
  function observe(channel) {
    const [send, receive] = [channel.send.bind(channel), channel.receive.bind(channel)];
    let isDumpingRoutes = false;
    channel.send = (bytes) => {
      isDumpingRoutes = bytes[4] === RTM_GETROUTE;
      if (isDumpingRoutes) observed.onRouteDump(bytes[16] === AF_INET ? "ipv4" : "ipv6");
      send(bytes);
    };
    channel.receive = () => {
      const datagram = receive();
      if (isDumpingRoutes) observed.routeBytes += datagram?.length ?? 0;
      if (isDumpingRoutes && datagram) observed.onRoutes();
      return datagram;
    };
    return channel;
  }
  observed.transport = transportOf(async (netns) => {
    const handle = await enter(kernelTransport, netns);
    const open = handle.open.bind(handle);
    handle.open = async (...args) => observe(await open(...args));
    return handle;
  });
  return observed;
}
