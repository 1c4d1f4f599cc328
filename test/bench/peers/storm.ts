// One watcher, while the floor adds routes at full speed from another process.

import { readFileSync } from "node:fs";
import { assert, sleep } from "../../support/harness.ts";
import { removeRoutes } from "../uplinks.ts";
import { type Contender, libraryCommand, OUTPUT, parseResult, readOutput, type Sample, TALLIES } from "./contenders.ts";
import { launch } from "./launch.ts";
import { addEndMarker, addRoutesWithFloor, tableRoutes } from "./network.ts";

/** net.core.rmem_max limits this buffer. */
const IP_MONITOR = ["ip", "-rcvbuf", String(128 << 20), "monitor", "route"];
/** How the npm package ends when `poll` meets an overrun before `recvmsg` does. */
const NPM_NETLINK_ABORT = "Napi::Error";

function hasSubscriber() {
  const sockets = readFileSync("/proc/self/net/netlink", "utf8").trim().split("\n").map((line) => line.split(/ +/));
  return sockets.some(([, protocol, , groups]) => protocol === "0" && parseInt(groups, 16) !== 0);
}

export async function watchStorm(contender: Contender, routes: number): Promise<Sample> {
  const isIp = contender.name === "ip";
  await removeRoutes();
  const watcher = launch(isIp ? IP_MONITOR : libraryCommand(contender, "watch", 0, 1), OUTPUT);
  while (watcher.isRunning() && !(isIp ? hasSubscriber() : readOutput().startsWith("ready"))) await sleep(20);
  addRoutesWithFloor(routes);
  for (let marker = 0; watcher.isRunning(); marker++) {
    addEndMarker(marker);
    await sleep(100);
    if (isIp && readOutput().includes("/31 ")) watcher.stop();
  }
  const { cpuMs, peakMb, stallMs, errors, hasFailed } = await watcher.usage(NPM_NETLINK_ABORT);
  if (hasFailed) return { ms: cpuMs, peakMb, hasAborted: true };
  const result = isIp
    ? { ms: cpuMs, ...TALLIES.ipEvents(readOutput()), overruns: errors.split("No buffer space").length - 1 }
    : parseResult(readOutput());
  // Only a whole storm has a known checksum, and a part of one is given no time.
  if (result.count === routes) assert.equal(result.checksum, tableRoutes(routes).checksum, "the checksum is wrong");
  assert.ok(result.count <= routes, "more events came than were sent");
  return { ...result, peakMb, stallMs, lost: routes - result.count };
}
