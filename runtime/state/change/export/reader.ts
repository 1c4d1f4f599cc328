// What each part of an export reads through, and how it turns a listed object into an entry.

import { PolicyError } from "../../../base/errors.ts";
import { Invalid } from "../../../base/input.ts";
import { mapInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
import { escapeControls, quote } from "../../../base/wording.ts";
import type { Link } from "../../../families/route/link/types.ts";
import type { Values } from "../../../model/field.ts";
import { mapLinks, type Resource } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import type { OwnerRecord } from "../plan/ownership/record.ts";
import type { Workspace } from "../plan/workspace.ts";
import { pathOfBytes, pruned, settingsIn } from "./shorten.ts";

/** Thrown for an object that cannot be declared. `reason` continues the object's name. */
export class Inexpressible {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** The entries of some keys of a declared set. */
export type Exporter = (reader: Reader) => Promise<Values>;

export class Reader {
  readonly workspace: Workspace;
  readonly session: Session;
  /** What `apply` remembers of the set that made this network, if one did. */
  readonly record: OwnerRecord;
  readonly keyFolder: string;
  /** By index. */
  readonly links: ReadonlyMap<unknown, Link>;
  /** The names of the links that the exported set makes. */
  readonly made = new Set<string>();
  /** The ids of the nexthops that the exported set has. */
  readonly nexthops = new Set<unknown>();
  /** Whether a path has a gateway that only a leased or autoconfigured address reaches. */
  needsLease: (path: Readonly<Values>) => boolean = () => false;

  constructor(workspace: Workspace, record: OwnerRecord, links: readonly Link[], keyFolder: string) {
    this.workspace = workspace;
    this.session = workspace.engine.session;
    this.record = record;
    this.keyFolder = keyFolder;
    this.links = new Map(links.map((link) => [link.index, link]));
  }

  warn(message: string): void {
    this.session.warn("export", escapeControls(message));
  }

  /** The objects of a kind that the caller may read. */
  async list<T extends object>(resource: Resource<T>): Promise<T[]> {
    return this.workspace.visible(resource.name, await resource.list(this.session));
  }

  /** As in `the class 1:10 on "eth0"`. */
  describe(resource: Resource, object: object): string {
    const link = this.links.get((object as Values).link)?.name;
    const text = resource.describe({ ...object, link });
    return link === undefined || text.includes(quote(link)) ? text : `${text} on ${quote(link)}`;
  }

  /** A copy that has only settings, with links by name. */
  named(resource: Resource, object: object): Values {
    const nameOf = (index: number) => {
      if (!this.links.has(index)) throw new Inexpressible("names a link that is not in the export");
      return this.links.get(index)!.name as never;
    };
    return mapLinks(resource, settingsIn(resource.fields, object), nameOf) as Values;
  }

  /** Leaves out, with a warning, each object whose entry `apply` would refuse or a file could not hold. */
  async entries<T extends object>(
    resource: Resource,
    objects: readonly T[],
    entryOf: (object: T) => Values,
  ): Promise<Values[]> {
    const entries = await mapInSlices(objects, (object) => {
      try {
        const loss = resource.lossOf?.(object);
        if (loss) throw new Inexpressible(loss);
        const entry = pruned(entryOf(object));
        const path = pathOfBytes(entry);
        if (path !== undefined) throw new Inexpressible(`has a value in ${path} that a file cannot hold`);
        return entry;
      } catch (error) {
        this.warn(`${this.describe(resource, object)} is left out, as it ${reasonOf(error)}`);
      }
    }, SHORT_SLICE_LENGTH);
    return entries.filter((entry) => entry !== undefined);
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof Inexpressible) return error.reason;
  if (error instanceof Invalid) return `cannot be declared: ${error.path.slice(1) || "it"} ${error.reason}`;
  if (error instanceof PolicyError) return `cannot be declared: ${error.message.replace(/^.*?\[0\]\.? ?/, "")}`;
  throw error;
}
