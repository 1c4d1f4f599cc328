// Changes a link, one field to a message: the kernel stops midway through a larger one without saying where.

import type { LinkAttrs, LinkAttrsRequest } from "../../../../specs/generated/rt-link.ts";
import { isSame } from "../../../base/equality.ts";
import type { Advice } from "../../../base/errno.ts";
import { messageOf, NetlinkError, PartialError } from "../../../base/errors.ts";
import { type Parse, refuse, refuseAny, string, within } from "../../../base/input.ts";
import type { Values, Wire } from "../../../model/field.ts";
import { type Doubt, doubtsAbout, findDropped } from "../../../model/kept.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { type CheckedLink, LINK_FIELDS, optionsOf, portOf, readLink } from "./fields.ts";
import { changedSysctls, IPV4_FIELDS, IPV6_FIELDS, LEAST_IPV6_MTU, type LinkIpv6 } from "./ip-settings.ts";
import { type PortState, stoppedState } from "./kinds/bridge.ts";
import type { LinkKindDefinition } from "./kinds/definition.ts";
import { LINK_KINDS, parseOptions, parsePort, PORT_KINDS } from "./kinds/lookup.ts";
import type { VniRange } from "./kinds/vxlan.ts";
import { doubtsAboutSysctls, ipv4Request } from "./other-sysctls.ts";
import { LinkRequests } from "./requests.ts";
import type { Link } from "./types.ts";
import { replaceVnis } from "./vnis.ts";

export interface LinkInput extends CheckedLink {
  /** Whether it came from `list` or `get`, so that what it says of read-only state is no wish. */
  readonly isListed: boolean;
  /** What `stoppedState` gives for a listed link. */
  readonly portState?: PortState | undefined;
}

interface LinkStep {
  readonly field: string;
  /** Whether a refusal may leave some of it applied. */
  readonly isDivisible?: boolean;
  run(): Promise<void>;
}

/** The parts of a change whose keys depend on a kind, checked and with their links as indexes. */
export interface Details {
  readonly options: Values;
  readonly master: LinkAttrs | undefined;
  readonly port: Values | undefined;
  readonly portKind: string | undefined;
}

/** Each size of IPv4 follows the general one, which also changes it. */
export const LATER_SETTINGS = [
  "broadcast",
  "dynamic",
  "dormantMode",
  "protoDownReasons",
  "protoDown",
  "gsoMaxSize",
  "gsoMaxSegments",
  "groMaxSize",
  "gsoIpv4MaxSize",
  "groIpv4MaxSize",
] as const;
const FOLLOWS: Readonly<Record<string, "gsoMaxSize" | "groMaxSize">> = {
  gsoIpv4MaxSize: "gsoMaxSize",
  groIpv4MaxSize: "groMaxSize",
};

export const linkInput: Parse<LinkInput> = (value) => {
  const checked = LINK_FIELDS.parse(value);
  const { operState, listedIn } = value as Link;
  return {
    ...checked,
    ...listedIn !== undefined && { listedIn: within("listedIn", string, listedIn) },
    isListed: checked.index !== undefined && operState !== undefined,
    portState: stoppedState(value as Link),
  };
};

/** `masterKind` is that of the master which the link has now. */
export async function findDetails(
  requests: LinkRequests,
  wanted: LinkInput,
  kind: LinkKindDefinition | undefined,
  options: Values,
  masterKind?: string,
): Promise<Details> {
  const master = wanted.master ? await requests.get(wanted.master) : undefined;
  const portKind = wanted.master === undefined ? masterKind : master?.linkinfo?.kind;
  const port = wanted.port === undefined ? undefined : requests.call.check(() => parsePort(portKind, wanted.port));
  return {
    options: await requests.withIndexes(kind?.fields, options),
    master,
    portKind,
    port: port && await requests.withIndexes(PORT_KINDS.get(portKind), port),
  };
}

export function doubtsAboutLink(wanted: LinkInput, { options, port, portKind }: Details): Doubt[] {
  const { optionBytes } = wanted;
  const dropped = (found: unknown) => isSame(found, optionBytes) ? [] : ["optionBytes"];
  return [
    ...doubtsAbout(LINK_FIELDS, wanted),
    ...doubtsAbout(LINK_KINDS.get(wanted.kind)?.fields, options, "options"),
    ...doubtsAbout(PORT_KINDS.get(portKind), port, "port"),
    ...doubtsAboutSysctls(wanted),
    ...optionBytes ? [{ path: "optionBytes", dropped }] : [],
  ];
}

