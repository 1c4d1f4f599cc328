// The table that nlwasm last gave each radio. The kernel cannot read one back, and a plan or an undo must know it.

import { messageOf, NlwasmError, UnansweredError } from "../../base/errors.ts";
import type { Call } from "../../socket/call.ts";
import type { WifiContext } from "../nl80211/context.ts";

/** The limit of each range in dBm, or null where it is unlimited. */
export type KnownTable = readonly (number | null)[];

const FORMAT = "nlwasm-sar";
const VERSION = 1;
/** Each radio has one of the host's records, beyond those of the owners of declared sets. */
const FIRST_RECORD = 1000;

function unlessUnanswered(error: unknown): undefined {
  if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
  return undefined;
}

/** A radio that returns has a new index. The indexes begin again only with cfg80211, whose family then has a new id. */
export async function knownTable(context: WifiContext, call: Call, wiphy: number): Promise<KnownTable | undefined> {
  const text = await context.connection.host(call.deadline).readRecord?.(FIRST_RECORD + wiphy).catch(unlessUnanswered);
  try {
    const { format, version, familyId, dbm } = JSON.parse(text ?? "{}");
    const isCurrent = format === FORMAT && version === VERSION && familyId === context.client.binding.familyId;
    return isCurrent && Array.isArray(dbm) ? dbm : undefined;
  } catch {
    return undefined;
  }
}

/** The old table is forgotten first, so that a program that dies midway leaves none known. */
export async function whileSetting(
  context: WifiContext,
  call: Call,
  wiphy: number,
  dbm: KnownTable,
  send: () => Promise<unknown>,
): Promise<void> {
  const host = context.connection.host(call.deadline);
  const { familyId, onWarning } = context.client.binding;
  const write = async (text: string | null) => await host.writeRecord?.(FIRST_RECORD + wiphy, text);
  const obstacle = await write(null).then(() => undefined, (error) => unlessUnanswered(error) ?? error);
  await send();
  if (!obstacle) {
    await write(JSON.stringify({ format: FORMAT, version: VERSION, familyId, dbm })).catch(unlessUnanswered);
  } else if (await knownTable(context, call, wiphy)) {
    const message = `${call.attempt}: a plan will take the earlier limits to be in force: ${messageOf(obstacle)}`;
    onWarning?.({ message, operation: "set-sar-specs", kernelMessage: "", attribute: undefined });
  }
}
