// A source's whole configuration, in a form that can be stored.

import { PolicyError } from "../../base/errors.ts";
import { parsePlain, stringifyPlain } from "../../base/plain-data.ts";
import type { Configuration, Scope } from "./config/config.ts";
import { PART_NAMES, partOf } from "./config/parts.ts";
import type { Snapshot } from "./types.ts";

const FORMAT = "nlwasm-snapshot";
const VERSION = 1;
/** Every snapshot of version 1 has these. A part that is added later must stay optional. */
const REQUIRED = "links devices peers vlans addresses nexthops routes neighbours fdb rules qdiscs classes filters";

export const EVERYTHING: Scope = { parts: PART_NAMES, hasLinks: true };

export function snapshotOf(configuration: Configuration, withSecrets: boolean): Snapshot {
  const isKept = (key: string) => key !== "stats" && (withSecrets || (key !== "privateKey" && key !== "presharedKey"));
  return {
    format: FORMAT,
    version: VERSION,
    objects: JSON.parse(stringifyPlain(configuration), (key, value) => isKept(key) ? value : undefined),
  };
}

/** A list that is missing is not taken for an empty one, which would delete all of its kind. */
export function configurationOf(snapshot: Snapshot): Configuration {
  const refuse = (reason: string) => new PolicyError(`restoring a snapshot: ${reason}`, "snapshot");
  if (snapshot?.format !== FORMAT) throw refuse("it was not made by snapshot()");
  if (snapshot.version !== VERSION) {
    throw refuse(`it has version ${Number(snapshot.version)}, and this nlwasm reads ${VERSION}`);
  }
  const objects = Object(parsePlain(JSON.stringify(snapshot.objects ?? {}))) as Record<string, unknown>;
  for (const name of [...REQUIRED.split(" "), ...PART_NAMES.filter((part) => part in objects)]) {
    const list = objects[name];
    if (!Array.isArray(list) || list.some((object) => typeof object !== "object" || object === null)) {
      throw refuse(`its ${name} are missing or damaged`);
    }
  }
  return objects as Configuration;
}

/** Keys that the snapshot lacks are taken from what is there now. One that is nowhere cannot be restored. */
export function withPresentKeys(target: Configuration, now: Configuration): Configuration {
  const filled = (name: "devices" | "peers", key: string, needsKey: string) => {
    const { slot } = partOf(name);
    const present = new Map((now[name] as Record<string, unknown>[]).map((object) => [slot(object), object]));
    return (target[name] as Record<string, unknown>[]).map((object) => {
      if (!object[needsKey] || object[key] !== undefined) return object;
      const own = present.get(slot(object));
      if (own?.[key] !== undefined && own.publicKey === object.publicKey) return { ...object, [key]: own[key] };
      throw new PolicyError(
        `restoring a snapshot: it lacks a ${key} that is gone; take it with { secrets: true }`,
        "snapshot",
      );
    });
  };
  return {
    ...target,
    devices: filled("devices", "privateKey", "publicKey"),
    peers: filled("peers", "presharedKey", "hasPresharedKey"),
  };
}
