// A source's whole configuration, in a form that can be stored.

import { PolicyError } from "../../base/errors.ts";
import { parsePlain, stringifyPlain } from "../../base/plain-data.ts";
import { concatenated, forEachSlice, SHORT_SLICE_LENGTH } from "../../base/slices.ts";
import { escapeControls } from "../../base/wording.ts";
import { readUnlistedSysctls } from "../../families/route/link/resource/sysctls.ts";
import type { Link } from "../../families/route/link/types.ts";
import type { Values } from "../../model/field.ts";
import { withoutSecrets } from "../../model/resource.ts";
import { Session } from "../../model/session.ts";
import { findResource, RESOURCES } from "../registry.ts";
import type { Snapshot } from "./types.ts";

/** The objects of each kind, by the name of its resource. */
export type Configuration = Record<string, object[]>;

const FORMAT = "nlwasm-snapshot";
const VERSION = 1;
/** Every snapshot of version 1 has these. A kind that is added later must stay optional. */
const REQUIRED = "links devices peers vlans addresses nexthops routes neighbours fdb rules qdiscs classes filters";

export function refuseSnapshot(reason: string): never {
  throw new PolicyError(escapeControls(`restoring a snapshot: ${reason}`), "snapshot");
}

/** IPv6 lists the newest address first, and so does a snapshot. The engine wants the oldest first. */
function withIpv6Reversed(configuration: Configuration): Configuration {
  const { ipv4 = [], ipv6 = [] } = Object.groupBy(
    configuration.addresses as Values[],
    ({ family }) => family === "ipv6" ? "ipv6" : "ipv4",
  );
  return { ...configuration, addresses: [...ipv4, ...ipv6.reverse()] };
}

/** A copy of a list that has been through JSON. */
async function copied(objects: readonly object[], copy: (slice: object[]) => unknown): Promise<object[]> {
  const slices: object[][] = [];
  await forEachSlice(objects, (slice) => slices.push(copy(slice) as object[]), SHORT_SLICE_LENGTH);
  return concatenated(slices);
}

function asStored(objects: object[]): unknown {
  const text = stringifyPlain(objects);
  return text.includes('"stats"')
    ? JSON.parse(text, (key, value) => key === "stats" ? undefined : value)
    : JSON.parse(text);
}

export async function takeSnapshot(session: Session, withSecrets: boolean): Promise<Snapshot> {
  const configuration: Configuration = {};
  for (const resource of RESOURCES) {
    const { laterFields } = resource;
    const listed = await resource.list(session);
    const objects = laterFields ? listed.map((object) => ({ ...laterFields, ...object })) : listed;
    const hasSecrets = resource.fields.keysWhere(({ role }) => role === "secret").length > 0;
    configuration[resource.name] = hasSecrets && !withSecrets
      ? objects.map((object) => withoutSecrets(resource, object))
      : objects;
  }
  for (const link of configuration.links as Link[]) {
    Object.assign(link, { sysctls: await readUnlistedSysctls(session, link.name) });
  }
  const objects = withIpv6Reversed(configuration);
  // Copying comes after all the reading, so that the kinds are read as close together as they can be.
  for (const [name, list] of Object.entries(objects)) objects[name] = await copied(list, asStored);
  return { format: FORMAT, version: VERSION, objects: objects as Snapshot["objects"] };
}

/**
 * Throws at once for a damaged snapshot, and gives a copy of any other. A list that is missing is not taken for an empty
 * one, which would delete all of its kind.
 */
export function configurationOf(snapshot: Snapshot): Promise<Configuration> {
  if (snapshot?.format !== FORMAT) refuseSnapshot("it was not made by snapshot()");
  if (snapshot.version !== VERSION) {
    refuseSnapshot(`it has version ${Number(snapshot.version)}, and this nlwasm reads ${VERSION}`);
  }
  const objects = Object(snapshot.objects) as Configuration;
  const names = new Set([
    ...REQUIRED.split(" "),
    ...Object.keys(objects).filter((name) => findResource(name) && objects[name] !== undefined),
  ]);
  for (const name of names) {
    const list = objects[name];
    if (!Array.isArray(list) || list.findIndex((object) => typeof object !== "object" || object === null) >= 0) {
      refuseSnapshot(`its ${name} are missing or damaged`);
    }
  }
  const copies = [...names].map(async (
    name,
  ) => [name, await copied([...objects[name]!], (slice) => parsePlain(JSON.stringify(slice)))]);
  return Promise.all(copies).then((entries) => withIpv6Reversed(Object.fromEntries(entries)));
}
