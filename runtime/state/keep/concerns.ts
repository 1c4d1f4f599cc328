// Which changes of the network can matter to a declared set. One too many costs a plan; one too few leaves drift.

import type { FirewallEvent } from "../../families/firewall/index.ts";
import { subnetOf } from "../../families/route/address/resource.ts";
import type { Address, Link } from "../../families/route/index.ts";
import { routeKey } from "../../families/route/route/resource/occupants.ts";
import type { TcEvent } from "../../families/tc/index.ts";
import { containing, familyOfText, prefix } from "../../model/addresses.ts";
import type { Values } from "../../model/field.ts";
import { linkOfSysctl } from "../../transport/sysctl-names.ts";
import type { Declared } from "../change/plan/input.ts";
import type { Wanted } from "../change/plan/plan.ts";
import { declaredEntries } from "../change/plan/whole.ts";
import type { SourceSettings } from "../mirror/source-session.ts";
import type { StateEvent } from "../types.ts";

/** The lists whose changes the mirror tells of. */
const MIRRORED = ["links", "addresses", "routes", "rules", "nexthops", "neighbours", "fdb", "vlans"] as const;

/** Every text of the set, and each link that is given by its index. Links are named in too many fields to list. */
function gatherMentions(value: unknown, into: Set<unknown>, key = ""): Set<unknown> {
  if (typeof value === "string" || (key === "link" && typeof value === "number")) into.add(value);
  else if (typeof value === "object" && value !== null && key !== "elements" && key !== "peers") {
    for (const [name, member] of Object.entries(value)) gatherMentions(member, into, name);
  }
  return into;
}

export class Concerns {
  readonly wanted: Wanted;
  readonly #declared: Declared;
  readonly #mentions: ReadonlySet<unknown>;
  readonly #routeKeys: ReadonlySet<string>;
  /** Those with no link, which follow their network to any link. */
  readonly #gateways: readonly string[];
  readonly #nexthopIds: ReadonlySet<unknown>;
  readonly #neighbours: ReadonlySet<unknown>;
  readonly #macs: ReadonlySet<unknown>;
  /** A link stays here when it is renamed. */
  readonly #indexes = new Set<number>();

  constructor(wanted: Wanted, declared: Declared) {
    const valuesOf = (list: string, field: string) => new Set(declaredEntries(declared, list).map((one) => one[field]));
    const paths = declared.routes.flatMap(({ parsed }) => parsed.nexthops ?? [parsed]);
    const sysctlLinks = Object.keys(wanted.sysctl ?? {}).flatMap((name) => linkOfSysctl(name) ?? []);
    this.wanted = wanted;
    this.#declared = declared;
    this.#mentions = gatherMentions([wanted, declared.links], new Set(sysctlLinks));
    this.#routeKeys = new Set(declared.routes.map(({ parsed }) => routeKey(parsed)));
    this.#gateways = [...new Set(paths.flatMap(({ via, link }) => via !== undefined && link === undefined ? via : []))];
    this.#nexthopIds = valuesOf("nexthops", "id");
    this.#neighbours = valuesOf("neighbours", "address");
    this.#macs = valuesOf("fdb", "mac");
  }

  has(...lists: (keyof Wanted)[]): boolean {
    return lists.some((list) => Object.keys(this.wanted[list] ?? {}).length > 0);
  }

  /** Whether the set has something that can change with no event. */
  get hasSilentParts(): boolean {
    return this.has("sysctl", "ethtool", "wifi", "sar", "wireguard", "mdb", "mplsRoutes") ||
      declaredEntries(this.#declared, "neighbours").some(({ proxy }) => proxy) ||
      this.#declared.links.some(({ up, kind }) => up === false || (kind !== undefined && !up));
  }

  /** The lists whose drift this source's mirror would miss. */
  unmirrored({ kinds, tables }: SourceSettings): string[] {
    const isMissed = ({ parsed }: Declared["routes"][number]) => tables?.includes(parsed.table!) === false;
    return MIRRORED.filter((list) =>
      (!kinds.has(list) && (list === "links" || this.has(list))) ||
      (list === "routes" && this.#declared.routes.some(isMissed))
    );
  }

  /** Gives whether the link matters, and remembers its index if so. */
  noteLink({ index, name, altNames = [], permanentMac, group }: Link): boolean {
    const isMentioned = [index, name, permanentMac, ...altNames].some((each) => this.#mentions.has(each));
    if (isMentioned || group === this.#declared.group) this.#indexes.add(index);
    return this.#indexes.has(index);
  }

  /** The indexes of those among the links that are declared as optional. */
  optionalAmong(links: readonly Link[]): number[] {
    const optional = this.#declared.links.filter((link) => link.optional);
    const isOptional = ({ name, altNames, permanentMac }: Link) =>
      optional.some((link) =>
        link.match ? link.match.permanentMac === permanentMac : link.name === name || altNames?.includes(link.name)
      );
    return links.filter(isOptional).map(({ index }) => index);
  }

  #reachesGateway(address: Address): boolean {
    const contains = containing(prefix(subnetOf(address)));
    return this.#gateways.some((via) => familyOfText(via) === address.family && contains(via));
  }

  ofMirror(event: Exclude<StateEvent, { type: "overrun" | "source" }>): boolean {
    if ((event.object as object as Values).protocol === this.#declared.owner) return true;
    switch (event.type) {
      case "link": {
        const matters = this.noteLink(event.object);
        if (event.action === "delete") this.#indexes.delete(event.object.index);
        return matters;
      }
      case "address":
        return this.#indexes.has(event.object.link) || this.#reachesGateway(event.object);
      case "route":
        return this.#routeKeys.has(routeKey(event.object)) ||
          (event.action === "delete" && event.object.protocol === "kernel" && this.#indexes.has(event.object.link!));
      case "rule":
        return this.#declared.rules.length > 0;
      case "nexthop":
        return this.#nexthopIds.has(event.object.id);
      case "neighbour":
        return this.#neighbours.has(event.object.address);
      case "fdb":
        return this.#macs.has(event.object.mac);
      case "vlan":
        return this.#indexes.has(event.object.link);
      default:
        return false;
    }
  }

  ofTc(event: TcEvent): boolean {
    if (event.type === "overrun") return true;
    const link = event.type === "resync" ? event.link : event.object.link;
    // A filter of a shared block has no link.
    return !(link! > 0) || this.#indexes.has(link!);
  }

  /** The elements of a set that declares none are left to packets and to other programs. */
  ofFirewall(event: FirewallEvent): boolean {
    if (event.type === "overrun") return true;
    const table = this.wanted.firewall?.find(({ family, name }) => family === event.family && name === event.table);
    return table !== undefined && (event.type !== "elements" || table.sets?.[event.name]?.elements !== undefined);
  }
}
