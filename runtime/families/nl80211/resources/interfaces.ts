// Wi-Fi interfaces, as the state layer knows them. Each is a link too, whose kind foresees and undoes that side of a step.

import { isSame } from "../../../base/equality.ts";
import { anyObject } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import { changeEach, type Resource, singleWrites, type Undoable } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import type { Act, Change, Foresight, Impact, LinkIndexes, Loss, Remaining, Step } from "../../../model/step.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { convergeLinks, findLinkNow } from "../../route/link/resource/converge.ts";
import { LINKS } from "../../route/link/resource/resource.ts";
import type { Link } from "../../route/link/types.ts";
import { INTERFACE } from "../interface/fields.ts";
import { type Interfaces, interfacesOn } from "../interface/interfaces.ts";
import type { InterfaceChange, WifiInterface } from "../interface/types.ts";
import { radiosOn } from "../radio/radios.ts";
import { contextOf, tryStep } from "./session.ts";

interface Note {
  /** The name of an interface that is added. */
  readonly name?: string | undefined;
  /** The settings that are given. */
  readonly keys?: readonly string[] | undefined;
  /** The network that ends with the step, if one does. */
  readonly stopped?: readonly Loss[] | undefined;
  readonly link?: Foresight<Link> & { readonly changes?: readonly Change<Link>[] } | undefined;
}

const KIND = "wifi";

export async function interfacesOf(session: Session): Promise<Interfaces> {
  return interfacesOn(await contextOf(session)).interfaces;
}

export async function findInterfaceNow(session: Session, link: LinkReference): Promise<WifiInterface | undefined> {
  return await ignoreErrno("ENODEV", (await interfacesOf(session)).get(link));
}

/** What `set` can change through nl80211. */
export function wifiSettings(): string[] {
  return INTERFACE.keysWhere(({ parse, role }) => parse && role !== "fixed" && role !== "status")
    .filter((key) => key !== "up");
}

const valueOf = (object: object, key: string) => (object as Values)[key];

/** The kernel gives none of these to a port of a bridge, though a station may join one once it has four addresses. */
export function isClientMode(mode: unknown): boolean {
  return mode === "station" || mode === "adhoc" || mode === "p2p-client";
}

/** A client does not count, as it joins its network again by itself. */
function runsNetwork({ mode, ssid, channel, up }: WifiInterface): boolean {
  return up &&
    (mode === "mesh-point" ? channel : ["ap", "adhoc", "p2p-go"].includes(mode) ? ssid : undefined) !== undefined;
}

/** A change of mode may take the link down for a moment. */
function stepOnLink({ action, change }: Step, { index, mode }: WifiInterface): Step | undefined {
  if (action === "delete") return { kind: "links", action, objects: [index] };
  const given = anyObject(change);
  const up = (given.mode ?? mode) === mode ? given.up : false;
  return up === undefined ? undefined : { kind: "links", action, objects: [index], change: { up } };
}

async function foresee(session: Session, step: Step, impact: Impact): Promise<Foresight<WifiInterface>> {
  const [object] = step.objects;
  if (step.action === "add") {
    const name = anyObject(object).name as string;
    return { reaches: [{ before: [] }], note: await findLinkNow(session, name) ? {} : { name } };
  }
  const before = await (await interfacesOf(session)).get((object as WifiInterface)?.index ?? object);
  const onLink = stepOnLink(step, before);
  const link = onLink && await LINKS.foresee(session, onLink, impact);
  const isGiven = (key: string) => valueOf(step.change ?? {}, key) !== undefined;
  // A change of mode also turns four addresses off.
  const keys = wifiSettings().filter((key) => isGiven(key) || (key === "fourAddress" && isGiven("mode")));
  const stops = runsNetwork(before) && onLink && (onLink.change as Values | undefined)?.up !== true;
  const stopped = stops
    ? [{ kind: KIND, object: before, reason: "runs a network that only its program can start" }]
    : [];
  const power = keys.includes("txPowerDbm") && { txPowerDbm: await chosenPower(session, before) as number };
  return {
    reaches: [{ before: [{ ...before, ...power }] }],
    losses: [...stopped, ...link?.losses ?? []],
    note: { keys, link, stopped },
  };
}

/** The kernel does not say whether a power is automatic. One below what the law allows is taken to have been set. */
async function chosenPower(
  session: Session,
  { radio, channel, txPowerDbm = 0 }: WifiInterface,
): Promise<number | null> {
  const { bands } = await radiosOn(await contextOf(session)).radio(radio);
  const allowed = bands.flatMap(({ channels }) => channels)
    .filter(({ disabled, frequencyMhz }) => !disabled && frequencyMhz === (channel?.frequencyMhz ?? frequencyMhz))
    .map(({ maxTxPowerDbm = Infinity }) => Math.floor(maxTxPowerDbm));
  return txPowerDbm > 0 && txPowerDbm < Math.min(...allowed) ? txPowerDbm : null;
}

