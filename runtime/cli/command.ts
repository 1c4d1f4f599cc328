// What a command is, and how its arguments are read.

import { isatty } from "node:tty";
import { parseArgs } from "deno-std/cli/parse_args.js";
import type { HandleOptions } from "../socket/options.ts";
import { remote } from "../transport/remote/index.ts";
import type { Transport } from "../transport/transport.ts";
import { quote, suggest } from "../base/wording.ts";

const PERSON_LOGIN_MS = 3_600_000;
/** With no terminal, ssh may still ask in a window, and sshd waits two minutes for the answer. */
const PROGRAM_LOGIN_MS = 150_000;

/** Wrong usage, for which the exit status is 2. */
export class UsageError extends Error {}

export interface Flag {
  readonly help: string;
  /** What the value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly repeats?: true;
  /** One character, for a flag that also has a spelling with one dash. */
  readonly short?: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export type Values<F extends Flags> = {
  readonly [Name in keyof F]: F[Name] extends { repeats: true } ? string[]
    : F[Name] extends { value: string } ? string | undefined
    : boolean;
};

export interface Command<F extends Flags = Flags> {
  /** What follows "nlwasm" in each way to call it. */
  readonly usage: readonly string[];
  readonly about: string;
  readonly flags: F;
  /** Words whose next argument is an operand even if it begins with a dash. */
  readonly wordsBeforeDash?: readonly string[];
  run(flags: Values<F>, operands: string[]): Promise<void>;
  /** Whether one operand alone is a link, even if a command under this one has its name. */
  readonly mayNameLink?: boolean;
  /** The operands that may follow these. */
  complete?(operands: readonly string[]): readonly string[];
}

/** A command, the commands under its name, or both. */
export interface Loaded {
  readonly command?: Command;
  readonly commands?: Commands;
}

/** By name: a summary, and a way to load it. */
export type Commands = ReadonlyMap<string, readonly [summary: string, load: () => Promise<Loaded>]>;

export const NETNS_FLAG = {
  netns: { value: "NAME|PATH|PID", help: "Work in this network namespace" },
  host: { value: "DESTINATION", help: "Work on this host, through `ssh DESTINATION nlwasm relay`" },
  relay: { value: "COMMAND", help: "With --host, what its shell runs in place of `nlwasm relay`" },
} as const satisfies Flags;

/** Digits alone are a process id; a namespace with such a name is reached by its path. */
export function namespaceOf({ netns }: { readonly netns: string | undefined }): string | number | undefined {
  return netns !== undefined && /^\d+$/.test(netns) ? Number(netns) : netns;
}

/** The options of a handle. Several handles of one command share a connection. */
export function handleOptionsOf(flags: Values<typeof NETNS_FLAG>): HandleOptions {
  if (flags.relay !== undefined && flags.host === undefined) throw new UsageError("--relay needs --host");
  return {
    netns: namespaceOf(flags),
    transport: flags.host === undefined ? undefined : transport ??= sshTransport(flags.host, flags.relay),
  };
}

let transport: Transport | undefined;

/** Runs a relay on a host that ssh knows. */
export function sshTransport(destination: string, relay?: string): Transport {
  const command = ["ssh", "--", destination, ...relay === undefined ? ["nlwasm", "relay"] : [relay]];
  return remote(command, { startMs: isatty(0) || isatty(2) ? PERSON_LOGIN_MS : PROGRAM_LOGIN_MS });
}

const SPELLINGS = new Map(
  Object.entries({ addr: "address", neigh: "neighbour", neighbor: "neighbour", del: "delete" }),
);

/** Turns a word that people know from `ip` into the one used here. */
export function usualSpelling(word: string): string {
  return SPELLINGS.get(word) ?? word;
}

export function refuseOperands(operands: readonly string[]): void {
  if (operands.length > 0) throw new UsageError(`unexpected argument ${quote(operands[0]!)}`);
}

/** `what` is as in "a spec's file". */
export function onlyOperand([operand, ...others]: readonly string[], what: string): string {
  if (operand === undefined) throw new UsageError(`give ${what}`);
  refuseOperands(others);
  return operand;
}

/** Takes only plain decimals, where `Number` would also take an empty text. */
export function numberOf(what: string, text: string): number {
  if (!/^[-+]?\d+(\.\d+)?$/.test(text)) throw new UsageError(`${what} must be a number, not ${quote(text)}`);
  return Number(text);
}

export function integerOf(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^(\d+|0x[\da-f]+)$/i.test(text)) throw new UsageError(`--${flag} must be a whole number, not ${quote(text)}`);
  return Number(text);
}

export function helpOf({ usage, about, flags }: Command): string {
  const rows = Object.entries({ ...flags, help: { help: "Show this help" } as Flag })
    .map(([name, flag]) =>
      [`${flag.short ? `-${flag.short}, ` : ""}--${name}${flag.value ? ` ${flag.value}` : ""}`, flag.help] as const
    );
  const width = Math.max(...rows.map(([spelling]) => spelling.length));
  const ways = usage.map((way, index) => `${index === 0 ? "Usage:" : "      "} nlwasm ${way}\n`).join("");
  return `${ways}\n${about}\n\nOptions:\n${
    rows.map(([spelling, help]) => `  ${spelling.padEnd(width)}  ${help}\n`).join("")
  }`;
}

export function parseArguments(
  args: readonly string[],
  flags: Flags,
  wordsBeforeDash: readonly string[] = [],
): { values: Values<Flags>; operands: string[]; help: boolean } {
  const names = Object.keys(flags);
  const withValue = names.filter((name) => flags[name]!.value !== undefined);
  const shortNames = Object.entries(flags).flatMap(([name, { short }]) => short ? [[short, name] as const] : []);
  // No argument can hold a NUL, so one hides the dash from the parser.
  const masked = args.map((word, at) =>
    wordsBeforeDash.includes(args[at - 1]!) ? word.replace(/^-(?!-)/, "\0-") : word
  );
  const parsed = parseArgs(masked, {
    boolean: ["help", ...names.filter((name) => !withValue.includes(name))],
    string: ["_", ...withValue],
    collect: withValue,
    alias: { h: "help", ...Object.fromEntries(shortNames) },
    unknown(argument, key) {
      if (key === undefined) return true;
      const spelling = argument.split("=")[0]!;
      throw new UsageError(`unknown option ${quote(spelling)}${suggest(spelling, names.map((name) => `--${name}`))}`);
    },
  });
  for (const name of withValue) {
    const given = parsed[name] as string[];
    if (given.includes("")) throw new UsageError(`--${name} needs a value: ${flags[name]!.value}`);
    if (flags[name]!.repeats) continue;
    if (given.length > 1) throw new UsageError(`--${name} can be given only once`);
    parsed[name] = given[0];
  }
  const operands = parsed._.map((word) => String(word).replace("\0", ""));
  return { values: parsed as unknown as Values<Flags>, operands, help: parsed.help === true };
}
