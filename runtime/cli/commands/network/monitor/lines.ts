// A change of the network, of traffic control or of the firewall, as one line.

import { printScope } from "../../../../families/firewall/format/rule.ts";
import { nameWords, shownRule } from "../../../../families/firewall/format/steps.ts";
import type { PrintScope } from "../../../../families/firewall/format/line.ts";
import type { FirewallEvent } from "../../../../families/firewall/index.ts";
import { toJson } from "../../../../base/to-json.ts";
import type { WatchedObjects } from "../../../../families/route/events.ts";
import type { NetworkEvent, WatchType } from "../../../../families/route/index.ts";
import type { TcEvent } from "../../../../families/tc/index.ts";
import type { LinkNames } from "../../../output/link-names.ts";
import { describeInLine, type View } from "../../../output/results.ts";
import { describeOptions } from "../../tc/tree.ts";
import * as views from "../views.ts";

const OVERRUN = "overrun: some changes were lost";
const MOST_ELEMENTS = 8;

const VIEWS: { readonly [Type in WatchType]: (names: LinkNames) => View<WatchedObjects[Type]> } = {
  link: views.linkView,
  address: views.addressView,
  route: views.routeView,
  nexthop: views.nexthopView,
  rule: () => views.RULE_VIEW,
  neighbour: views.neighbourView,
  fdb: views.fdbView,
  vlan: views.vlanView,
  namespace: () => views.NAMESPACE_VIEW,
};

export function networkLine(change: NetworkEvent, names: LinkNames): string {
  if (change.type === "overrun") return OVERRUN;
  if (change.type === "resync") return "resync: routes or nexthops may have gone without an event";
  const view = VIEWS[change.type](names) as View<typeof change.object>;
  return `${change.replaces ? "replace" : change.action} ${change.type} ${describeInLine(change.object, view)}`;
}

export function tcLine(change: TcEvent, names: LinkNames): string {
  if (change.type === "overrun") return OVERRUN;
  if (change.type === "resync") return `delete filters link ${names.of(change.link)}`;
  const { kind, handle = "", link, parent } = change.object;
  const place = change.type === "filter" ? `priority ${change.object.priority}` : handle;
  const options = describeOptions(change.object, names);
  return `${change.action} ${change.type} ${kind} ${place} link ${names.of(link)} parent ${parent} ${options}`
    .trimEnd();
}

function contentsOf(change: Exclude<FirewallEvent, { type: "overrun" }>, scope: PrintScope | undefined): string {
  if (change.type === "rule") {
    const words = change.object ? shownRule(scope ?? printScope(change.family, []), change.object) : "";
    return `handle ${change.handle} ${words}`;
  }
  if (change.type !== "elements" || !change.object) return "";
  const shown = change.object.slice(0, MOST_ELEMENTS).map((each) => typeof each === "string" ? each : toJson(each));
  const more = change.object.length - shown.length;
  return `{ ${shown.join(", ")}${more > 0 ? `, and ${more} more` : ""} }`;
}

/** `scope` has the sets of the change's table. */
export function firewallLine(change: FirewallEvent, scope: PrintScope | undefined): string {
  if (change.type === "overrun") return OVERRUN;
  const { action, type, family, table, name, commit } = change;
  const names = (type === "table" ? [table] : [table, name]).map(nameWords);
  const maker = commit?.program ? `(by ${nameWords(commit.program)})` : "";
  return [action, "firewall", type, family, ...names, contentsOf(change, scope).trimEnd(), maker].filter(Boolean).join(
    " ",
  );
}