/** The IPv6 settings that only sysctls can give, and that `link` will lack once it has the wanted MTU. */
function sysctlChanges({ ipv6, mtu, isListed }: LinkInput, link: Link): Values {
  const { addressGeneration: _, token: _token, otherSysctls, ...wanted } = ipv6 ?? {};
  const changed = changedSysctls(otherSysctls, link.ipv6?.otherSysctls);
  const others = changed.length > 0 && { otherSysctls: changed };
  if (mtu === undefined || mtu === link.mtu) {
    return isListed && !link.ipv6 ? {} : { ...IPV6_FIELDS.changes(wanted, link.ipv6 ?? {}), ...others };
  }
  if (isListed && mtu < LEAST_IPV6_MTU) return {};
  // IPv6 takes the new MTU. In a listed link that was given another MTU, the old one is no wish.
  if (isListed && wanted.mtu === link.mtu) delete wanted.mtu;
  return { ...IPV6_FIELDS.changes(wanted, mtu < LEAST_IPV6_MTU ? {} : { ...link.ipv6, mtu }), ...others };
}

class LinkPlan {
  readonly steps: LinkStep[] = [];
  readonly #requests: LinkRequests;
  readonly #link: Link;

  constructor(requests: LinkRequests, link: Link) {
    this.#requests = requests;
    this.#link = link;
  }

