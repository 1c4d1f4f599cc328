// `net.vnis`: the VNIs that a VXLAN link with a VNI filter takes.

import rtVni, { type EntryAttrs, type FilterAttrs } from "../../../../specs/generated/rt-vni.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { check, integer } from "../../../base/input.ts";
import { familyOfText, ipText, type LinkReference, linkReference } from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import { key, plain, required, rest } from "../../../model/field.ts";
import type { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { collect } from "../../common/family-client.ts";
import { describeLink } from "../../common/link-lookup.ts";
import { isRefusal } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import { AF_BRIDGE } from "../fdb/fields.ts";
import type { WithRaw } from "../names.ts";

/** A VNI that a VXLAN link takes. It is identified by `link` and `id`. */
export interface Vni extends WithRaw {
  link: number;
  id: number;
  /** The remote or the multicast group that its frames are flooded to, if not the link's. */
  remote?: string;
}

/** A VNI to add, replace or delete. A listed one will do. */
export interface NewVni extends Some<Omit<Vni, "link" | "id">> {
  readonly link: LinkReference;
  readonly id: number;
}

/** Which VNIs to list. */
export interface VniFilter {
  readonly link?: LinkReference | undefined;
  readonly id?: number | undefined;
}

/** What `bridge vni` does. */
export interface Vnis {
  /** One object for each link and id. */
  list(filter?: VniFilter, options?: CallOptions): Listing<Vni>;
  /** Rejects with `EEXIST` if the link has the VNI. */
  add(vni: NewVni, options?: CallOptions): Promise<void>;
  /** Adds it, or changes its remote. */
  replace(vni: NewVni, options?: CallOptions): Promise<void>;
  /** Rejects with `ENOENT` if the link lacks the VNI. */
  delete(vni: NewVni, options?: CallOptions): Promise<void>;
}

/** An entry of a message may stand for a range, so its reader is told which VNI is meant. */
export const VNI_FIELDS: FieldTable<Vni, NewVni> = new FieldTable<Vni, NewVni>(() => ({
  link: key(required({ parse: linkReference, read: (_, { link }: Vni) => link, refersTo: "link", aliases: ["dev"] })),
  id: key(required({ ...plain("start", integer(1, 0xffffff), "vni"), read: (_, { id }: Vni) => id })),
  remote: {
    parse: ipText,
    read: ({ group, group6 }: EntryAttrs) => group ?? group6,
    uses: ["group", "group6"],
    write: (remote: string, wire) => wire[familyOfText(remote) === "ipv4" ? "group" : "group6"] = remote,
    aliases: ["group"],
  },
  raw: rest("end", "stats"),
}));

const FILTER = VNI_FIELDS.filter(["link", "id"]);
const ADVICE = { EOPNOTSUPP: "this needs Linux 5.18, and a VXLAN link that was made with external and vniFilter" };

function readVnis({ ifindex: link, entry: entries = [] }: FilterAttrs, onlyId?: number): Vni[] {
  const vnis: Vni[] = [];
  for (const entry of entries) {
    const last = Math.min(entry.end || entry.start!, onlyId ?? Infinity);
    for (let id = Math.max(entry.start!, onlyId ?? 0); id <= last; id++) {
      vnis.push(VNI_FIELDS.read(entry, { link, id }));
    }
  }
  return vnis;
}

export function vnisOn(context: RouteContext): Vnis {
  const client = () => context.client(rtVni);

  async function* pages(call: Call, filter: VniFilter): AsyncGenerator<Vni[], void> {
    const ifindex = await context.linkIndex(call, filter.link);
    try {
      for await (const page of client().pages(call, "gettunnel", { family: AF_BRIDGE, ifindex })) {
        const vnis = page.flatMap((message) => readVnis(message, filter.id));
        if (vnis.length > 0) yield vnis;
      }
    } catch (error) {
      // These are the answers for a link of another kind, and of a kernel that has no VNI filters.
      if (!(ifindex && isRefusal(error, "EINVAL")) && !isRefusal(error, "EOPNOTSUPP")) throw error;
    }
  }

  async function change(verb: "adding" | "replacing" | "deleting", value: unknown, options: CallOptions | undefined) {
    const vni = check(`${verb} a VNI`, value, VNI_FIELDS.parse);
    const call = context.connection.call(`${verb} VNI ${vni.id} on ${describeLink(vni.link)}`, options);
    const link = await context.linkIndex(call, vni.link);
    // The kernel overwrites a VNI whatever the request's flags say.
    if (verb === "adding" && (await collect(call, () => pages(call, { link, id: vni.id }))).length > 0) {
      throw call.refusal("newtunnel", "EEXIST");
    }
    const entry = [VNI_FIELDS.write(verb === "deleting" ? { id: vni.id } : vni)];
    const operation = verb === "deleting" ? "deltunnel" : "newtunnel";
    await client().do(call, operation, { family: AF_BRIDGE, ifindex: link, entry }, undefined, ADVICE);
  }

  return {
    list(filter = {}, options) {
      const checked = check("listing VNIs", filter, FILTER);
      return context.connection.listing("listing VNIs", options, (call) => pages(call, checked));
    },
    add: (vni, options) => change("adding", vni, options),
    replace: (vni, options) => change("replacing", vni, options),
    delete: (vni, options) => change("deleting", vni, options),
  };
}
