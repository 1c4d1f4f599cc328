// One run of one contender. A library's program is started as `PROGRAM TASK WARM_UPS TIMES`, and prints the
// milliseconds of the TIMES, then a count, a checksum and the overruns:
//
//   read    dumps the IPv4 routes, and adds up the prefix length and link index of those in the main table
//   write   adds a host route each time
//   links   dumps the links, and adds up their index and MTU
//   get     does the same for link 1 alone
//   watch   prints "ready", then adds up route events until one is not a host's; its milliseconds are the CPU's

import { readFileSync, writeFileSync } from "node:fs";
import { hostAddress } from "../../support/kernel.ts";
import { launch } from "./launch.ts";
import { type Tally, tallyOf, tallyOfLinks, UPLINK } from "./network.ts";

export interface Contender {
  name: string;
  label: string;
  command: string[];
  /** Only nlwasm has one. */
  runtime?: string;
  absent?: string;
}

export interface Sample extends Partial<Tally> {
  ms: number;
  peakMb: number;
  overruns?: number;
  lost?: number;
  hasAborted?: boolean;
}

/** `ip -batch` keeps 4 KiB for each route, so more are shared among several processes. */
const MOST_BATCH_LINES = 200_000;

export const OUTPUT = "stdout";
export const readOutput = () => readFileSync(OUTPUT, "utf8");

export function libraryCommand({ command, runtime }: Contender, task: string, warmUps: number, times: number) {
  return [...command, ...runtime ? ["nlwasm.ts"] : [], task, String(warmUps), String(times)];
}

export function parseResult(text: string) {
  const [ms, count, checksum, overruns] = text.trim().split("\n").at(-1).split(" ").map(Number);
  return { ms, count, checksum, overruns };
}

export async function runLibrary(contender: Contender, task: string, warmUps: number, times: number): Promise<Sample> {
  const { peakMb } = await launch(libraryCommand(contender, task, warmUps, times), OUTPUT).usage();
  return { ...parseResult(readOutput()), peakMb };
}

const tallies = new Map<string, Tally>();

/**
 * Times a whole process that writes to /dev/null. An earlier run gives the tally, and warms the caches. `key` tells
 * apart the networks that one command is run on.
 */
export async function runProcess(key: string, command: string[], tally?: (text: string) => Tally): Promise<Sample> {
  if (tally && !tallies.has(key + command)) {
    await launch(command, OUTPUT).usage();
    tallies.set(key + command, tally(readOutput()));
  }
  const { wallMs, peakMb } = await launch(command, "/dev/null").usage();
  return { ...tallies.get(key + command), ms: wallMs, peakMb };
}

export function ipBatchCommand(length: number, lineAt: (index: number) => string) {
  writeFileSync("batch", Array.from({ length }, (_, index) => `${lineAt(index)}\n`).join(""));
  return ["ip", "-batch", "batch"];
}

export async function addRoutesWithIp(routes: number): Promise<Sample> {
  const total = { ms: 0, peakMb: 0 };
  for (let first = 0; first < routes; first += MOST_BATCH_LINES) {
    const lineAt = (index: number) => `route add ${hostAddress(first + index)}/32 via 192.0.2.2`;
    const { ms, peakMb } = await runProcess("", ipBatchCommand(Math.min(MOST_BATCH_LINES, routes - first), lineAt));
    total.ms += ms;
    total.peakMb = Math.max(total.peakMb, peakMb);
  }
  return total;
}

const ipRouteFields = (to: string, link: string) => Number(to.split("/")[1] ?? 32) + (link === "v0" ? UPLINK : NaN);

export const TALLIES = {
  ipRoutes: (text: string) => tallyOf(JSON.parse(text).map(({ dst, dev }) => ipRouteFields(dst, dev))),
  ipLinks: (text: string) => tallyOfLinks(JSON.parse(text)),
  ipLinkLines: (text: string) =>
    tallyOf([...text.matchAll(/^(\d+): .* mtu (\d+)/gm)].map(([, index, mtu]) => Number(index) + Number(mtu))),
  ipEvents: (text: string) =>
    tallyOf([...text.matchAll(/^(10\.\S+) via \S+ dev (\S+)/gm)].map(([, to, link]) => ipRouteFields(to, link))),
  ynlRoutes: (text: string) =>
    tallyOf(
      JSON.parse(text).filter((route) => route["rtm-table"] === 254).map((route) => route["rtm-dst-len"] + route.oif),
    ),
};