async function restoreSetting(session: Session, act: Act, before: WifiInterface, index: number, key: string) {
  const [value, now] = [valueOf(before, key), await findInterfaceNow(session, index) ?? before];
  // A driver may report a new power only later.
  if (value === undefined || (key !== "txPowerDbm" && isSame(valueOf(now, key), value))) return [];
  return await tryStep(act, { kind: KIND, action: "set", objects: [index], change: { [key]: value } }, before);
}

/** It is down, and its link has yet to get its settings back. */
async function remake(session: Session, act: Act, before: WifiInterface, indexes: LinkIndexes): Promise<Remaining[]> {
  const { radio, name, mode, mac, fourAddress } = before;
  const namesake = await findInterfaceNow(session, name);
  // An earlier attempt at this undo may have made it.
  const failures = namesake?.radio === radio && namesake.mac === mac
    ? []
    : await tryStep(act, { kind: KIND, action: "add", objects: [{ radio, name, mode, fourAddress }] }, before);
  const made = failures.length === 0 && await findInterfaceNow(session, name);
  if (!made) return failures;
  indexes.set(before.index, made.index);
  if (made.mac !== mac) {
    failures.push(
      ...await tryStep(act, { kind: "links", action: "set", objects: [made.index], change: { mac } }, before),
    );
  }
  // A channel and a power are those of a network, which the program that ran it must start or join again.
  for (const key of wifiSettings().filter((key) => key !== "channel" && key !== "txPowerDbm")) {
    failures.push(...await restoreSetting(session, act, before, made.index, key));
  }
  return failures;
}

/** A setting that another program has changed since stays. */
async function revertOwn(
  session: Session,
  { before, after }: Change<WifiInterface>,
  keys: readonly string[],
  act: Act,
  indexes: LinkIndexes,
): Promise<Remaining[]> {
  if (!after) return await remake(session, act, before!, indexes);
  const now = await findInterfaceNow(session, indexes.get(after.index) ?? after.index);
  if (!now) return [];
  if (!before) return await tryStep(act, { kind: KIND, action: "delete", objects: [now.index] }, after);
  const due = keys.filter((key) => isSame(valueOf(now, key), valueOf(after, key)));
  const port = due.includes("mode") && now.mode !== before.mode && isClientMode(before.mode)
    ? await findLinkNow(session, now.index)
    : undefined;
  const leaving: Step = { kind: "links", action: "set", objects: [now.index], change: { master: null } };
  const failures = port?.master ? await tryStep(act, leaving, before) : [];
  for (const key of due) failures.push(...await restoreSetting(session, act, before, now.index, key));
  // The port has today's indexes already.
  return port?.master ? [...failures, ...await convergeLinks(session, [{ link: port }], act, new Map())] : failures;
}

export const WIFI: Undoable<WifiInterface> & Pick<Resource, "change"> = {
  name: KIND,
  type: KIND,
  fields: INTERFACE as never,
  part: {
    name: KIND,
    path: "wifi.interfaces",
    methods: interfacesOf,
    reads: ["list", "get"],
    writes: {
      ...singleWrites(KIND, "add", "delete"),
      set: (link: unknown, change: unknown) => [{ kind: KIND, action: "set", objects: [link], change }],
    },
  },
  describe: ({ name }) => `the Wi-Fi interface ${quote(name)}`,
  key: ({ index }) => String(index),
  foresee,
  async settle(session, { reaches: [reach], note }) {
    const [{ name, keys, link, stopped = [] }, [before]] = [note as Note, reach!.before];
    const subject = before?.index ?? name;
    const after = subject === undefined ? undefined : await findInterfaceNow(session, subject);
    const settled = link && await LINKS.settle!(session, link);
    const ofLink = settled && { ...settled, reaches: [] };
    return {
      changes: before || after ? [{ before, after }] : [],
      losses: [...after && runsNetwork(after) ? [] : stopped, ...settled?.losses ?? []],
      note: { keys, link: ofLink },
    };
  },
  async revert(session, [change], note, act, indexes) {
    const { keys = [], link } = note as Note;
    const failures = change ? await revertOwn(session, change, keys, act, indexes) : [];
    if (!link || failures.some(({ action }) => action === "add")) return failures;
    return [...failures, ...await LINKS.revert!(session, link.changes!, link.note, act, indexes)];
  },
  async change(session, { action, objects, change }) {
    const interfaces = await interfacesOf(session);
    return await changeEach(
      objects,
      (object) =>
        action === "set" ? interfaces.set(object, change as InterfaceChange) : interfaces[action as "add"](object),
    );
  },
};

/** It has no changes of its own. A guard needs it, to know a radio by one name. */
export const RADIOS: Undoable["part"] = {
  name: "radios",
  path: "wifi",
  methods: async (session) => radiosOn(await contextOf(session)),
  reads: ["radio"],
  writes: {},
};
