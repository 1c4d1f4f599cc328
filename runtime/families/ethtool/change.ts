// Changes a card's settings, checks that the driver took them, and takes back a change that it took only in part.

import { errnoNamed, refusal } from "../../base/errno.ts";
import { messageOf, PartialError } from "../../base/errors.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Call } from "../../socket/call.ts";
import { ADVICE, type Context, MESSAGES, readCard } from "./cards.ts";
import { writeFeatures } from "./features.ts";
import {
  type Card,
  changesFor,
  type Flat,
  flatten,
  type Group,
  groupOf,
  groupsOf,
  isSameSetting,
  isSpeed,
  keyOf,
  negotiates,
  nest,
  only,
  parseSettings,
  settingsOn,
  TABLES,
  Unsupported,
} from "./settings.ts";

export interface Prepared {
  readonly card: Card;
  readonly changes: Flat;
}

function refusalAt(call: Call, path: string, code: string, explanation: string): Error {
  const operation = `${MESSAGES[groupOf(path)]}-set`;
  return refusal(call.attempt, { errno: errnoNamed(code)!, operation, attribute: path, explanation });
}

/** Reads the card, and throws for what it is known to refuse. */
export async function prepare(context: Context, call: Call, link: LinkReference, settings: unknown): Promise<Prepared> {
  const wanted = flatten(call.check(() => parseSettings(settings)));
  const card = await readCard(context, call, link, groupsOf(wanted));
  const changes = call.check(() => {
    try {
      return changesFor(card, wanted);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      throw refusalAt(call, error.path.slice(1), error.code, `${error.path.slice(1)} ${error.reason}`);
    }
  });
  return { card, changes };
}

async function send({ client }: Context, call: Call, card: Card, group: Group, flat: Flat): Promise<void> {
  const own = Object.entries(flat).filter(([path]) => groupOf(path) === group);
  const values = Object.fromEntries(own.map(([path, value]) => [keyOf(path), value]));
  const fields = group === "features" ? writeFeatures(values) : TABLES[group].write(values, card.groups[group]);
  const request = { header: { devIndex: card.link }, ...fields };
  await client.do(call, `${MESSAGES[group]}-set`, request, undefined, ADVICE);
}

function describeValue(value: unknown): string {
  return typeof value === "boolean" ? value ? "on" : "off" : String(value) || "empty";
}

/** A speed is not known while the link is down, and one that is negotiated comes later. */
function requireTaken(call: Call, before: Card, after: Card, changes: Flat): void {
  const [old, now] = [settingsOn(before, "active"), settingsOn(after, "active")];
  const isPending = (path: string) => isSpeed(path) && (now[path] === null || negotiates(after, changes));
  // The kernel leaves out some settings while they are zero.
  const isTaken = (path: string) => path in now ? isSameSetting(now[path], changes[path]) : !changes[path];
  const missed = Object.keys(changes).filter((path) => !isPending(path) && !isTaken(path));
  if (missed.length === 0) return;
  const outcomes = missed.map((path) =>
    `${path} ${isSameSetting(old[path], now[path]) ? "stayed" : "became"} ${describeValue(now[path] ?? 0)}`
  );
  const cause = groupOf(missed[0]!) === "features"
    ? "it depends on another feature, or the driver overrules it"
    : "the driver does not take the value that was given";
  throw refusalAt(call, missed[0]!, "EOPNOTSUPP", `${outcomes.join(", ")}: ${cause}`);
}

/** Writes earlier values, as `settingsOn` gave them. Tries every group, and throws the first failure. */
export async function restore(context: Context, call: Call, link: LinkReference, earlier: Flat): Promise<void> {
  const card = await readCard(context, call, link, groupsOf(earlier));
  const now = settingsOn(card, "requested");
  const differing = only(earlier, (path, value) => !isSameSetting(value, now[path]));
  // With no modes beside it, a speed would narrow those that the link advertises.
  if (Object.keys(differing).some(isSpeed)) differing.advertised ??= now.advertised;
  const failures: unknown[] = [];
  for (const group of groupsOf(differing).reverse()) {
    await send(context, call, card, group, differing).catch((error) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

/** The earlier value of each setting that differs now. A driver may change others along with those that it is given. */
export function earlierValues(before: Flat, after: Flat, asked: Flat): Flat {
  const wasForced = before.autonegotiation === false;
  return only(before, (path, value) => {
    if (!isSpeed(path)) return !isSameSetting(value, after[path]);
    // A speed that was negotiated, or that is unknown while the link restarts, has not been changed by that.
    return path in asked ? value !== after[path] || value !== asked[path] : wasForced && after.autonegotiation && value;
  });
}

async function takeBack(context: Context, call: Call, card: Card, sent: Flat, cause: unknown): Promise<void> {
  try {
    const now = settingsOn(await readCard(context, call, card.link, groupsOf(sent)), "requested");
    await restore(context, call, card.link, earlierValues(settingsOn(card, "requested"), now, sent));
  } catch (error) {
    const message = `${messageOf(cause)}; and what had been changed could not be taken back: ${messageOf(error)}`;
    throw new PartialError(message, nest(sent), cause);
  }
}

/** All or nothing. Where that fails, a `PartialError` has in `applied` the settings that were sent. */
export async function change(context: Context, call: Call, link: LinkReference, settings: unknown): Promise<void> {
  const { card, changes } = await prepare(context, call, link, settings);
  const sent: Flat = {};
  try {
    for (const group of groupsOf(changes)) {
      const own = only(changes, (path) => groupOf(path) === group);
      await send(context, call, card, group, own);
      Object.assign(sent, own);
      // Before the next group, which may restart the card. The earlier ones too, as a driver may have changed them.
      requireTaken(call, card, await readCard(context, call, card.link, groupsOf(sent)), sent);
    }
  } catch (error) {
    if (groupsOf(sent).length > 0) await takeBack(context, call.cleanup(), card, sent, error);
    throw error;
  }
}
