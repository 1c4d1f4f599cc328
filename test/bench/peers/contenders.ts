// One run of one contender. A library's program is started as `PROGRAM TASK WARM_UPS TIMES`, and prints the
// milliseconds of the TIMES, then a count, a checksum and the overruns:
//
//   read    dumps the routes of both families. For each in the main table, it adds up the prefix length, and each
//           hop's link index and the last byte of its gateway
//   write   adds the next route of routes.bin or routes.json each time, having loaded the file before the clock starts
//   links   dumps the links, and adds up their index and MTU
//   get     does the same for link 1 alone
//   watch   prints "ready", then adds up route events until one is of a /31; its milliseconds are the CPU's
//
// With `stalls` as a fourth argument, nlwasm's program also prints the longest stall of the TIMES, as an error.

import { readFileSync, writeFileSync } from "node:fs";
import { textRouteAt } from "../route-table.ts";
import { launch } from "./launch.ts";
import { LINK_INDEXES, type Tally, tallyOf, tallyOfLinks } from "./network.ts";

export interface Contender {
  name: string;
  label: string;
  command: string[];
  /** Only nlwasm has one. */
  runtime?: string;
  /** It is the nlwasm of another checkout, and has no goals. */
  isEarlier?: boolean;
  /** The folder in which its nlwasm is installed. */
  home?: string;
  /** Set for a sample that gives the longest stall, and whose time does not count. */
  watchesStalls?: boolean;
  absent?: string;
}

export interface Sample extends Partial<Tally> {
  ms: number;
  peakMb: number;
  stallMs?: number;
  overruns?: number;
  lost?: number;
  hasAborted?: boolean;
}

/** `ip -batch` keeps 4 KiB for each route, so more are shared among several processes. */
const MOST_BATCH_LINES = 200_000;

export const OUTPUT = "stdout";
export const readOutput = () => readFileSync(OUTPUT, "utf8");

/** Where prepare.js puts the JavaScript programs, within a `home`. */
export const PROGRAMS = "peers/programs";

export function libraryCommand(contender: Contender, task: string, warmUps: number, times: number) {
  const { command, home, watchesStalls } = contender;
  const args = [task, String(warmUps), String(times), ...watchesStalls ? ["stalls"] : []];
  return [...command, ...home ? [`${home}/${PROGRAMS}/nlwasm.ts`] : [], ...args];
}

/** Runs a script in the `home` of nlwasm, to be measured as a whole process. */
export function scriptCommand({ command, home, watchesStalls }: Contender, script: string, ...args: string[]) {
  const preload = watchesStalls ? ["--preload", `${home}/${PROGRAMS}/stall-preload.mjs`] : [];
  return [...command, ...preload, `${home}/${script}`, ...args];
}

export function parseResult(text: string) {
  const [ms, count, checksum, overruns] = text.trim().split("\n").at(-1).split(" ").map(Number);
  return { ms, count, checksum, overruns };
}

export async function runLibrary(contender: Contender, task: string, warmUps: number, times: number): Promise<Sample> {
  const { peakMb, stallMs } = await launch(libraryCommand(contender, task, warmUps, times), OUTPUT).usage();
  return { ...parseResult(readOutput()), peakMb, stallMs };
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
  const { wallMs, peakMb, stallMs } = await launch(command, "/dev/null").usage();
  return { ...tallies.get(key + command), ms: wallMs, peakMb, stallMs };
}

export function ipBatchCommand(length: number, lineAt: (index: number) => string) {
  writeFileSync("batch", Array.from({ length }, (_, index) => `${lineAt(index)}\n`).join(""));
  return ["ip", "-batch", "batch"];
}

function ipRouteLine(index: number) {
  const { to, via, nexthops } = textRouteAt(index);
  return `route add ${to} ${nexthops?.map((hop) => `nexthop via ${hop.via}`).join(" ") ?? `via ${via}`}`;
}

export async function addRoutesWithIp(routes: number): Promise<Sample> {
  const total = { ms: 0, peakMb: 0 };
  for (let first = 0; first < routes; first += MOST_BATCH_LINES) {
    const lineAt = (index: number) => ipRouteLine(first + index);
    const { ms, peakMb } = await runProcess("", ipBatchCommand(Math.min(MOST_BATCH_LINES, routes - first), lineAt));
    total.ms += ms;
    total.peakMb = Math.max(total.peakMb, peakMb);
  }
  return total;
}

const routeFields = (length: number, hops: { link: number; gateway?: string }[]) =>
  hops.reduce((sum, { link, gateway = "0" }) => sum + link + Number(gateway.at(-1)), length);

const ipRouteFields = (to: string, hops: { dev: string; gateway?: string }[]) =>
  routeFields(Number(to.split("/")[1] ?? 32), hops.map(({ dev, gateway }) => ({ link: LINK_INDEXES[dev], gateway })));

/** The hops of a multipath route are on indented lines of their own. */
function ipEventFields(event: string) {
  const hops = [...event.matchAll(/via (\S+) dev (\S+)/g)].map(([, gateway, dev]) => ({ gateway, dev }));
  return ipRouteFields(event.split(" ")[0], hops);
}

function ynlRouteFields(route) {
  const hops = route.multipath?.map((hop) => ({ link: hop["rtnh-ifindex"], gateway: hop.gateway }));
  return routeFields(route["rtm-dst-len"], hops ?? [{ link: route.oif, gateway: route.gateway }]);
}

export const TALLIES = {
  ipRoutes: (text: string) =>
    tallyOf(JSON.parse(text).filter(({ table }) => !table).map((one) => ipRouteFields(one.dst, one.nexthops ?? [one]))),
  ipLinks: (text: string) => tallyOfLinks(JSON.parse(text)),
  ipLinkLines: (text: string) =>
    tallyOf([...text.matchAll(/^(\d+): .* mtu (\d+)/gm)].map(([, index, mtu]) => Number(index) + Number(mtu))),
  ipEvents: (text: string) =>
    tallyOf(text.split(/\n(?!\t)/).filter((event) => / via /.test(event) && !/\/31 /.test(event)).map(ipEventFields)),
  ynlRoutes: (text: string) => tallyOf(JSON.parse(text).filter((one) => one["rtm-table"] === 254).map(ynlRouteFields)),
};
