// Changes a link, one field to a message: the kernel stops midway through a larger one without saying where.

import type { LinkAttrs, LinkAttrsRequest } from "../../../../specs/generated/rt-link.ts";
import { messageOf, NetlinkError, PartialError } from "../../../base/errors.ts";
import type { Advice } from "../../../base/errno.ts";
import { isSame, type Values, type Wire } from "../../../model/legacy-map.ts";
import { Invalid } from "../../../base/input.ts";
import { type LinkInput, noOptions } from "./input.ts";
import { ipSettingsOf, IPV4_FIELDS, IPV6_FIELDS } from "./ip-settings.ts";
import type { LinkKindDefinition } from "./kinds/definition.ts";
import { KINDS, PORT_KINDS } from "./kinds/registry.ts";
import { type Link, optionsOf, portOf, readLink } from "./fields.ts";
import { flagsRequest, type LinkRequests, undefinedIfGone } from "./requests.ts";

export interface Step {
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
}

export function parseOptions(requests: LinkRequests, { input }: LinkInput, kindName: string | undefined): Values {
  const parse = KINDS.get(kindName)?.fields.parse ?? noOptions(kindName);
  return requests.check(() => input.optional("options", parse)) ?? {};
}

/** `masterKind` is that of the master which the link has now. */
export async function findDetails(
  requests: LinkRequests,
  wanted: LinkInput,
  kind: LinkKindDefinition | undefined,
  options: Values,
  masterKind?: string,
): Promise<Details> {
  const master = wanted.master ? await requests.get(wanted.master) : undefined;
  const portKind = PORT_KINDS.get(wanted.master === undefined ? masterKind : master?.linkinfo?.kind);
  const port = requests.check(() =>
    wanted.input.optional("port", (value) => {
      if (!portKind) throw new Invalid("needs a master that is a bridge or a bond");
      return portKind.fields.parse(value);
    })
  );
  return {
    options: await requests.withIndexes(kind, options),
    master,
    port: port && await requests.withIndexes(portKind, port),
  };
}

/** Throws `Invalid` for a wish that only /proc/sys could grant. */
export function checkIpv6({ ipv6 = {}, isListed }: LinkInput, current: Wire): void {
  const stuck = Object.keys(IPV6_FIELDS.changes(ipv6, current)).find((key) => key !== "addressGeneration");
  if (stuck === undefined || isListed) return;
  throw new Invalid("is read-only over netlink; write it in /proc/sys/net/ipv6/conf", `.ipv6.${stuck}`);
}

class Plan {
  readonly steps: Step[] = [];
  readonly #requests: LinkRequests;
  readonly #current: LinkAttrs;
  readonly #link: Link;

  constructor(requests: LinkRequests, current: LinkAttrs) {
    this.#requests = requests;
    this.#current = current;
    this.#link = readLink(current)!;
  }

