// Warns of the steps that could cut off the ssh login which the command, or its relay, runs in.

import { isIP } from "node:net";
import { NlwasmError } from "../../../base/errors.ts";
import type { Link, Route } from "../../../families/route/index.ts";
import { netOf } from "../../../families/route/session.ts";
import { addressWithLength, containing, familyOfText, networkOf, type Prefix } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { Session } from "../../../model/session.ts";
import type { HandleOptions } from "../../../socket/options.ts";
import { hostOf } from "../../../state/change/plan/ownership/resource.ts";
import { placeOfRoute, subjectOf } from "../../../state/change/subject.ts";
import { planningOn } from "../../../state/change/plan/plan.ts";
import { unguarded } from "../../../state/change/plan/workspace.ts";
import { runnerOn, withWarningsTo } from "../../../state/change/transaction.ts";
import type { PlanStep, State, Wanted } from "../../../state/index.ts";
import { SOURCES_OF } from "../../../state/mirror/mirror.ts";
import { warn } from "./remarks.ts";

const MOST_NAMED = 5;

/** What carries a login. */
export interface Login {
  readonly client: string;
  readonly server: string;
  /** The route back to the client, and the gateways on it, or the client itself where it is on the link. */
  readonly route: Route;
  readonly neighbours: readonly string[];
  readonly links: ReadonlySet<unknown>;
}

/** Without a zone, and as IPv4 if it is mapped. */
const bare = (address: string) => addressWithLength(address.replace(/%.*|^::ffff:(?=\d+\.)/gi, "")).address;
const holds = (prefix: Prefix, address: string) =>
  prefix.family === familyOfText(address) && containing(networkOf(prefix))(address);

/** With the links that they sit on, and their ports. */
function namesWithLowerLinks(indexes: Set<number | undefined>, all: readonly Link[]): Set<string> {
  const byIndex = new Map(all.map((link) => [link.index, link]));
  const ports = Map.groupBy(all, ({ master }) => master);
  indexes.delete(undefined);
  for (const index of indexes) {
    const link = byIndex.get(index!);
    if (link?.parent !== undefined && link.parentNamespaceId === undefined) indexes.add(link.parent);
    for (const port of ports.get(index) ?? []) indexes.add(port.index);
  }
  return new Set(all.filter(({ index }) => indexes.has(index)).map(({ name }) => name));
}

async function readLogin(state: State, session: Session): Promise<Login | undefined> {
  const [from, , to] = (await hostOf(session)?.readLogin?.())?.split(" ") ?? [];
  if (!from || !to || ![from, to].every((text) => isIP(text.split("%")[0]!))) return undefined;
  const [client, server] = [bare(from), bare(to)];
  const own = state.addresses.list().find(({ address }) => addressWithLength(address).address === server);
  // The login is to another namespace.
  if (!own) return undefined;
  const link = to.includes("%") ? own.link : undefined;
  const route = await netOf(session).routes.lookup(client, { from: server, link, entry: true });
  const paths = route.nexthops ?? [route];
  const links = namesWithLowerLinks(new Set([own.link, ...paths.map(({ link }) => link)]), state.links.list());
  return { client, server, route, neighbours: paths.map(({ via }) => via ?? client), links };
}

/** Undefined outside a login, and where it cannot be told, as with an older relay or no route to the client. */
export async function findLogin(state: State, options: HandleOptions): Promise<Login | undefined> {
  try {
    await using session = await Session.open(options);
    return await readLogin(state, session);
  } catch (error) {
    if (error instanceof NlwasmError) return undefined;
    throw error;
  }
}

function touchesRoute({ client, route }: Login, action: string, object: Values): boolean {
  const [own, other] = [placeOfRoute(route as object as Values), placeOfRoute(object)];
  if (other.table !== own.table || !holds(other.to, client)) return false;
  const isSamePrefix = other.to.length === own.to.length;
  if (action === "delete") return isSamePrefix && other.metric === own.metric;
  return isSamePrefix ? other.metric <= own.metric : other.to.length > own.to.length;
}

function touches(login: Login, type: string, action: string, object: Values): boolean {
  if (type === "route") return touchesRoute(login, action, object);
  if (action === "add") return false;
  if (type === "nexthop") return object.id === login.route.nexthopId;
  if (type === "link" || type === "port") return login.links.has(object.name);
  if (type !== "address") return false;
  const address = addressWithLength(object.address);
  return address.address === login.server ||
    (login.links.has(object.link) && login.neighbours.some((neighbour) => holds(address, neighbour)));
}

export function warnOfLogin(login: Login, steps: readonly PlanStep[], isConfirmed = false): void {
  const risky = steps.filter(({ type, action, object, loses = [] }) =>
    touches(login, type, action, object as Values) ||
    loses.some((loss) => touches(login, loss.type, "delete", loss.object as Values))
  );
  const subjects = [...new Set(risky.map(subjectOf))];
  if (subjects.length === 0) return;
  const more = subjects.length > MOST_NAMED ? ` and ${subjects.length - MOST_NAMED} more` : "";
  const advice = isConfirmed ? "if so, it is rolled back" : "with --confirm SECONDS, that would be rolled back";
  warn(
    `this ssh login, from ${login.client} to ${login.server}, may be cut off by the change of: ` +
      `${subjects.slice(0, MOST_NAMED).join(", ")}${more}; ${advice}`,
  );
}

/** Plans first, as the warning would not reach a login that the steps have cut off. */
export async function warnBeforeApply(
  state: State,
  options: HandleOptions,
  wanted: Wanted,
  { adopt, confirm }: { readonly adopt: boolean; readonly confirm?: string | undefined },
): Promise<void> {
  const login = await findLogin(state, options);
  if (!login) return;
  // The apply gives this plan's warnings and errors.
  const { plan } = planningOn(unguarded(withWarningsTo(runnerOn(SOURCES_OF.get(state)!), () => {})));
  warnOfLogin(login, await plan(wanted, { adopt }).catch(() => []), confirm !== undefined);
}
