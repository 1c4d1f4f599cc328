// A source's whole configuration, in a form that can be stored.

import { PolicyError } from "../../base/errors.ts";
import { parsePlain, stringifyPlain } from "../../base/plain-data.ts";
import { escapeControls } from "../../base/wording.ts";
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

export async function takeSnapshot(session: Session, withSecrets: boolean): Promise<Snapshot> {
  const configuration: Configuration = {};
  for (const resource of RESOURCES) {
    const objects = await resource.list(session);
    const hasSecrets = resource.fields.keysWhere(({ role }) => role === "secret").length > 0;
    configuration[resource.name] = hasSecrets && !withSecrets
      ? objects.map((object) => withoutSecrets(resource, object))
      : objects;
  }
  const objects = JSON.parse(
    stringifyPlain(withIpv6Reversed(configuration)),
    (key, value) => key === "stats" ? undefined : value,
  );
  return { format: FORMAT, version: VERSION, objects };
}

/** A list that is missing is not taken for an empty one, which would delete all of its kind. */
export function configurationOf(snapshot: Snapshot): Configuration {
  if (snapshot?.format !== FORMAT) refuseSnapshot("it was not made by snapshot()");
  if (snapshot.version !== VERSION) {
    refuseSnapshot(`it has version ${Number(snapshot.version)}, and this nlwasm reads ${VERSION}`);
  }
  const objects = Object(parsePlain(JSON.stringify(snapshot.objects ?? {}))) as Configuration;
  for (const name of [...REQUIRED.split(" "), ...Object.keys(objects).filter(findResource)]) {
    const list = objects[name];
    if (!Array.isArray(list) || list.some((object) => typeof object !== "object" || object === null)) {
      refuseSnapshot(`its ${name} are missing or damaged`);
    }
  }
  return withIpv6Reversed(objects);
}
