// What a step on a link can do to other links, and to all that is on them.

import { PolicyError } from "../../../../base/errors.ts";
import { quote } from "../../../../base/wording.ts";
import type { LinkReference } from "../../../../model/addresses.ts";
import type { Values } from "../../../../model/field.ts";
import { Session } from "../../../../model/session.ts";
import { type Foresight, type Impact, type Loss, type Reach, type Step, union } from "../../../../model/step.ts";
import type { Namespace } from "../../../../transport/transport.ts";
import { NO_VF_DATA } from "../../../common/link-lookup.ts";
import { ignoreErrno, isRefusal } from "../../../common/refusals.ts";
import { netOf } from "../../session.ts";
import { type LinkInput, linkInput } from "../change.ts";
import { LEAST_IPV6_MTU, USUAL_MTU } from "../ip-settings.ts";
import { stoppedState } from "../kinds/bridge.ts";
import { LINK_KINDS, outlivesParent } from "../kinds/lookup.ts";
import { isPaired, ownPeerOf } from "../kinds/veth.ts";
import type { Link } from "../types.ts";
import { childrenElsewhere, lastingName, type SentLink } from "./other-namespaces.ts";
import { stoppedPorts } from "./port-states.ts";
import { canWriteSysctls, foreseeIpv6, type LinkSysctls, readLinkSysctls } from "./sysctls.ts";
import { hsrPorts, linksWithAssociations, untypedSettings, unusualIpv6Settings } from "./untyped.ts";

export interface LinkNote {
  /** By each link's index, the settings that the step may change. A link that is not here may go altogether. */
  readonly expected: Record<number, string[]>;
  /** The same for a link that was to go, should it stay while others go. */
  readonly ifSpared: Record<number, string[]>;
  /** Links whose carrier the step may take. */
  readonly watched: number[];
  sent?: SentLink;
  /** The bridge ports whose state was set by hand, and that the step may restart. */
  stopped?: Link[];
  /** The messages of the links that go, for the settings that have no field. */
  messages?: Record<number, object>;
  sysctls?: Record<number, LinkSysctls>;
}

const OF_A_PORT = ["master", "port", "mac", "mtu", "up"];
const UNSETTABLE_IPV6 = ["forwarding", "hopLimit", "acceptRa", "autoconf", "disabled"] as const;
const LOOPBACK = 1;

export function lossOfLink({ kind, options, parentNamespaceId }: Link): string | undefined {
  if (kind === "tun" && !options) return "was noted without its options";
  if (kind === "tun" && !options?.persistent) return "lasts only while its program has it open";
  if (kind === undefined) return "is hardware";
  return isPaired(kind) && parentNamespaceId !== undefined ? "has its peer in another namespace" : undefined;
}

function lossOf(link: Link, reason: string): Loss {
  return { kind: "links", object: link, reason };
}

class LinkForesight {
  readonly note: LinkNote = { expected: {}, ifSpared: {}, watched: [] };
  readonly before = new Map<number, Link>();
  readonly losses: Loss[] = [];
  readonly #session: Session;
  readonly #impact: Impact;
  #all: Link[] = [];
  /** Losses, unless sysctls can be written. */
  readonly #ipv6Losses: Loss[] = [];

  constructor(session: Session, impact: Impact) {
    this.#session = session;
    this.#impact = impact;
  }

  async readAll(): Promise<void> {
    this.#all = await netOf(this.#session).links.list().toArray();
  }

