// For tests that change a network. Importing this outside a namespace made for the test is refused.

import { existsSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import process from "node:process";
import { assert, run } from "./harness.ts";

if (process.env.NLWASM_TEST_NAMESPACE !== readlinkSync("/proc/self/ns/net") && !process.env.NLWASM_TEST_GUEST) {
  throw new Error("This test changes the network. Run it with `npm test -- FILE`, which gives it a namespace.");
}

/** Words are split at spaces; give an array for one that holds a space. */
export function ip(command: string | string[]): string {
  return run("ip", typeof command === "string" ? command.split(" ") : command);
}

export function ipJson(command: string) {
  return JSON.parse(ip(`-j ${command}`) || "[]");
}

export function ipBatch(lines: string[], ...options: string[]) {
  run("ip", [...options, "-batch", "-"], { input: lines.join("\n") + "\n" });
}

/** The Nth of up to 16 million distinct host addresses. */
export function hostAddress(index: number): string {
  return `10.${index >> 16}.${(index >> 8) & 255}.${index & 255}`;
}

/** The kernel acts on a new carrier in its own time: it then sends events, enables ports and adds link-local addresses. */
export function waitForCarrier(...names: string[]) {
  const deadline = performance.now() + 30_000;
  for (;;) {
    const links = names.map((name) => ipJson(`link show ${name}`)[0]);
    if (links.every(({ operstate }) => operstate === "UP")) return links;
    assert.ok(performance.now() < deadline, `waited in vain for the carrier of ${names}`);
  }
}

/** A veth pair that is up, with 192.0.2.1/24 on its first end. */
export function addUplink(name = "v0", peer = "v1"): number {
  ipBatch([
    `link add ${name} type veth peer name ${peer}`,
    `link set ${name} up`,
    `link set ${peer} up`,
    `address add 192.0.2.1/24 dev ${name}`,
  ]);
  return waitForCarrier(name, peer)[0].ifindex;
}

export function addRoutes(count: number, rest = "via 192.0.2.2") {
  ipBatch(Array.from({ length: count }, (_, index) => `route add ${hostAddress(index)}/32 ${rest}`));
}

/** Unix sockets do not count: Deno opens some of its own at moments of its choosing. */
export function openDescriptors(): number {
  const unix = new Set(
    readFileSync("/proc/self/net/unix", "utf8").split("\n").map((line) => `socket:[${line.split(/ +/)[6]}]`),
  );
  const paths = readdirSync("/proc/self/fd").map((fd) => `/proc/self/fd/${fd}`);
  return paths.filter((path) => existsSync(path) && !unix.has(readlinkSync(path))).length;
}

/** Takes events until one satisfies `isLast`, without closing the subscription. */
export async function eventsUntil(events, isLast) {
  const taken = [];
  do taken.push((await events.next()).value); while (taken.at(-1) !== undefined && !isLast(taken.at(-1)));
  return taken;
}
