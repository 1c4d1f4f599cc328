// Keeps changes out of the tables of iptables, which refuses a whole table once it has one rule that it did not make.

import { boolean, type Parsers } from "../../../base/input.ts";
import { NlwasmError } from "../../../base/errors.ts";
import { escapeControls } from "../../../base/wording.ts";
import type { Call } from "../../../socket/call.ts";
import { CALL_RULES, type CallOptions } from "../../../socket/options.ts";
import { describeTable, OWN_MARK, type TableModel } from "../table/model.ts";

/** The options of a call that changes the firewall. */
export interface ChangeOptions extends CallOptions {
  /** Allows changing a table that iptables keeps. */
  readonly iptables?: boolean | undefined;
}

export const CHANGE_RULES: Parsers<ChangeOptions> = { ...CALL_RULES, iptables: boolean };

const NAMES = ["filter", "nat", "mangle", "raw", "security", "broute"];

/** It has one of iptables' names, and either chains named as iptables names them or an extension of iptables. */
function isOfIptables({ family, name, attributes, chains }: TableModel): boolean {
  if (family === "inet" || family === "netdev" || !NAMES.includes(name)) return false;
  const hasExtension = [...chains.values()].some(({ rules }) =>
    rules.some(({ expressions }) => expressions.some(({ name }) => name === "match" || name === "target"))
  );
  const isOwn = attributes.userdata?.endsWith(OWN_MARK.entry);
  return hasExtension || (!isOwn && [...chains.keys()].some((chain) => /^[A-Z][A-Z\d_-]+$/.test(chain)));
}

export function refuseIptables(call: Call, present: TableModel | undefined, options: ChangeOptions | undefined): void {
  if (!present || options?.iptables || !isOfIptables(present)) return;
  const message = `${call.attempt}: ${describeTable(present)} is one of iptables, which may then refuse to read it; ` +
    "use a table of your own, or give { iptables: true }";
  throw new NlwasmError("IPTABLES", escapeControls(message));
}
