// The settings of network cards. The kernel does not say what a driver's defaults are, so real cards have all theirs.

import { quote } from "../../../base/wording.ts";
import { ignoreErrno } from "../../../families/common/refusals.ts";
import { cardOn } from "../../../families/ethtool/resource.ts";
import {
  type Card,
  chosenOn,
  type Group,
  groupOf,
  GROUPS,
  keyOf,
  nest,
  only,
} from "../../../families/ethtool/settings.ts";
import { LINK_KINDS, PLAIN_KINDS } from "../../../families/route/link/kinds/lookup.ts";
import type { Link } from "../../../families/route/link/types.ts";
import type { Values } from "../../../model/field.ts";
import { memoKey } from "../plan/lists/ethtool.ts";
import { isIdleFallback } from "./links.ts";
import type { Exporter, Reader } from "./reader.ts";

/** A virtual link starts with every other feature on. */
const USUALLY_OFF = ["tx-nocache-copy", "rx-gro-list", "rx-udp-gro-forwarding"];
/** These start on or off by the link's kind, its mode or its parent, and forwarding turns LRO off. */
const OF_NO_USUAL_VALUE = /^(tx-tcp-mangleid-segmentation|rx-lro|rx-gro-hw|esp-|tls-|tx-esp-)/;
/** A tun has one of these speeds, by the kernel's version. No other virtual link lets its speed be set. */
const TUN_SPEEDS: readonly unknown[] = [10, 10000];

/** Some hardware has a kind, as a switch's port does. */
const isHardware = ({ loopback, kind }: Link) => !loopback && !LINK_KINDS.has(kind) && !PLAIN_KINDS.has(kind);

/** A host may have thousands of virtual links, so each is asked only for what it can have. */
function groupsFor(link: Link): readonly Group[] {
  if (isHardware(link) || link.kind === "tun") return GROUPS;
  return link.kind === "veth" ? ["features", "channels"] : ["features"];
}

function isUsual({ kind }: Link, path: string, value: unknown): boolean {
  const key = keyOf(path);
  if (groupOf(path) === "features") {
    return OF_NO_USUAL_VALUE.test(key) ||
      value !== (USUALLY_OFF.includes(key) || (kind === "veth" && key === "rx-gro"));
  }
  if (kind !== "tun" || groupOf(path) === "channels") return true;
  return path === "speedMbps" ? TUN_SPEEDS.includes(value) : !value || value === "full";
}

function entryOf(reader: Reader, link: Link, card: Card): Values {
  const isDeclared = (path: string) => reader.record.of("ethtool").has(memoKey(link.name, path));
  const settings = only(
    chosenOn(card),
    (path, value) => isHardware(link) || isDeclared(path) || !isUsual(link, path, value),
  );
  if (link.kind !== "veth") return nest(settings);
  const { rx = 1, tx = 1, rxMax, txMax } = card.groups.channels ?? {};
  if ((rx !== 1 && rx !== rxMax) || (tx !== 1 && tx !== txMax)) {
    reader.warn(`the link ${quote(link.name)} is written without its channels, as a veth's queues are not exported`);
  }
  return nest(only(settings, (path) => groupOf(path) !== "channels"));
}

export const exportEthtool: Exporter = async (reader) => {
  const links = [...reader.links.values()].filter((link) => !isIdleFallback(link));
  const visible = reader.workspace.visible("ethtool", links.map(({ index, name }) => ({ link: index, name })));
  const ethtool: Values[] = [];
  for (const { link: index, name } of visible.sort((one, other) => one.link - other.link)) {
    const link = reader.links.get(index)!;
    let card: Card | undefined;
    try {
      card = await ignoreErrno("ENODEV", cardOn(reader.session, index, groupsFor(link)));
    } catch (error) {
      // The kernel lacks the family, or an older read-only relay refuses it.
      const { code, message } = error as { code?: string; message: string };
      if (code !== "ENOENT" && code !== "EPERM") throw error;
      reader.warn(`the settings of cards are left out: ${message}`);
      return {};
    }
    if (!card) reader.warn(`the settings of the card ${quote(name)} are left out, as it is suspended or gone`);
    const entry = card ? entryOf(reader, link, card) : {};
    if (Object.keys(entry).length > 0) ethtool.push({ link: name, ...entry });
  }
  return { ethtool };
};
