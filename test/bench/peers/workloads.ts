// What each workload sets up, runs and expects.

import { assert } from "../../support/harness.ts";
import { saveAsBytes } from "../route-table.ts";
import { removeRoutes } from "../uplinks.ts";
import {
  addRoutesWithIp,
  type Contender,
  ipBatchCommand,
  libraryCommand,
  parseResult,
  PROGRAMS,
  runLibrary,
  runProcess,
  type Sample,
  scriptCommand,
  TALLIES,
} from "./contenders.ts";
import {
  fillTable,
  growLinks,
  loopback,
  mainTable,
  readMainTable,
  removeLinks,
  saveInputs,
  type Tally,
} from "./network.ts";
import { watchStorm } from "./storm.ts";

export interface Workload {
  title: string;
  unit: string;
  rounds: number;
  /** The rounds of slow contenders. With 0, one is shown as not run. */
  fewerRounds?: Record<string, number>;
  /** The workload with a tenth of the routes. */
  growsFrom?: string;
  entrants?(contenders: Contender[]): Contender[];
  setUp?(): unknown;
  tearDown?(): unknown;
  /** Throws if the contender did not do the work. */
  sample(contender: Contender): Promise<Sample>;
}

const LINKS = 1000;
const WARM_UP_ROUTES = 10_000;
const CLI = "node_modules/nlwasm/runtime/cli/nlwasm.js";
const YNL = ["ynl", "--family", "rt-route", "--dump", "getroute"];
const IP_ROUTES = ["ip", "-j", "route", "show", "table", "all"];

const inWords = (count: number) => count.toLocaleString("en");
/** It has no compiler to warm up, and is too slow to repeat as often. */
const isPython = ({ name }: Contender) => name === "pyroute2";

/** Checks the tally, and gives the time of one of the repeats. */
function checked(sample: Sample, expected: Tally, times = 1): Sample {
  const [got, wanted] = [[sample.count, sample.checksum], [expected.count * times, expected.checksum * times]];
  assert.deepEqual(got, wanted, `the count and checksum are ${got.join(" and ")}, not ${wanted.join(" and ")}`);
  return { ...sample, ms: sample.ms / times };
}

function reading(routes: number, warmUps: number) {
  return {
    title: `Read ${inWords(routes)} routes`,
    unit: "ms",
    setUp: () => fillTable(routes),
    async sample(contender: Contender) {
      const sample = contender.name === "ip"
        ? await runProcess(`${routes}`, IP_ROUTES, TALLIES.ipRoutes)
        : await runLibrary(contender, "read", isPython(contender) ? 0 : warmUps, 1);
      return checked(sample, mainTable(routes));
    },
  };
}

function writing(routes: number) {
  return {
    title: `Write ${inWords(routes)} routes`,
    unit: "ms",
    setUp: () => saveInputs(WARM_UP_ROUTES + routes),
    async sample(contender: Contender) {
      const warmUps = contender.name === "ip" || isPython(contender) ? 0 : WARM_UP_ROUTES;
      await removeRoutes();
      const sample = contender.name === "ip"
        ? await addRoutesWithIp(routes)
        : await runLibrary(contender, "write", warmUps, routes);
      return checked({ ...sample, ...readMainTable() }, mainTable(warmUps + routes));
    },
  };
}

function listingLinks() {
  let expected: Tally;
  return {
    title: `List ${inWords(LINKS)} links`,
    unit: "ms",
    setUp: () => expected = growLinks(LINKS),
    tearDown: removeLinks,
    async sample(contender: Contender) {
      if (contender.name === "ip") {
        return checked(await runProcess("", ["ip", "-j", "-s", "-d", "link"], TALLIES.ipLinks), expected);
      }
      const [warmUps, times] = isPython(contender) ? [0, 1] : contender.name === "node" ? [10, 10] : [50, 20];
      return checked(await runLibrary(contender, "links", warmUps, times), expected, times);
    },
  };
}

