// `net.mdb`: the multicast tables of bridges and of VXLAN links.

import rtMdb from "../../../../specs/generated/rt-mdb.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { matcher } from "../../../base/equality.ts";
import { check, refuse } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { collect } from "../../common/family-client.ts";
import { describeLink, findLink } from "../../common/link-lookup.ts";
import { isRefusal } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import { AF_BRIDGE } from "../fdb/fields.ts";
import {
  lossOfRaw,
  MDB_FIELDS,
  type MdbEntry,
  mdbRequest,
  type NewMdbEntry,
  parseMdbEntry,
  readMdbEntries,
} from "./fields.ts";

/** Which multicast entries to list. */
export interface MdbFilter {
  readonly link?: LinkReference | undefined;
  readonly bridge?: LinkReference | undefined;
  readonly group?: string | undefined;
  readonly vlan?: number | undefined;
  readonly permanent?: boolean | undefined;
}

/** What `bridge mdb` does. */
export interface Mdb {
  /** With no filter, also the entries that snooping has learned. */
  list(filter?: MdbFilter, options?: CallOptions): Listing<MdbEntry>;
  /** Rejects with `EEXIST` if there is one, even one that the bridge learned. */
  add(entry: NewMdbEntry, options?: CallOptions): Promise<void>;
  /** Adds it, or overwrites the entry. Overwriting needs Linux 6.2. */
  replace(entry: NewMdbEntry, options?: CallOptions): Promise<void>;
  /** Rejects with `ENOENT` if there is none. */
  delete(entry: NewMdbEntry, options?: CallOptions): Promise<void>;
}

const FILTER = MDB_FIELDS.filter(["link", "bridge", "group", "vlan", "permanent"]);
const ADVICE = { EINVAL: "the bridge must be up with multicast snooping on, and some fields need Linux 6.2" };

export function mdbOn(context: RouteContext): Mdb {
  const client = () => context.client(rtMdb);

  async function* pages(call: Call, filter: MdbFilter): AsyncGenerator<MdbEntry[], void> {
    const isWanted = matcher(await MDB_FIELDS.withLinks(filter, (link) => context.linkIndex(call, link)));
    // The kernel cannot filter this dump.
    for await (const page of client().pages(call, "getmdb", { family: AF_BRIDGE })) {
      const entries = page.flatMap(readMdbEntries).filter(isWanted);
      if (entries.length > 0) yield entries;
    }
  }

  /** The index of the link whose table the entry is in. */
  async function tableOf(call: Call, entry: NewMdbEntry): Promise<{ link: number; table: number }> {
    const { ifiIndex: link, master, linkinfo } = await findLink(context.links, call, entry.link);
    if (entry.remote !== undefined) {
      if (linkinfo?.kind !== "vxlan") call.check(() => refuse("remote", "is only for a VXLAN link"));
      return { link, table: link };
    }
    const table = linkinfo?.kind === "bridge" ? link : linkinfo?.slaveKind === "bridge" ? master! : undefined;
    if (!table) return call.check(() => refuse("link", "is neither a bridge nor a port of one"));
    const bridge = entry.vlan === 0 ? await findLink(context.links, call, table) : undefined;
    if ((bridge?.linkinfo?.data as { vlanFiltering?: number } | undefined)?.vlanFiltering) {
      call.check(() =>
        refuse("vlan", "cannot be 0 while the bridge filters VLANs: the kernel would act on every VLAN")
      );
    }
    return { link, table };
  }

  async function begin(verb: string, value: unknown, options: CallOptions | undefined) {
    const given = check(`${verb} a multicast entry`, value, parseMdbEntry);
    const attempt = `${verb} the multicast entry ${given.group} on ${describeLink(given.link)}`;
    const call = context.connection.call(attempt, options);
    const { link, table } = await tableOf(call, given);
    return { call, table, entry: { ...given, link, viaLink: await context.linkIndex(call, given.viaLink) } };
  }

  async function write(value: unknown, options: CallOptions | undefined, replace: boolean): Promise<void> {
    const { call, table, entry } = await begin(replace ? "replacing" : "adding", value, options);
    if (entry.blocked) call.check(() => refuse("blocked", "cannot be written: exclude the source with sources"));
    if (entry.raw) call.check(() => refuse("raw", lossOfRaw(entry.raw!)));
    await client().do(call, "newmdb", mdbRequest(entry, table), { create: true, replace, excl: !replace }, ADVICE);
  }

  return {
    list(filter = {}, options) {
      const checked = check("listing multicast entries", filter, FILTER);
      return context.connection.listing("listing multicast entries", options, (call) => pages(call, checked));
    },
    add: (entry, options) => write(entry, options, false),
    replace: (entry, options) => write(entry, options, true),
    async delete(value, options) {
      const { call, table, entry } = await begin("deleting", value, options);
      const key = MDB_FIELDS.keyOf(entry) as NewMdbEntry;
      try {
        await client().do(call, "delmdb", mdbRequest(key, table), undefined, ADVICE);
      } catch (error) {
        // A bridge has no other error for an entry that it lacks.
        if (!isRefusal(error, "EINVAL")) throw error;
        const isMeant = matcher({ ...key, source: key.source ?? null, remote: key.remote ?? null });
        const isThere = (await collect(call, () => pages(call, { link: entry.link }))).some(isMeant);
        throw isThere ? error : call.refusal("delmdb", "ENOENT");
      }
    },
  };
}
