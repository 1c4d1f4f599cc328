// `nlwasm sockets`.

import { PolicyError } from "../../base/errors.ts";
import { check, oneOf } from "../../base/input.ts";
import { defined } from "../../base/plain-data.ts";
import type { Cell } from "../../base/text-table.ts";
import { openSockets, type Socket, type SocketFilter } from "../../families/sockets/index.ts";
import { parseFilter } from "../../families/sockets/filter.ts";
import { STATES } from "../../families/sockets/types.ts";
import { formatEnd } from "../../model/addresses.ts";
import type { Warning } from "../../socket/options.ts";
import {
  type Command,
  handleOptionsOf,
  integerOf,
  NETNS_FLAG,
  refuseOperands,
  UsageError,
  type Values,
} from "../command.ts";
import { FORMAT_FLAGS, formatOf, printResults, type View } from "../output/results.ts";
import { formatRate } from "../output/units.ts";
import { asUsageError, FAMILY_FLAGS, familyOf } from "./network/list.ts";
import { remark } from "./state/remarks.ts";

const FLAGS = {
  tcp: { short: "t", help: "Show TCP sockets. With none of these three, all are shown" },
  udp: { short: "u", help: "Show UDP sockets" },
  unix: { short: "x", help: "Show Unix sockets" },
  ...FAMILY_FLAGS,
  state: { value: "STATE[,STATE]", help: "Only these states, such as established or time-wait" },
  listening: { short: "l", help: "Only listeners, and sockets that are not connected" },
  "local-address": { value: "PREFIX", help: "Only sockets at these addresses" },
  "local-port": { value: "PORT", help: "Only sockets at this port" },
  "remote-address": { value: "PREFIX", help: "Only sockets that are connected to these addresses" },
  "remote-port": { value: "PORT", help: "Only sockets that are connected to this port" },
  path: { value: "PATH|@NAME", help: "Only Unix sockets with this path, or this abstract name" },
  uid: { value: "UID", help: "Only this user's sockets" },
  info: { short: "i", help: "Add TCP's round trip, window, retransmits and rates to the table" },
  memory: { short: "m", help: "Add memory and drops to the table" },
  processes: { short: "p", help: "Add the processes that have each socket open" },
  ...FORMAT_FLAGS,
  ...NETNS_FLAG,
} as const;

type Given = Values<typeof FLAGS>;

/** The flag for each field of a filter that has another name. */
const FLAG_NAMES: Readonly<Record<string, keyof typeof FLAGS>> = {
  localAddress: "local-address",
  localPort: "local-port",
  remoteAddress: "remote-address",
  remotePort: "remote-port",
  abstractName: "path",
};
const IP_FLAGS = ["tcp", "udp", "family", "ipv4", "ipv6"] as const;
/** What `ss` calls some states. */
const STATE_WORDS = new Map([["estab", "established"], ["listening", "listen"], ["unconn", "close"], [
  "closed",
  "close",
]]);

function statesOf({ state, listening }: Given): SocketFilter["state"] {
  if (listening && state !== undefined) throw new UsageError("give only one of --listening and --state");
  if (listening) return ["listen", "close"];
  const words = state?.toLowerCase().replaceAll("_", "-").split(",").map((word) => word.trim());
  return words?.map((word) => check("listing sockets", STATE_WORDS.get(word) ?? word, oneOf(STATES), "state"));
}

/** One filter for each kind of socket that is named, or else one for all. */
function filtersOf(flags: Given): SocketFilter[] {
  const isAbstract = flags.path?.startsWith("@");
  const ipFlag = IP_FLAGS.find((name) => flags[name]);
  if (ipFlag && flags.path !== undefined) throw new UsageError(`--path is only for Unix sockets, not for --${ipFlag}`);
  const common = defined({
    state: statesOf(flags),
    localAddress: flags["local-address"],
    localPort: integerOf("local-port", flags["local-port"]),
    remoteAddress: flags["remote-address"],
    remotePort: integerOf("remote-port", flags["remote-port"]),
    path: isAbstract ? undefined : flags.path,
    abstractName: isAbstract ? flags.path!.slice(1) : undefined,
    uid: integerOf("uid", flags.uid),
  });
  const ip = defined({ ...common, family: familyOf(flags) });
  const filters: SocketFilter[] = (["tcp", "udp"] as const).filter((name) => flags[name])
    .map((ipProtocol) => ({ ...ip, ipProtocol }));
  if (filters.length === 0 && (ipFlag || !flags.unix)) filters.push(ip);
  return flags.unix ? [...filters, { ...common, family: "unix" }] : filters;
}

