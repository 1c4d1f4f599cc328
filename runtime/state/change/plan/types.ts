// Declared configuration and its steps, as users see them.

import type { NewAddress } from "../../../families/route/address/fields.ts";
import type { EthtoolSettings } from "../../../families/ethtool/types.ts";
import type { FirewallStep, Table } from "../../../families/firewall/types.ts";
import type { RadioReference } from "../../../families/nl80211/context.ts";
import type { InterfaceChange, NewInterface } from "../../../families/nl80211/interface/types.ts";
import type { SarLimit } from "../../../families/sar/table.ts";
import type { NewFdbEntry } from "../../../families/route/fdb/fields.ts";
import type { NewMdbEntry } from "../../../families/route/mdb/fields.ts";
import type { NewMplsRoute } from "../../../families/route/mpls/fields.ts";
import type { NewNeighbour } from "../../../families/route/neighbour/fields.ts";
import type { NewNexthop } from "../../../families/route/nexthop/fields.ts";
import type { NewVlan } from "../../../families/route/vlan/fields.ts";
import type { NewFilter } from "../../../families/tc/filter/types.ts";
import type { NewClass, NewQdisc } from "../../../families/tc/qdisc/types.ts";
import type { Config, PeerConfig } from "../../../families/wireguard/types.ts";
import type { LinkChange, NewLink } from "../../../families/route/link/types.ts";
import type { NewRoute, PlannedRoute } from "../../../families/route/route/types.ts";
import type { NewRule } from "../../../families/route/rule/types.ts";

/** How a declared link is found. */
interface LinkChoice {
  /** While it is absent, what needs it is skipped. */
  readonly optional?: boolean | undefined;
  /** The link with this permanent address is meant, and gets the declared name. */
  readonly match?: { readonly permanentMac: string } | undefined;
}

/** The whole configuration of a WireGuard link. Without `peers` or a private key, it keeps those that it has. */
interface DeclaredDevice extends Omit<Config, "peers" | "wgQuick"> {
  readonly name: string;
  readonly privateKeyFile?: string | undefined;
  readonly peers?: readonly (PeerConfig & { readonly presharedKeyFile?: string | undefined })[] | undefined;
}

/** Settings of a network card. Those that are left out stay as they are. */
type DeclaredCard = EthtoolSettings & { readonly link: string | number };

/** A Wi-Fi interface. Without a `radio`, it must exist already. Settings that are left out stay as they are. */
type DeclaredInterface = Partial<NewInterface> & Omit<InterfaceChange, "up"> & { readonly name: string };

interface DeclaredLimits {
  readonly radio: RadioReference;
  readonly limits: readonly SarLimit[];
}

/** What should exist. A list that is left out is empty. */
export interface Wanted {
  /** The protocol number that marks what is made. Sets with different owners leave each other alone. 201 if left out. */
  readonly owner?: number | undefined;
  /** One without a `kind` must exist already. */
  readonly links?: readonly (NewLink & LinkChoice)[] | undefined;
  readonly addresses?: readonly NewAddress[] | undefined;
  readonly routes?: readonly NewRoute[] | undefined;
  readonly rules?: readonly NewRule[] | undefined;
  /** A sysctl, or a setting of a link or its card, that leaves the set gets its earlier value back. */
  readonly revert?: boolean | undefined;
  readonly sysctl?: Readonly<Record<string, string | number | boolean>> | undefined;
  readonly ethtool?: readonly DeclaredCard[] | undefined;
  /** The machine's regulatory domain, such as `DE`. */
  readonly country?: string | undefined;
  readonly wifi?: readonly (DeclaredInterface & Pick<LinkChoice, "optional">)[] | undefined;
  readonly sar?: readonly (DeclaredLimits & Pick<LinkChoice, "optional">)[] | undefined;
  readonly nexthops?: readonly (NewNexthop & { readonly id: number })[] | undefined;
  readonly neighbours?: readonly NewNeighbour[] | undefined;
  readonly fdb?: readonly NewFdbEntry[] | undefined;
  readonly mdb?: readonly NewMdbEntry[] | undefined;
  readonly mplsRoutes?: readonly NewMplsRoute[] | undefined;
  /** A link that has any here leaves its bridge's default VLAN, unless that is here too. */
  readonly vlans?: readonly NewVlan[] | undefined;
  readonly qdiscs?: readonly NewQdisc[] | undefined;
  readonly classes?: readonly NewClass[] | undefined;
  readonly filters?: readonly NewFilter[] | undefined;
  readonly wireguard?: readonly DeclaredDevice[] | undefined;
  readonly firewall?: readonly Table[] | undefined;
}

/** An object that the kernel removes or resets along with a step, and that the plan does not make again. */
export interface PlanLoss {
  /** As in "route" or "filter". */
  type: string;
  /** With links by name. */
  object: object;
  /** An undo could not bring it back. */
  irreversible?: true;
}

type StepOn<Type extends string, T> = { type: Type; action: "add" | "replace" | "delete"; object: T; before?: T };

/** It has no key but the public ones. */
type WireGuardStep<Type extends string, T> = {
  type: Type;
  action: "add" | "set" | "delete";
  object: T;
  before?: object;
};

/** One change, in the terms of its module, with links by name. `before` is what it overwrites. */
export type PlanStep =
  & (
    | { type: "link"; action: "add"; object: NewLink }
    | { type: "link"; action: "set"; object: LinkChange & { name: string }; before: LinkChange }
    | { type: "link"; action: "delete"; object: { name: string } }
    | { type: "address"; action: "add" | "delete"; object: NewAddress }
    | { type: "address"; action: "replace"; object: NewAddress; before: NewAddress }
    | { type: "route"; action: "add" | "replace" | "delete"; object: PlannedRoute; before?: PlannedRoute }
    | { type: "rule"; action: "add" | "delete"; object: NewRule }
    | StepOn<"nexthop", NewNexthop>
    | StepOn<"neighbour", NewNeighbour>
    | StepOn<"fdb", NewFdbEntry>
    | StepOn<"mdb", NewMdbEntry>
    | StepOn<"mplsRoute", NewMplsRoute>
    | StepOn<"vlan", NewVlan>
    | StepOn<"qdisc", NewQdisc>
    | StepOn<"class", NewClass>
    | StepOn<"filter", NewFilter>
    | { type: "sysctl"; action: "set"; object: { name: string; value: string }; before: { value: string | null } }
    | { type: "ethtool"; action: "set"; object: DeclaredCard; before: object }
    | { type: "country"; action: "set"; object: { country: string }; before: { country: string } }
    | { type: "wifi"; action: "add" | "set" | "delete"; object: DeclaredInterface; before?: object }
    | { type: "sar"; action: "set"; object: DeclaredLimits; before?: { limits: readonly SarLimit[] } }
    | WireGuardStep<
      "wireguard",
      { name: string; publicKey?: string | null | undefined } & Pick<Config, "listenPort" | "fwmark">
    >
    | WireGuardStep<"peer", { link: string; hasPresharedKey?: boolean | undefined } & Omit<PeerConfig, "presharedKey">>
    | { type: "firewall"; action: FirewallStep["action"]; object: FirewallStep }
  )
  & { loses?: PlanLoss[] };
