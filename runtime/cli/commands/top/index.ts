// `nlwasm top`: a live view of rates.

import { dim } from "deno-std/fmt/colors.js";
import { setTimeout as sleep } from "node:timers/promises";
import { isatty } from "node:tty";
import { escapeControls } from "../../../base/wording.ts";
import { openRoute } from "../../../families/route/index.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, numberOf, refuseOperands, UsageError } from "../../command.ts";
import { bold } from "../../output/colour.ts";
import { print } from "../../output/stdout.ts";
import { type Frame, layOut } from "./layout.ts";
import { Part } from "./part.ts";
import { flows } from "./parts/flows.ts";
import { LinkRates } from "./parts/links.ts";
import { peers } from "./parts/peers.ts";
import { queues } from "./parts/queues.ts";
import { stations } from "./parts/stations.ts";
import { Terminal } from "./terminal.ts";

const [LEAST_INTERVAL_S, MOST_INTERVAL_S] = [0.1, 3600];
const FLAGS = {
  interval: { value: "SECONDS", short: "i", help: "The time between samples; 1 if left out" },
  ...NETNS_FLAG,
} as const;

interface Sampler {
  readonly intervalMs: number;
  sample(): Promise<void>;
  frame(): Frame;
  restart(): void;
  /** Rejects if the links' events stop, as when a relay is lost. */
  readonly following: Promise<void>;
}

function intervalOf(text = "1"): number {
  const seconds = numberOf("--interval", text);
  if (seconds >= LEAST_INTERVAL_S && seconds <= MOST_INTERVAL_S) return seconds;
  throw new UsageError(`--interval must be from ${LEAST_INTERVAL_S} to ${MOST_INTERVAL_S} seconds, not ${text}`);
}

async function printOnce({ intervalMs, sample, frame }: Sampler): Promise<void> {
  await sleep(intervalMs);
  await sample();
  // The title and the blank line after it are for the screen.
  print(`${layOut("", frame(), { columns: Infinity, rows: Infinity }).slice(2).join("\n")}\n`);
}

async function showLive({ intervalMs, sample, frame, restart, following }: Sampler, place: string): Promise<void> {
  let sampledAt = new Date();
  const title = () => {
    const details = `${sampledAt.toTimeString().slice(0, 8)}  every ${intervalMs / 1000} s  q quits`;
    return `${bold(escapeControls(`nlwasm top${place}`))}  ${dim(details)}`;
  };
  using terminal = new Terminal((size) => layOut(title(), frame(), size), restart);
  const repeat = async () => {
    for (let tookMs = 0;;) {
      await sleep(Math.max(intervalMs / 2, intervalMs - tookMs), undefined, { signal: terminal.quit });
      const startMs = performance.now();
      await sample();
      sampledAt = new Date();
      terminal.draw();
      tookMs = performance.now() - startMs;
    }
  };
  // A key does not wait for a host that is slow to answer.
  const quit = new Promise((resolve) => terminal.quit.addEventListener("abort", resolve));
  await Promise.race([quit, repeat(), following]);
}

export const command: Command<typeof FLAGS> = {
  usage: ["top [OPTIONS]"],
  about:
    "Shows the rates of links, queues, the largest flows, WireGuard peers and Wi-Fi stations, until q is pressed.\n" +
    "If its output is not a terminal, it prints one sample.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands);
    const intervalMs = Math.round(intervalOf(flags.interval) * 1000);
    const options = handleOptionsOf(flags);
    const isLive = isatty(1);
    await using net = await openRoute(options);
    await using events = await net.watch(["link"]);
    const links = new LinkRates(net, isLive);
    await links.list();
    const following = links.follow(events);
    // Until something waits for it, a lost relay shows as the failure of a sample.
    following.catch(() => {});
    await using queuePart = new Part(queues(options, links.names));
    await using flowPart = new Part(flows(options, net));
    await using peerPart = new Part(peers(options, links));
    await using stationPart = new Part(stations(options, links.names));
    const parts = [queuePart, flowPart, peerPart, stationPart];
    const sampler: Sampler = {
      intervalMs,
      following,
      restart: () => links.restart(),
      async sample() {
        // One after another, so that no reading's time includes the work of another.
        await links.update();
        for (const part of parts) await part.update(intervalMs);
      },
      frame: () => ({
        sections: [links.section, ...parts.flatMap(({ section }) => section ?? [])],
        notes: parts.flatMap(({ absence, pace }) => absence ?? (isLive ? pace : undefined) ?? []),
      }),
    };
    // Before the screen is taken, as ssh may ask for a password.
    await sampler.sample();
    const place = `${flags.host ? ` on ${flags.host}` : ""}${flags.netns ? ` in ${flags.netns}` : ""}`;
    await (isLive ? showLive(sampler, place) : printOnce(sampler));
  },
};