/** All are checked first, so that a wrong one does not follow half a list. */
function checkedFilters(flags: Given): SocketFilter[] {
  try {
    const filters = filtersOf(flags);
    for (const filter of filters) check("listing sockets", filter, parseFilter);
    return filters;
  } catch (error) {
    throw error instanceof PolicyError ? asUsageError(error, FLAGS, FLAG_NAMES[error.attribute]) : error;
  }
}

function endsOf(socket: Socket): Cell[] {
  if (socket.family === "unix") {
    const { type, path, abstractName, peerInode } = socket;
    // A relative path must not pass for an abstract name.
    const name = abstractName === undefined ? path?.replace(/^@/, "./@") : `@${abstractName}`;
    return [`unix-${type}`, socket.state, name, peerInode && `inode ${peerInode}`];
  }
  const { ipProtocol, state, localAddress, localPort, remoteAddress, remotePort } = socket;
  return [
    ipProtocol,
    state,
    formatEnd(localAddress, localPort),
    remotePort ? formatEnd(remoteAddress, remotePort) : "",
  ];
}

/** CSV has numbers where a table has units. */
function infoView(isCsv: boolean): View<Socket> {
  const rate = (bits: number | undefined) => isCsv || bits === undefined ? bits : formatRate(bits, 3);
  return {
    columns: ["rtt us", "cwnd", "retransmits", "send rate", "delivery rate", "sent bytes", "received bytes"],
    rows(socket) {
      const tcp = socket.family === "unix" ? undefined : socket.tcp;
      const rates = [rate(tcp?.sendRate), rate(tcp?.deliveryRate)];
      return [[tcp?.rttUs, tcp?.congestionWindow, tcp?.retransmits, ...rates, tcp?.sentBytes, tcp?.receivedBytes]];
    },
  };
}

const BASIC_VIEW: View<Socket> = {
  columns: ["protocol", "state", "local", "remote", "receive queue", "send queue", "uid", "inode"],
  rows: (socket) => [[...endsOf(socket), socket.receiveQueue, socket.sendQueue, socket.uid, socket.inode]],
};
const MEMORY_VIEW: View<Socket> = {
  columns: ["receive memory", "receive buffer", "send memory", "queued memory", "send buffer", "drops"],
  rows: ({ memory: of }) => [
    [of?.receiveBytes, of?.receiveBufferBytes, of?.sendBytes, of?.queuedBytes, of?.sendBufferBytes, of?.drops],
  ],
};
const PROCESS_VIEW: View<Socket> = {
  columns: ["processes"],
  rows: ({ processes = [] }) => [[[...new Set(processes.map(({ name, pid }) => `${name}(${pid})`))].join(" ")]],
};

function socketView({ info, memory, processes, csv }: Given): View<Socket> {
  const views = [BASIC_VIEW, info && infoView(csv), memory && MEMORY_VIEW, processes && PROCESS_VIEW]
    .filter((view) => view !== false);
  return {
    columns: views.flatMap(({ columns }) => columns),
    rows: (socket) => [views.flatMap((view) => view.rows(socket)[0]!)],
  };
}

export const command: Command<typeof FLAGS> = {
  usage: ["sockets [show] [OPTIONS]"],
  about: "Shows TCP, UDP and Unix sockets, in every state.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands.slice(operands[0] === "show" || operands[0] === "list" ? 1 : 0));
    const [format, filters] = [formatOf(flags), checkedFilters(flags)];
    const onWarning = ({ message }: Warning) => remark(`nlwasm: warning: ${message}`);
    await using sockets = await openSockets({ ...handleOptionsOf(flags), onWarning });
    const options = { details: flags.json || flags.info || flags.memory, processes: flags.processes };
    async function* batches(): AsyncGenerator<Socket[]> {
      for (const filter of filters) yield* sockets.list(filter, options).batches();
    }
    await printResults(format, batches(), socketView(flags));
  },
};
