// `nlwasm ynl`: the flags and the JSON of the kernel's own tool. The core reads and writes all of that JSON.

import { isAscii } from "node:buffer";
import { Schema } from "../../codec/schema.ts";
import { FieldFlag, Kind, OperationFlag, Shape } from "../../core/generated/abi.ts";
import { BatchError, DumpInterruptedError } from "../../base/errors.ts";
import { escapeInJson } from "../../base/to-json.ts";
import { runBatch } from "../../socket/batch.ts";
import { type Binding, connect, groupIds } from "../../socket/connection.ts";
import { eventsAsJson } from "../../socket/events.ts";
import { familyOn } from "../../socket/family.ts";
import type { RequestFlags, Warning } from "../../socket/options.ts";
import { request } from "../../socket/request.ts";
import { escapeControls, quote, suggest } from "../../base/wording.ts";
import { chooseSpec, SPEC_FLAGS } from "../choose-spec.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, refuseOperands, UsageError, type Values } from "../command.ts";
import { BUNDLED } from "../generated/bundled.ts";
import { print } from "../output/stdout.ts";

const FLAGS = {
  ...SPEC_FLAGS,
  "list-families": { help: "List the bundled families" },
  "list-ops": { help: "List the family's operations" },
  "list-msgs": { help: "List its operations and events" },
  "list-attrs": { value: "OP", help: "List what a message of this operation can hold" },
  do: { value: "OP", help: "Send one request" },
  dump: { value: "OP", help: "Dump, as one array" },
  multi: { value: "OP JSON", repeats: true, help: "Send several requests as one datagram; give it once for each" },
  json: { value: "JSON", help: "The request of --do or --dump" },
  create: { help: "Set NLM_F_CREATE" },
  excl: { help: "Set NLM_F_EXCL" },
  replace: { help: "Set NLM_F_REPLACE" },
  append: { help: "Set NLM_F_APPEND" },
  echo: { help: "Set NLM_F_ECHO" },
  subscribe: { value: "GROUP", repeats: true, help: "Print this group's events, one a line" },
  duration: { value: "SECONDS", help: "Stop listening after this long" },
  sleep: { value: "SECONDS", help: "The same as --duration" },
  ...NETNS_FLAG,
  "output-json": { help: "Accepted for compatibility: the output is always JSON" },
  "process-unknown": { help: "Accepted for compatibility: unknown attributes are always shown" },
  "no-schema": { help: "Accepted for compatibility" },
} as const;

type Given = Values<typeof FLAGS>;

/** A dump is held back up to this size, so that it can start again if the table changes under it. */
const HELD_BYTES = 4 * 1024 * 1024;
const MOST_FAILURES_SHOWN = 3;
const MOST_ATTEMPTS = 10;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function printLines(lines: readonly string[]): void {
  print(lines.map((line) => `${escapeControls(line)}\n`).join(""));
}

function listOperations(schema: Schema, withEvents: boolean): void {
  printLines(schema.operations.flatMap(({ name, flags }) => {
    const ways = [flags & OperationFlag.Do && "do", flags & OperationFlag.Dump && "dump"].filter(Boolean).join(", ");
    return ways || withEvents ? `${name}  [ ${ways || "notify"} ]` : [];
  }));
}

function listAttributes(schema: Schema, name: string): void {
  const operation = schema.operations.find((candidate) => candidate.name === name);
  const names = schema.operations.map((other) => other.name);
  if (!operation) throw new UsageError(`${schema.name} has no operation ${quote(name)}${suggest(name, names)}`);
  printLines(
    schema.layout(operation.layout).fields.filter(({ flags }) => !(flags & FieldFlag.Reserved)).map((field) => {
      const integer = `${field.kind === Kind.Signed ? "s" : "u"}${field.width * 8 || "int"}`;
      const type = [integer, integer, "flag", "string", "binary", "object", "sub-message"][field.kind];
      const isList = field.shape !== Shape.Single || field.flags & FieldFlag.Multi;
      const choices = field.kind <= Kind.Signed
        ? schema.choices(field.target).map((choice) => choice.name).join(", ")
        : "";
      return `${field.name}: ${isList ? "list of " : ""}${type}${choices && ` (${choices})`}`;
    }),
  );
}

/** As the kernel's tool: null for none, and an array only for several. */
function repliesAsJson(replies: readonly unknown[]): string {
  return escapeInJson(replies.length > 1 ? `[${replies.join(",")}]` : String(replies[0] ?? "null"));
}

/** The core leaves direction marks as they are. A chunk holds whole messages, and most are ASCII. */
function escapeChunk(chunk: Uint8Array): Uint8Array | string {
  return isAscii(chunk) ? chunk : escapeInJson(new TextDecoder().decode(chunk));
}

