// `nlwasm conntrack`.

import { defined } from "../../base/plain-data.ts";
import { PolicyError } from "../../base/errors.ts";
import { type Flow, type FlowFilter, type FlowTuple, openConntrack } from "../../families/conntrack/index.ts";
import { formatEnd } from "../../model/addresses.ts";
import type { Warning } from "../../socket/options.ts";
import {
  type Command,
  type Commands,
  handleOptionsOf,
  integerOf,
  NETNS_FLAG,
  refuseOperands,
  type Values,
} from "../command.ts";
import { FORMAT_FLAGS, formatOf, printResults, type View } from "../output/results.ts";
import { asUsageError, FAMILY_FLAGS, familyOf } from "./network/list.ts";
import { remark } from "./state/remarks.ts";
import { verbsOf } from "./write/index.ts";

const FLAGS = {
  ...FAMILY_FLAGS,
  protocol: { value: "PROTOCOL", help: "Only this protocol, such as tcp, udp or 47" },
  from: { value: "PREFIX", help: "Only flows that began at these addresses" },
  to: { value: "PREFIX", help: "Only flows that were sent to these addresses" },
  "source-port": { value: "PORT", help: "Only flows that began at this port" },
  "destination-port": { value: "PORT", help: "Only flows that were sent to this port" },
  "reply-from": { value: "PREFIX", help: "Only flows whose answers come from these addresses" },
  "reply-to": { value: "PREFIX", help: "Only flows whose answers go to these addresses" },
  state: { value: "STATE", help: "Only this state of TCP or SCTP, such as established" },
  mark: { value: "MARK[/MASK]", help: "Only flows with this mark" },
  zone: { value: "ZONE", help: "Only this zone" },
  snat: { help: "Only flows whose source is translated" },
  dnat: { help: "Only flows whose destination is translated" },
  counters: { help: "Add packets and bytes to the table, and warn if the kernel does not count" },
  ...FORMAT_FLAGS,
  ...NETNS_FLAG,
} as const;

/** The flag for each field of a filter that has another name. */
const FLAG_NAMES: Readonly<Record<string, keyof typeof FLAGS>> = {
  "ipProtocol": "protocol",
  "markMask": "mark",
  "original.from": "from",
  "original.to": "to",
  "original.sourcePort": "source-port",
  "original.destinationPort": "destination-port",
  "reply.from": "reply-from",
  "reply.to": "reply-to",
};

const STATUSES = ["assured", "expected", "snat", "dnat", "offloaded"] as const;
const COLUMNS = ["protocol", "from", "to", "reply from", "reply to", "state", "expires", "mark", "zone", "flags"];
const COUNTER_COLUMNS = ["packets", "bytes", "reply packets", "reply bytes"];

function filterOf(flags: Values<typeof FLAGS>): FlowFilter {
  const [mark, ...mask] = flags.mark?.split("/") ?? [];
  return defined({
    family: familyOf(flags),
    ipProtocol: flags.protocol,
    original: defined({
      from: flags.from,
      to: flags.to,
      sourcePort: integerOf("source-port", flags["source-port"]),
      destinationPort: integerOf("destination-port", flags["destination-port"]),
    }),
    reply: defined({ from: flags["reply-from"], to: flags["reply-to"] }),
    state: flags.state?.toLowerCase().replaceAll("_", "-"),
    mark: integerOf("mark", mark),
    markMask: integerOf("mark", mask.length > 0 ? mask.join("/") : undefined),
    zone: integerOf("zone", flags.zone),
    snat: flags.snat || undefined,
    dnat: flags.dnat || undefined,
  });
}

function endsOf({ from, to, sourcePort, destinationPort }: FlowTuple): string[] {
  return [formatEnd(from, sourcePort), formatEnd(to, destinationPort)];
}

function flowView(hasCounters: boolean): View<Flow> {
  return {
    columns: hasCounters ? [...COLUMNS, ...COUNTER_COLUMNS] : COLUMNS,
    usual: { mark: "0x0" },
    rows(flow) {
      const { original, reply, counters } = flow;
      const traffic = [counters?.original, counters?.reply].flatMap((one) => [one?.packets, one?.bytes]);
      return [[
        flow.ipProtocol,
        ...endsOf(original),
        ...endsOf(reply),
        flow.state,
        flow.expiresS,
        `0x${flow.mark.toString(16)}`,
        flow.zone ?? original.zone ?? reply.zone,
        [...flow.seenReply ? [] : ["unreplied"], ...STATUSES.filter((status) => flow[status])].join(" "),
        ...hasCounters ? traffic : [],
      ]];
    },
  };
}

export const command: Command<typeof FLAGS> = {
  usage: ["conntrack [show] [OPTIONS]"],
  about: "Shows the flows that the kernel tracks for the firewall and for NAT.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands.slice(operands[0] === "show" || operands[0] === "list" ? 1 : 0));
    const [format, filter] = [formatOf(flags), filterOf(flags)];
    const warn = ({ message }: Warning) => remark(`nlwasm: warning: ${message}`);
    await using ct = await openConntrack({ ...handleOptionsOf(flags), onWarning: flags.counters ? warn : undefined });
    try {
      await printResults(format, ct.flows.list(filter).batches(), flowView(flags.counters));
    } catch (error) {
      throw error instanceof PolicyError ? asUsageError(error, FLAGS, FLAG_NAMES[error.attribute]) : error;
    }
  },
};

export const commands: Commands = verbsOf("conntrack");