async function sampleLatency(contender: Contender) {
  const times = isPython(contender) ? 500 : contender.name === "node" ? 5000 : 30_000;
  // `ip` can only ask by name.
  const sample = contender.name === "ip"
    ? await runProcess("latency", ipBatchCommand(times, () => "link show lo"), TALLIES.ipLinkLines)
    : await runLibrary(contender, "get", times, times);
  return checked({ ...sample, ms: sample.ms * 1000 }, loopback(), times);
}

function withEmptyScript(contender: Contender): Contender[] {
  const { name, runtime } = contender;
  if (!runtime || contender.isEarlier) return [contender];
  const command = scriptCommand(contender, `${PROGRAMS}/empty.ts`);
  return [{ name: `empty-${name}`, label: `Empty script, ${runtime}`, command }, contender];
}

async function sampleColdStart(contender: Contender) {
  const { name, runtime, command } = contender;
  if (name.startsWith("empty-")) return await runProcess("", command, () => ({ count: 0, checksum: 0 }));
  if (name === "ip") {
    return checked(await runProcess("", ["ip", "-j", "link", "show", "lo"], TALLIES.ipLinks), loopback());
  }
  const program = runtime
    ? scriptCommand(contender, `${PROGRAMS}/one-link.ts`)
    : libraryCommand(contender, "get", 0, 1);
  return checked(await runProcess("", program, parseResult), loopback());
}

function dumpingAsJson(routes: number) {
  return {
    title: `Print ${inWords(routes)} routes as JSON, whole process`,
    unit: "ms",
    entrants: (all: Contender[]) => all.filter(({ name, runtime }) => runtime || ["floor", "ip"].includes(name)),
    setUp: () => fillTable(routes),
    async sample(contender: Contender) {
      const [command, tally] = contender.runtime
        ? [scriptCommand(contender, CLI, ...YNL), TALLIES.ynlRoutes]
        : contender.name === "ip"
        ? [IP_ROUTES, TALLIES.ipRoutes]
        : [libraryCommand(contender, "read", 0, 1), parseResult];
      return checked(await runProcess(`${routes}`, command, tally), mainTable(routes));
    },
  };
}

export function workloadsOf(routes: number): Record<string, Workload> {
  const tooSlow = { node: 0, pyroute2: 0 };
  return {
    read: { ...reading(routes, 1), rounds: 7, fewerRounds: { node: 3, pyroute2: 1 } },
    write: { ...writing(routes), rounds: 5, fewerRounds: { ip: 3, go: 3, node: 2, pyroute2: 1 } },
    links: { ...listingLinks(), rounds: 7, fewerRounds: { node: 3, pyroute2: 3 } },
    latency: {
      title: "Get one link",
      unit: "µs",
      rounds: 7,
      fewerRounds: { node: 3, pyroute2: 3 },
      sample: sampleLatency,
    },
    storm: {
      title: `Watch ${inWords(routes)} route events`,
      unit: "ms of CPU",
      rounds: 3,
      fewerRounds: { pyroute2: 1 },
      setUp: () => saveAsBytes(routes),
      sample: (contender) => watchStorm(contender, routes),
    },
    cold: {
      title: "Start and get one link, whole process",
      unit: "ms",
      rounds: 21,
      fewerRounds: { pyroute2: 7 },
      entrants: (all) => all.flatMap(withEmptyScript),
      sample: sampleColdStart,
    },
    command: { ...dumpingAsJson(routes), rounds: 9 },
    read10: { ...reading(10 * routes, 0), rounds: 3, fewerRounds: { go: 1, ...tooSlow }, growsFrom: "read" },
    write10: {
      ...writing(10 * routes),
      rounds: 2,
      fewerRounds: { ip: 1, libnl: 1, go: 0, ...tooSlow },
      growsFrom: "write",
    },
  };
}