  #send(field: string, request: LinkAttrsRequest, advice?: Advice): Promise<void> {
    return this.#requests.send(field, "newlink", { ...request, ifiIndex: this.#link.index }, advice);
  }

  add(field: string, request: LinkAttrsRequest, advice?: Advice): void {
    this.steps.push({ field, run: () => this.#send(field, request, advice) });
  }

  options(given: Values): void {
    const kind = KINDS.get(this.#link.kind);
    if (!kind) return;
    const now = optionsOf(this.#current);
    const changes = this.#requests.check(() => {
      kind.check?.({ ...this.#link.options, ...given });
      return kind.fields.changes(given, now);
    }, "options");
    if (Object.keys(changes).length === 0) return;
    const messages = kind.plan?.(changes, now, given) ?? [kind.fields.write(changes, now)];
    const mtu = kind.resetsMtu ? this.#link.mtu : undefined;
    const run = async () => {
      for (const data of messages) await this.#send("options", { mtu, linkinfo: { kind: this.#link.kind, data } });
    };
    this.steps.push({ field: "options", isDivisible: true, run });
  }

  port(given: Values): void {
    const run = async () => {
      // It may have joined its master in an earlier step.
      const joined = await this.#requests.get(this.#link.index);
      const slaveKind = joined.linkinfo?.slaveKind;
      const fields = PORT_KINDS.get(slaveKind)?.fields;
      const slaveData = fields?.write(fields.changes(given, portOf(joined))) ?? {};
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

/** `isFresh` says that the link's present settings are about to be reset, so that none can be taken as done. */
function ipRequest(wanted: LinkInput, current: LinkAttrs, isFresh: boolean): { inet?: Wire; inet6?: Wire } {
  const now = (family: "inet" | "inet6") => isFresh ? {} : ipSettingsOf(current, family) ?? {};
  const confChanges = IPV4_FIELDS.write(IPV4_FIELDS.changes(wanted.ipv4 ?? {}, now("inet")));
  const { addrGenMode } = IPV6_FIELDS.write(IPV6_FIELDS.changes(wanted.ipv6 ?? {}, now("inet6")));
  return {
    ...Object.keys(confChanges).length > 0 && { inet: { confChanges } },
    ...addrGenMode !== undefined && { inet6: { addrGenMode } },
  };
}

/** The steps that make `current` as wanted, in an order that the kernel accepts. Nothing is sent. */
export function planChange(requests: LinkRequests, current: LinkAttrs, wanted: LinkInput, details: Details): Step[] {
  const link = readLink(current)!;
  const plan = new Plan(requests, current);
  const isMoving = wanted.netns !== undefined;
  const master = wanted.master === undefined ? link.master : details.master?.ifiIndex;
  const changesMaster = master !== link.master;
  // Leaving a bond puts back the address and the MTU that the link had before.
  const leavesBond = changesMaster && link.port?.kind === "bond";
  const differs = (key: keyof LinkInput & keyof Link) => wanted[key] !== undefined && wanted[key] !== link[key];

  if (wanted.up === false && link.up) plan.add("up", flagsRequest({ up: false }));
  if (changesMaster && (master === undefined || leavesBond)) plan.add("master", { master: 0 });
  plan.options(details.options);
  if (wanted.altNames) plan.altNames("dellinkprop", link.altNames, wanted.altNames);
  if (differs("name") && !isMoving) {
    plan.add("name", { ifname: wanted.name }, { EBUSY: "this kernel renames a link only while it is down" });
  }
  if (wanted.altNames) plan.altNames("newlinkprop", wanted.altNames, link.altNames);
  if (differs("mac") || (leavesBond && wanted.mac)) {
    const advice = { EBUSY: "take the link down first", EADDRNOTAVAIL: "it must be a unicast address, and not zero" };
    plan.add("mac", { address: wanted.mac }, advice);
  }
  if (differs("mtu") || (leavesBond && wanted.mtu)) plan.add("mtu", { mtu: wanted.mtu });
  if (differs("group")) plan.add("group", { group: wanted.group });
  if (differs("txQueueLength")) plan.add("txQueueLength", { txqlen: wanted.txQueueLength });
  if (wanted.alias !== undefined && wanted.alias !== (link.alias ?? "")) plan.add("alias", { ifalias: wanted.alias });
  for (const key of ["arp", "multicast", "allMulticast", "promiscuous"] as const) {
    if (differs(key)) plan.add(key, flagsRequest({ [key]: wanted[key] }));
  }
  const { inet, inet6 } = ipRequest(wanted, current, isMoving);
  if (isMoving) {
    // What the move resets, or what could clash over there, has to travel with it.
    const afSpec = inet || inet6 ? { inet, inet6 } : undefined;
    const request = { ifiIndex: link.index, ifname: wanted.name, afSpec, ...flagsRequest({ up: wanted.up }) };
    const advice = { EEXIST: "a link there has that name", EINVAL: "not every link can move" };
    const move = (place: LinkAttrsRequest) => requests.send("netns", "newlink", { ...request, ...place }, advice);
    return [...plan.steps, { field: "netns", isDivisible: true, run: () => requests.inNamespace(wanted.netns, move) }];
  }
  if (inet) plan.add("ipv4", { afSpec: { inet } });
  if (inet6) plan.add("ipv6", { afSpec: { inet6 } }, { EAFNOSUPPORT: "IPv6 is off, or the MTU is under 1280" });
  if (changesMaster && master !== undefined) {
    const mustGoDown = details.master?.linkinfo?.kind === "bond" && link.up && wanted.up !== false && !leavesBond;
    const EPERM = "a link must be down to join a bond, and this needs CAP_NET_ADMIN";
    plan.add("master", { master }, { EOPNOTSUPP: "that link cannot be its master", ...mustGoDown && { EPERM } });
  }
  if (details.port) plan.port(details.port);
  // A bond takes its ports up as they join, and down as they leave.
  if (wanted.up !== undefined && (changesMaster || (wanted.up && !link.up))) {
    plan.add("up", flagsRequest({ up: wanted.up }));
  }
  return plan.steps;
}

/** Whether a step that was refused changed anything all the same. */
async function leftTraces(requests: LinkRequests, before: LinkAttrs, field: string): Promise<boolean> {
  const after = await requests.get(before.ifiIndex).catch(undefinedIfGone).catch(() => before);
  // The kernel moves a link first, and only then finds that it cannot rename it or bring it up.
  if (after === undefined) return field === "netns";
  return !isSame(readLink(before)![field as keyof Link], readLink(after)![field as keyof Link]);
}

async function runSteps(requests: LinkRequests, current: LinkAttrs, steps: Step[]): Promise<void> {
  const applied = new Set<string>();
  for (const { field, isDivisible, run } of steps) {
    try {
      await run();
    } catch (error) {
      if (isDivisible && error instanceof NetlinkError && await leftTraces(requests, current, field)) {
        applied.add(field);
      }
      if (applied.size === 0) throw error;
      throw new PartialError(`${messageOf(error)}; already changed: ${[...applied].join(", ")}`, [...applied], error);
    }
    applied.add(field);
  }
}

export async function changeLink(requests: LinkRequests, current: LinkAttrs, wanted: LinkInput): Promise<void> {
  const link = readLink(current)!;
  const { input } = wanted;
  const parent = await requests.context.linkIndex(requests.attempt, wanted.parent, requests.options);
  requests.check(() => {
    const { kind, parentNamespaceId, txQueues, rxQueues } = wanted;
    for (const [key, value] of Object.entries({ kind, parent, parentNamespaceId, txQueues, rxQueues })) {
      if (value !== undefined && value !== link[key as keyof Link]) {
        input.refuse(key, "cannot be changed once it is made");
      }
    }
    for (const key of wanted.netns === undefined ? [] : ["master", "port"]) {
      if (input.has(key)) input.refuse(key, "cannot go with netns; set it from a handle in that namespace");
    }
    if (wanted.mac && !link.mac) input.refuse("mac", "cannot be set on a link that has no MAC address");
    if (link.kind === "veth" && input.has("options") && !wanted.isListed) {
      input.refuse("options", "of a veth cannot be changed; change its peer as a link of its own");
    }
    checkIpv6(wanted, ipSettingsOf(current, "inet6") ?? {});
  });
  const options = link.kind === "veth" ? {} : parseOptions(requests, wanted, link.kind);
  const details = await findDetails(requests, wanted, KINDS.get(link.kind), options, link.port?.kind);
  await runSteps(requests, current, planChange(requests, current, wanted, details));
}