  #at(index: number | undefined): Link[] {
    return this.#all.filter((link) => link.index === index);
  }

  #children({ index }: Link): Link[] {
    return this.#all.filter(({ parent, parentNamespaceId }) => parent === index && parentNamespaceId === undefined);
  }

  #ports({ index }: Link): Link[] {
    return this.#all.filter(({ master }) => master === index);
  }

  #peer(link: Link): Link[] {
    const peer = ownPeerOf(link);
    return peer ? this.#at(peer.index) : [];
  }

  /** Gives false if that was known. */
  #expect(link: Link, ...settings: string[]): boolean {
    const isGoing = this.#impact.deleted.has(link.index);
    const known = (isGoing ? this.note.ifSpared : this.note.expected)[link.index] ??= [];
    const added = settings.filter((setting) => !known.includes(setting));
    known.push(...added);
    this.before.set(link.index, link);
    return added.length > 0 && !isGoing;
  }

  #losesCarrier(link: Link): void {
    if (this.#impact.withoutCarrier.has(link.index)) return;
    this.#impact.withoutCarrier.add(link.index);
    this.note.watched.push(link.index);
    for (const other of [...this.#children(link), ...this.#at(link.master)]) this.#losesCarrier(other);
  }

  /** A tun has no card to restart. */
  restarts(index: number): void {
    for (const link of this.#at(index).filter(({ up, kind }) => up && kind !== "tun")) {
      for (const each of [link, ...this.#peer(link)]) this.#losesCarrier(each);
    }
  }

  #goesDown(link: Link): void {
    if (!link.up || this.#impact.down.has(link.index)) return;
    this.#impact.down.add(link.index);
    for (const other of [link, ...this.#peer(link)]) this.#losesCarrier(other);
    for (const child of this.#children(link).filter(({ kind }) => kind === "vlan")) {
      this.#expect(child, "up");
      this.#goesDown(child);
    }
  }

  #getsMac(link: Link): void {
    this.#expect(link, "mac");
    if (this.#impact.forgetful.has(link.index)) return;
    this.#impact.forgetful.add(link.index);
    const followers = [
      ...this.#children(link).filter(({ mac }) => mac === link.mac),
      ...this.#at(link.master).filter(({ kind }) => kind === "bridge"),
      ...link.kind === "bond" ? this.#ports(link) : [],
    ];
    for (const other of followers) this.#getsMac(other);
  }

  /** Only sysctls could set these again. The loopback link shows what a new link would get. */
  #losesIpv6Settings(link: Link, isOnlyMtu = false): void {
    const [{ ipv6: usual } = link] = this.#at(LOOPBACK);
    const lost: string[] = isOnlyMtu
      ? []
      : UNSETTABLE_IPV6.filter((key) => link.ipv6 && usual && link.ipv6[key] !== usual[key]);
    if (link.ipv6 && link.ipv6.mtu !== link.mtu) lost.push("mtu");
    if (lost.length > 0) {
      this.#ipv6Losses.push({
        ...lossOf(link, `has IPv6 settings, and no sysctl can be written here: ${lost.join(", ")}`),
        isCheckedByUndo: true,
      });
    }
  }

  #getsMtu(link: Link, mtu: number): void {
    if (!this.#expect(link, "mtu", "ipv6") || mtu === link.mtu) return;
    this.#losesIpv6Settings(link, mtu >= LEAST_IPV6_MTU);
    if (mtu < LEAST_IPV6_MTU) this.#impact.withoutIpv6.add(link.index);
    const followers = [
      ...this.#children(link).filter((child) => child.mtu > mtu || child.kind === "ipvlan" || child.kind === "macsec"),
      ...link.kind === "bond" ? this.#ports(link) : [],
    ];
    for (const other of followers) this.#getsMtu(other, mtu);
    for (const master of this.#at(link.master).filter(({ kind }) => kind === "bridge")) {
      this.#getsMtu(master, Math.min(mtu, master.mtu));
    }
  }

  /** `port` joins `master`, or leaves it. */
  #changesPorts(master: Link, port: Partial<Link>, joins: boolean): void {
    const others = this.#ports(master).filter(({ index }) => index !== port.index);
    const mtus = (joins ? [...others, port] : others).map(({ mtu = USUAL_MTU }) => mtu);
    if (master.kind === "bridge") this.#getsMtu(master, mtus.length > 0 ? Math.min(...mtus) : USUAL_MTU);
    if (master.kind === "bond") this.#expect(master, "options");
    if (master.kind === "vrf") return;
    this.#getsMac(master);
    this.#losesCarrier(master);
  }

  #changesMaster(link: Link, master: Link): void {
    this.#expect(link, ...OF_A_PORT);
    if (master.kind === "bridge") return;
    // A bond or a VRF takes its port down and up.
    this.#goesDown(link);
    if (master.kind === "bond") this.#getsMac(link);
  }

  #leavesMaster(link: Link): void {
    for (const master of this.#at(link.master)) {
      this.#changesPorts(master, link, false);
      this.#changesMaster(link, master);
      if (master.kind !== "bridge") continue;
      this.#impact.leavingBridge.add(link.index);
      for (const other of this.#ports(master)) {
        if (other.port?.kind === "bridge" && other.port.backupPort === link.index) this.#expect(other, "port");
      }
    }
  }

  /** Notes the settings without a field of each link that goes or loses IPv6, for the undo to compare. */
  async readUntyped(): Promise<void> {
    if (this.#ipv6Losses.length > 0 && !await canWriteSysctls(this.#session)) this.losses.unshift(...this.#ipv6Losses);
    const reset = union(this.#impact.deleted, this.#impact.withoutIpv6);
    if (reset.size === 0) return;
    const messages = await netOf(this.#session).raw.link.dump("getlink", { extMask: NO_VF_DATA }).toArray();
    for (const message of messages.filter(({ ifiIndex }) => reset.has(ifiIndex))) {
      (this.note.messages ??= {})[message.ifiIndex] = untypedSettings(message);
      const own = unusualIpv6Settings(message, messages);
      const link = this.before.get(message.ifiIndex)!;
      if (await canWriteSysctls(this.#session)) {
        const isWhole = this.#impact.deleted.has(link.index);
        (this.note.sysctls ??= {})[link.index] = await readLinkSysctls(this.#session, link.name, isWhole);
        continue;
      }
      if (own.length === 0 || this.losses.some(({ object }) => object === link)) continue;
      this.losses.push({
        ...lossOf(link, `has IPv6 settings, and no sysctl can be written here: ${own.join(", ")}`),
        isCheckedByUndo: true,
      });
    }
  }

  /** No new link has `setting` among its untyped ones, so the undo reports it if it has made the link again. */
  #losesForGood(link: Link, setting: string, cause: string): void {
    Object.assign((this.note.messages ??= {})[link.index] ??= {}, { [setting]: true });
    this.losses.push({ ...lossOf(link, `has ${setting}, ${cause}`), isCheckedByUndo: true });
  }

  /** What deleted links have that no request can give back. */
  async readIrreplaceable(): Promise<void> {
    const going = [...this.before.values()].filter(({ index }) => this.#impact.deleted.has(index));
    const keyed = going.some(({ kind }) => kind === "macsec") ? await linksWithAssociations(this.#session) : undefined;
    const rings = new Map(this.#all.flatMap((ring) => hsrPorts(ring).map((port) => [port, ring.name])));
    for (const link of going) {
      if (keyed?.has(link.index)) this.#losesForGood(link, "secure associations", "whose keys cannot be read");
      const unlisted = LINK_KINDS.get(link.kind)?.unlisted?.({ ...link.options });
      // The undo cannot tell whether there was any, so it warns and does not fail.
      const doubt = unlisted && lossOf(link, `may have ${unlisted}, which the kernel does not list`);
      if (doubt) this.losses.push({ ...doubt, isCheckedByUndo: true });
      const ring = rings.get(link.index);
      if (ring) this.#losesForGood(link, `a place in the HSR link ${quote(ring)}`, "which takes no new ports");
    }
  }

  async adding(wanted: LinkInput): Promise<Reach<Link>> {
    const { name, netns, master } = wanted;
    if (netns !== undefined) await this.#sending(netns, name!);
    if (master) {
      await this.readAll();
      this.#changesPorts(await netOf(this.#session).links.get(master), { mtu: wanted.mtu ?? USUAL_MTU }, true);
    }
    const there = netns === undefined && await ignoreErrno("ENODEV", netOf(this.#session).links.get(name!));
    return { before: [], asked: there === undefined ? [{ name, kind: wanted.kind } as Link] : [] };
  }

  /** A link of that name which is there already is not ours to take back. */
  async #sending(netns: Namespace, name: string, index?: number): Promise<void> {
    await using there = await Session.open({ ...this.#session.options, netns });
    if (!await ignoreErrno("ENODEV", netOf(there).links.get(name))) {
      this.note.sent = { netns: lastingName(this.#session, there, netns), name, ...index && { index } };
    }
  }

  async setting(link: Link, change: LinkInput): Promise<void> {
    const given = Object.keys(change).filter((key) => change[key as keyof LinkInput] !== undefined);
    this.#expect(link, ...given, ...change.name === undefined ? [] : ["altNames"]);
    const differs = (key: "mtu" | "mac" | "arp" | "up") => change[key] !== undefined && change[key] !== link[key];
    if (change.name !== undefined && change.name !== link.name) this.#impact.renamed.add(link.index);
    if (change.netns !== undefined) {
      await this.#sending(change.netns, change.name ?? link.name, link.index);
      return await this.deleting(link, true);
    }
    if (
      !differs("mtu") && !differs("mac") && !differs("arp") && !(differs("up") && link.up) &&
      change.master === undefined && !change.options
    ) return;
    await this.readAll();
    if (change.up === false) this.#goesDown(link);
    if (differs("mac") || differs("arp")) this.#getsMac(link);
    const master = change.master ? await netOf(this.#session).links.get(change.master) : undefined;
    if (change.master !== undefined && master?.index !== link.master) {
      this.#leavesMaster(link);
      if (master) this.#changesPorts(master, { ...link, mtu: change.mtu ?? link.mtu }, true);
      if (master) this.#changesMaster(link, master);
    }
    if (differs("mtu")) this.#getsMtu(link, change.mtu!);
    // A bridge's new default VLAN takes the place of the old one.
    if ((change.options as Values | undefined)?.vlanDefaultPvid !== undefined) {
      for (const { index } of [link, ...this.#ports(link)]) this.#impact.leavingBridge.add(index);
    }
  }

  /** A link that moves away loses all that is on it, but its peer and its children stay. */
  async deleting(link: Link, isMoving = false): Promise<void> {
    if (this.#all.length === 0) await this.readAll();
    if (this.#impact.deleted.has(link.index)) return;
    const going = new Map([[link.index, link]]);
    for (const member of isMoving ? [] : going.values()) {
      const children = this.#children(member).filter(({ kind }) => !outlivesParent(kind));
      for (const other of [...children, ...this.#peer(member)]) {
        if (!this.#impact.deleted.has(other.index)) going.set(other.index, other);
      }
    }
    for (const member of going.values()) {
      this.#impact.deleted.add(member.index);
      this.before.set(member.index, member);
      this.note.ifSpared[member.index] = this.note.expected[member.index] ?? [];
      delete this.note.expected[member.index];
    }
    for (const member of going.values()) {
      this.#goesDown(member);
      this.#leavesMaster(member);
      for (const port of this.#ports(member)) this.#leavesMaster(port);
      this.#losesIpv6Settings(member);
      if (isMoving) continue;
      const isOpen = member.kind === "tun" && member.carrier;
      const reason = lossOfLink(member) ?? (isOpen ? "is open in a program, which would not get it back" : undefined);
      if (reason && member.kind !== undefined) this.losses.push({ ...lossOf(member, reason), isCheckedByUndo: true });
    }
  }

  /** Even a new alias starts a port again. */
  async noteStoppedPorts(): Promise<void> {
    if (this.#all.length === 0 && [...this.before.values()].some(stoppedState)) await this.readAll();
    const stopped = stoppedPorts(this.#all).filter(({ index, master }) =>
      this.#impact.withoutCarrier.has(index) || this.before.has(index) || this.before.has(master!)
    );
    if (stopped.length > 0) this.note.stopped = stopped;
  }

  async readChildrenElsewhere(): Promise<void> {
    const going = new Map([...this.before].filter(([index]) => this.#impact.deleted.has(index)));
    if (going.size > 0) this.losses.push(...await childrenElsewhere(this.#session, going));
  }
}

export async function foreseeLinks(
  session: Session,
  { action, objects, change }: Step,
  impact: Impact,
): Promise<Foresight<Link>> {
  const foresight = new LinkForesight(session, impact);
  const asked: Link[] = [];
  for (const object of objects) {
    if (action === "add") {
      asked.push(...(await foresight.adding(linkInput(object))).asked!);
      continue;
    }
    const link = await netOf(session).links.get(((object as Link | null)?.index ?? object) as LinkReference)
      .catch((error) => {
        // The others are deleted all the same, and must be foreseen.
        const isRefused = error instanceof PolicyError || isRefusal(error, "ENODEV");
        if (!isRefused || objects.length === 1) throw error;
      });
    if (link) await (action === "delete" ? foresight.deleting(link) : foresight.setting(link, linkInput(change)));
  }
  if (action === "delete") await foresight.readChildrenElsewhere();
  await foresight.noteStoppedPorts();
  await foresight.readUntyped();
  if (action === "delete") await foresight.readIrreplaceable();
  const { before, note, losses } = foresight;
  const [changed] = action === "set" ? before.values() : [];
  if (changed) losses.push(...await foreseeIpv6(session, changed, linkInput(change), impact));
  return { reaches: [{ before: [...before.values()], asked }], note, losses };
}

/** For a step of another kind, in which a link's card restarts. */
export async function foreseeLostCarrier(session: Session, index: number, impact: Impact): Promise<void> {
  const foresight = new LinkForesight(session, impact);
  await foresight.readAll();
  foresight.restarts(index);
}