  #send(field: string, request: LinkAttrsRequest, advice?: Advice): Promise<void> {
    return this.#requests.send(field, "newlink", { ...request, ifiIndex: this.#link.index }, advice);
  }

  set(field: keyof CheckedLink, value: unknown, advice?: Advice): void {
    this.steps.push({ field, run: () => this.#send(field, LINK_FIELDS.write({ [field]: value }), advice) });
  }

  otherIpv4Sysctls(wanted: readonly number[] | undefined): void {
    const changes = changedSysctls(wanted, this.#link.ipv4?.otherSysctls);
    if (changes.length > 0) this.steps.push({ field: "ipv4", run: () => this.#send("ipv4", ipv4Request(changes)) });
  }

  /** The kernel takes a token only while the link asks for router advertisements, which `sysctls` may start or stop. */
  tokenAndSysctls({ ipv6: { token } = {}, isListed }: LinkInput, sysctls: Values): void {
    const { index, ipv6 } = this.#link;
    const { forwarding, acceptRa = 0 } = { ...ipv6, ...sysctls };
    const willAccept = forwarding ? acceptRa === 2 : acceptRa > 0;
    const setToken = () => {
      if (token === undefined || isSame(token, ipv6?.token)) return;
      this.set("ipv6", { token }, { EINVAL: "a token needs a link that has ARP on, and solicits and accepts routers" });
    };
    if (!willAccept) setToken();
    if (Object.keys(sysctls).length > 0) {
      const run = async () => (await import("./ipv6-sysctls.ts")).writeIpv6(this.#requests, index, sysctls, isListed);
      this.steps.push({ field: "ipv6", run });
    }
    if (willAccept) setToken();
  }

  async #warnOfResets(keys: readonly string[]): Promise<void> {
    const now = keys.length > 0 && await unlessUnrecorded(this.#requests.get(this.#link.index), undefined);
    if (!now) return;
    for (const key of keys) {
      const [before, after] = [this.#link, readLink(now)!].map(({ options }) => (options as Values)[key]);
      if (isSame(before, after)) continue;
      const reset = `the kernel also reset options.${key} from ${before} to ${after}`;
      this.#requests.warn(`options.${key}`, `${reset}; only making the link again brings it back`);
    }
  }

  /** `current` is the attributes of the link's kind. */
  options(given: Values, current: Wire): void {
    const kind = LINK_KINDS.get(this.#link.kind);
    if (!kind) return;
    const { vnis, ...changes } = this.#requests.call.check(() => {
      const merged = { ...this.#link.options, ...given };
      if (!isSame(merged, this.#link.options)) kind.check?.(merged, given);
      return kind.fields.changes(given, this.#link.options!);
    }, "options");
    if (Object.keys(changes).length > 0) this.#changeOptions(kind, changes, current, given);
    const setVnis = () => replaceVnis(this.#requests, this.#link.index, vnis as VniRange[]);
    if (vnis) this.steps.push({ field: "options", run: setVnis });
  }

  #changeOptions(kind: LinkKindDefinition, changes: Values, current: Wire, given: Values): void {
    const messages = kind.plan?.(changes, current, given) ?? [kind.fields.write(changes, current)];
    const mtu = kind.resetsMtu ? this.#link.mtu : undefined;
    const run = async () => {
      for (const data of messages) await this.#send("options", { mtu, linkinfo: { kind: this.#link.kind, data } });
      await this.#warnOfResets(kind.resetByChange?.({ ...this.#link.options }) ?? []);
    };
    this.steps.push({ field: "options", isDivisible: true, run });
  }

  port(given: Values): void {
    const run = async () => {
      // It may have joined its master in an earlier step.
      const joined = await this.#requests.get(this.#link.index);
      const slaveKind = joined.linkinfo?.slaveKind;
      const fields = PORT_KINDS.get(slaveKind);
      const slaveData = fields?.write(fields.changes(given, fields.read(portOf(joined)) as Values)) ?? {};
      if (!fields || Object.keys(slaveData).length > 0) {
        await this.#send("port", { linkinfo: { slaveKind, slaveData: fields ? slaveData : new Uint8Array() } });
      }
    };
    this.steps.push({ field: "port", isDivisible: true, run });
  }

  /** A step for each of `names` that `others` lacks. */
  altNames(operation: "newlinkprop" | "dellinkprop", names: string[], others: string[]): void {
    for (const name of names.filter((name) => !others.includes(name))) {
      const request = { ifiIndex: this.#link.index, propList: { altIfname: [name] } };
      this.steps.push({ field: "altNames", run: () => this.#requests.send("altNames", operation, request) });
    }
  }
}

/** The IP settings that are wanted, that netlink can write, and that `link` does not have yet. */
function ipChanges({ ipv4 = {}, ipv6 = {} }: LinkInput, link: Partial<Link>): CheckedLink {
  const { otherSysctls: _, ...changed } = IPV4_FIELDS.changes(ipv4, link.ipv4 ?? {});
  const { addressGeneration } = IPV6_FIELDS.changes(ipv6, link.ipv6 ?? {}) as Partial<LinkIpv6>;
  return {
    ipv4: Object.keys(changed).length > 0 ? changed : undefined,
    ipv6: addressGeneration === undefined ? undefined : { addressGeneration },
  };
}

/** The steps that make `current` as wanted, in an order that the kernel accepts. Nothing is sent. */
export function planChange(
  requests: LinkRequests,
  current: LinkAttrs,
  wanted: LinkInput,
  details: Details,
): LinkStep[] {
  const link = readLink(current)!;
  const plan = new LinkPlan(requests, link);
  const isMoving = wanted.netns !== undefined;
  const master = wanted.master === undefined ? link.master : details.master?.ifiIndex;
  const changesMaster = master !== link.master;
  // Leaving a bond puts back the address and the MTU that the link had before.
  const leavesBond = changesMaster && link.port?.kind === "bond";
  const differs = (key: keyof CheckedLink & keyof Link) => wanted[key] !== undefined && !isSame(wanted[key], link[key]);

  if (wanted.up === false && link.up) plan.set("up", false);
  if (changesMaster && (master === undefined || leavesBond)) plan.set("master", null);
  plan.options(details.options, optionsOf(current));
  if (wanted.altNames) plan.altNames("dellinkprop", link.altNames, wanted.altNames);
  if (differs("name") && !isMoving) {
    plan.set("name", wanted.name, { EBUSY: "this kernel renames a link only while it is down" });
  }
  if (wanted.altNames) plan.altNames("newlinkprop", wanted.altNames, link.altNames);
  if (differs("mac") || (leavesBond && wanted.mac)) {
    const advice = { EBUSY: "take the link down first", EADDRNOTAVAIL: "it must be a unicast address, and not zero" };
    plan.set("mac", wanted.mac, advice);
  }
  if (differs("mtu") || (leavesBond && wanted.mtu)) plan.set("mtu", wanted.mtu);
  for (const key of ["group", "txQueueLength", "alias", "arp", "multicast", "allMulticast", "promiscuous"] as const) {
    if (differs(key)) plan.set(key, wanted[key]);
  }
  for (const key of LATER_SETTINGS) {
    if (differs(key) || (wanted[key] !== undefined && key in FOLLOWS && differs(FOLLOWS[key]!))) {
      plan.set(key, wanted[key], key === "protoDown" ? { EBUSY: "it still has protoDownReasons" } : undefined);
    }
  }
  if (isMoving) {
    // What the move resets, or what could clash over there, has to travel with it.
    const request = LINK_FIELDS.write({
      index: link.index,
      name: wanted.name,
      up: wanted.up,
      ...ipChanges(wanted, {}),
    });
    const advice = { EEXIST: "a link there has that name", EINVAL: "not every link can move" };
    const move = (place: LinkAttrsRequest) => requests.send("netns", "newlink", { ...request, ...place }, advice);
    return [...plan.steps, { field: "netns", isDivisible: true, run: () => requests.inNamespace(wanted.netns, move) }];
  }
  const { ipv4, ipv6 } = ipChanges(wanted, link);
  if (ipv4) plan.set("ipv4", ipv4);
  plan.otherIpv4Sysctls(wanted.ipv4?.otherSysctls);
  if (ipv6) plan.set("ipv6", ipv6, { EAFNOSUPPORT: "IPv6 is off, or the MTU is under 1280" });
  plan.tokenAndSysctls(wanted, sysctlChanges(wanted, link));
  if (changesMaster && master !== undefined) {
    const mustGoDown = details.master?.linkinfo?.kind === "bond" && link.up && wanted.up !== false && !leavesBond;
    const EPERM = "a link must be down to join a bond, and this needs CAP_NET_ADMIN";
    const mayBeClient = link.kind === undefined && details.master?.linkinfo?.kind === "bridge";
    const EOPNOTSUPP = `that link cannot be its master${
      mayBeClient ? "; a Wi-Fi client needs fourAddress for it" : ""
    }`;
    plan.set("master", master, { EOPNOTSUPP, ...mustGoDown && { EPERM } });
  }
  if (details.port) plan.port(details.port);
  // A bond takes its ports up as they join, and down as they leave.
  if (wanted.up !== undefined && (changesMaster || (wanted.up && !link.up))) plan.set("up", wanted.up);
  return plan.steps;
}

/** Whether a step that was refused changed anything all the same. */
async function leftTraces(requests: LinkRequests, before: LinkAttrs, field: string): Promise<boolean> {
  const after = await ignoreErrno("ENODEV", requests.get(before.ifiIndex)).catch(() => before);
  // The kernel moves a link first, and only then finds that it cannot rename it or bring it up.
  if (after === undefined) return field === "netns";
  return LINK_FIELDS.differences(readLink(before)!, readLink(after)!).includes(field);
}

async function requireKept(requests: LinkRequests, index: number, doubts: readonly Doubt[]): Promise<void> {
  const found = doubts.length > 0 && await unlessUnrecorded(requests.get(index), undefined);
  const dropped = found && findDropped(requests.call, "newlink", doubts, readLink(found));
  if (dropped) throw dropped;
}

export async function changeLink(requests: LinkRequests, current: LinkAttrs, wanted: LinkInput): Promise<void> {
  const link = readLink(current)!;
  const { call, context } = requests;
  const { isListed, portState: _, ...given } = wanted;
  const parent = await context.linkIndex(call, wanted.parent);
  const options = call.check(() => {
    LINK_FIELDS.changes({ ...given, ...parent && { parent } }, link);
    if (wanted.netns !== undefined) {
      refuseAny(wanted, ["master", "port"], "cannot go with netns; set it from a handle in that namespace");
      const sysctl = !isListed && Object.keys(wanted.ipv6 ?? {}).find((key) => key !== "addressGeneration");
      if (sysctl) refuse(`ipv6.${sysctl}`, "cannot go with netns; set it from a handle in that namespace");
      if (!isListed && wanted.ipv4?.otherSysctls) {
        refuse("ipv4.otherSysctls", "cannot go with netns; set it from a handle in that namespace");
      }
    }
    if (wanted.mac && !link.mac) refuse("mac", "cannot be set on a link that has no MAC address");
    if (link.kind !== "veth") {
      const { peer, ...options } = parseOptions(link.kind, wanted.options);
      if (peer && !isListed) refuse("options.peer", "cannot be changed here; change it as a link of its own");
      return options;
    }
    if (!isListed) refuseAny(wanted, ["options"], "of a veth cannot be changed; change its peer as a link of its own");
    return {};
  });
  const details = await findDetails(requests, wanted, LINK_KINDS.get(link.kind), options, link.port?.kind);
  // A fixed option is never sent: it is either as the link has it, or refused.
  const fixed = LINK_KINDS.get(link.kind)?.fields.keysWhere(({ role }) => role === "fixed") ?? [];
  const doubts = doubtsAboutLink({ ...wanted, kind: link.kind }, details)
    .filter(({ path }) => !fixed.some((key) => path === `options.${key}`));
  const applied = new Set<string>();
  for (const { field, isDivisible, run } of planChange(requests, current, wanted, details)) {
    try {
      await run();
      await requireKept(requests, link.index, doubts.filter(({ path }) => path.split(".")[0] === field));
    } catch (error) {
      if (isDivisible && error instanceof NetlinkError && await leftTraces(requests, current, field)) {
        applied.add(field);
      }
      if (error instanceof PartialError) applied.add(field);
      if (applied.size === 0) throw error;
      throw new PartialError(`${messageOf(error)}; already changed: ${[...applied].join(", ")}`, [...applied], error);
    }
    applied.add(field);
  }
}