async function dump(binding: Binding, operation: string, json: string | undefined): Promise<void> {
  for (let attempt = 1;; attempt++) {
    const held: (Uint8Array | string)[] = [];
    let size = 0;
    try {
      for await (const chunk of familyOn(binding).dump(operation, json as never).json()) {
        held.push(escapeChunk(chunk));
        size += chunk.length;
        if (size > HELD_BYTES) held.splice(0).forEach((part) => print(part));
      }
      return [...held, "\n"].forEach((part) => print(part));
    } catch (error) {
      if (!(error instanceof DumpInterruptedError) || size > HELD_BYTES || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}

async function multi(binding: Binding, operations: string[], requests: string[], options: RequestFlags): Promise<void> {
  const items = operations.map((op, index) => ({ op, request: requests[index], options }));
  try {
    const deadline = binding.connection.deadline(`a batch of ${binding.schema.name} requests`);
    const { replies } = await runBatch(binding, items, { read: (item) => item }, deadline, true);
    const repliesTo = (item: number) => replies.filter(({ index }) => index === item).map(({ reply }) => reply);
    print(`[${items.map((_, index) => repliesAsJson(repliesTo(index))).join(",")}]\n`);
  } catch (error) {
    if (!(error instanceof BatchError)) throw error;
    const causes = error.failures.filter((failure) => failure.error.code !== "ROLLED_BACK");
    const shown = causes.slice(0, MOST_FAILURES_SHOWN).map(({ index, error }) =>
      `request ${index + 1}: ${error.message}`
    );
    const tally = `${error.succeeded} of ${items.length} requests took effect`;
    throw new Error([...shown, tally].join("; "));
  }
}

function listeningMs({ duration, sleep }: Given): number | undefined {
  const seconds = duration ?? sleep;
  if (seconds === undefined) return undefined;
  if (!/^\d*\.?\d+$/.test(seconds)) throw new UsageError(`--duration takes a number of seconds, not ${quote(seconds)}`);
  return Math.min(Number(seconds) * 1000, LONGEST_TIMER_MS);
}

function checkUsage(flags: Given, operands: string[]): void {
  const requests = [flags.do, flags.dump, flags.multi[0]].filter((operation) => operation !== undefined).length;
  const lists = flags["list-ops"] || flags["list-msgs"] || flags["list-attrs"] !== undefined;
  if (requests > 1) throw new UsageError("give only one of --do, --dump and --multi");
  if (requests === 0 && !lists && flags.subscribe.length === 0) {
    throw new UsageError("say what to do: --do, --dump, --multi, --subscribe or --list-ops");
  }
  if (flags.json !== undefined && flags.do === undefined && flags.dump === undefined) {
    throw new UsageError("--json goes with --do or --dump");
  }
  if (operands.length < flags.multi.length) throw new UsageError("each --multi needs an operation and its JSON");
  refuseOperands(operands.slice(flags.multi.length));
}

async function talk(binding: Binding, flags: Given, operands: string[], duration: number | undefined): Promise<void> {
  const { schema, connection } = binding;
  const { create, excl, replace, append, echo } = flags;
  const options = { create, excl, replace, append, echo };
  const events = flags.subscribe.length === 0
    ? undefined
    : await connection.subscribe(`${schema.name} events`, groupIds(binding, flags.subscribe), () =>
      eventsAsJson(schema), {});
  if (flags.do !== undefined) {
    const deadline = connection.deadline(`${schema.name} ${flags.do}`);
    print(`${repliesAsJson(await request(binding, flags.do, flags.json, deadline, options))}\n`);
  }
  if (flags.dump !== undefined) await dump(binding, flags.dump, flags.json);
  if (flags.multi.length > 0) await multi(binding, flags.multi, operands, options);
  if (!events) return;
  const timer = duration === undefined ? undefined : setTimeout(() => events.finish(), duration);
  try {
    for await (const line of events) print(`${escapeInJson(line)}\n`);
  } finally {
    clearTimeout(timer);
  }
}

function warn({ message }: Warning): void {
  console.error("%s", `nlwasm: warning: ${escapeControls(message)}`);
}

export const command: Command<typeof FLAGS> = {
  usage: [
    "ynl --family NAME|--spec FILE --do OP|--dump OP [--json JSON]",
    "ynl --family NAME|--spec FILE --multi OP JSON [--multi OP JSON ...]",
    "ynl --family NAME|--spec FILE --subscribe GROUP [--duration SECONDS]",
  ],
  about: "Speaks any netlink family from its spec, with the flags and the JSON of the kernel's ynl tool.",
  flags: FLAGS,
  async run(flags, operands) {
    if (flags["list-families"]) return printLines([...BUNDLED.keys()]);
    checkUsage(flags, operands);
    const duration = listeningMs(flags);
    const schema = Schema.of(await chooseSpec(flags));
    if (flags["list-attrs"] !== undefined) return listAttributes(schema, flags["list-attrs"]);
    if (flags["list-ops"] || flags["list-msgs"]) return listOperations(schema, flags["list-msgs"]);
    const binding = await connect(schema, { ...handleOptionsOf(flags), onWarning: warn }, "json");
    try {
      await talk(binding, flags, operands, duration);
    } finally {
      await binding.connection.close();
    }
  },
};
