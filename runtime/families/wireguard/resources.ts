// WireGuard's devices and peers, as the state layer knows them. A device's link is one of `links`.

import { anyObject, listOf } from "../../base/input.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { FieldTable } from "../../model/field-table.ts";
import { key, linkField, type Values } from "../../model/field.ts";
import { sideEffects } from "../../model/foresight.ts";
import { changeEach, type Part, type Resource } from "../../model/resource.ts";
import { Session } from "../../model/session.ts";
import type { Reach, Step } from "../../model/step.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { netOf } from "../route/session.ts";
import { allowedIp } from "./addresses.ts";
import { DEVICE, PEER } from "./fields.ts";
import { openWireGuard } from "./handle.ts";
import { keyText } from "./keys.ts";
import type { Device, Peer } from "./types.ts";

type DeviceSettings = Omit<Device, "peers" | "name" | "index"> & { link: number };
type DevicePeer = Peer & { link: number };

const openHandle = (session: Session) => session.own(openWireGuard(session.options));
const wireguardOf = (session: Session) => session.use(openHandle);

function configuring(device: unknown, change: unknown): Step[] {
  return ["devices", "peers"].map((kind) => ({ kind, action: "set", objects: [device], change }));
}

const PART: Part = {
  name: "wireguard",
  path: "wireguard",
  methods: wireguardOf,
  reads: ["list", "get"],
  writes: {
    create: (name: unknown) => [{ kind: "links", action: "add", objects: [{ name, kind: "wireguard" }] }],
    delete: (device: unknown) => [{ kind: "links", action: "delete", objects: [device] }],
    set: configuring,
    sync: (device: unknown, config: object) => configuring(device, { ...config, replacePeers: true }),
  },
};

/** WireGuard is not opened unless there is a device, as the kernel may lack it. */
async function devicesOn(session: Session, links?: Iterable<LinkReference>): Promise<Device[]> {
  const net = netOf(session);
  const found = links
    ? await Promise.all([...new Set(links)].map((link) => ignoreErrno("ENODEV", net.links.get(link))))
    : await net.links.list({ kind: "wireguard" }).toArray();
  const devices: Device[] = [];
  for (const link of found) {
    if (link?.kind !== "wireguard") continue;
    const read = async () => await (await wireguardOf(session)).get(link.index, { secrets: true });
    const device = await ignoreErrno("ENODEV", session.connection.shared.once(`device ${link.index}`, read));
    if (device) devices.push(device);
  }
  return devices;
}

const ownSettings = ({ name: _, index, peers: _peers, ...own }: Device): DeviceSettings => ({ link: index, ...own });
const peersOf = ({ index, peers }: Device): DevicePeer[] => peers.map((peer) => ({ link: index, ...peer }));
const linksOf = (objects: readonly { link: number }[]) => objects.map(({ link }) => link);

/** The links that a step names: by itself in a user's call, and otherwise in each object. */
function linksIn({ isMethod, objects }: Step): LinkReference[] {
  return isMethod ? objects as LinkReference[] : linksOf(objects as DevicePeer[]);
}

/** A table for objects that have their device's link beside the module's fields. */
function onLink(table: FieldTable<unknown, Values>, ...without: string[]): FieldTable<unknown, Values> {
  return new FieldTable<unknown, Values>(() => ({
    link: key(linkField("ifindex")),
    ...Object.fromEntries([...table.rows].filter(([name]) => !without.includes(name))),
  }));
}

export const DEVICES: Resource<DeviceSettings> = {
  name: "devices",
  type: "device",
  fields: onLink(DEVICE as never, "peers"),
  part: PART,
  describe: ({ link }) => `the settings of the WireGuard device ${link}`,
  key: ({ link }) => String(link),
  // A device with no port gets one when it comes up.
  drifting: ["listenPort"],
  isAutomatic: ({ privateKey, fwmark }) => privateKey === undefined && !fwmark,
  mayStopMidway: true,
  list: async (session) => (await devicesOn(session)).map(ownSettings),
  look: async (session, objects) => (await devicesOn(session, linksOf(objects))).map(ownSettings),
  async foresee(session, step) {
    const present = (await devicesOn(session, linksIn(step))).map(ownSettings);
    return {
      reaches: linksIn(step).map((link) => ({
        before: present.filter((found) => step.isMethod || found.link === link),
      })),
    };
  },
  dependents: async (session, { deleted }) => sideEffects((await devicesOn(session, deleted)).map(ownSettings)),
  async change(session, { action, objects }) {
    const wireguard = await wireguardOf(session);
    // The settings go only with their link.
    if (action === "delete") return [];
    return await changeEach(
      objects,
      ({ link, privateKey, listenPort, fwmark = 0 }: DeviceSettings) =>
        wireguard.set(link, { privateKey: privateKey ?? null, listenPort, fwmark }),
    );
  },
};

/** A change reaches the peers that it names, and those that it takes an allowed IP from. */
function reachOfPeers(device: Device, given: readonly Values[], reachesAll: boolean): Reach<DevicePeer> {
  const keys = new Set(given.map((peer) => keyText(peer?.publicKey)));
  const prefixes = new Set(
    given.flatMap((peer) => [peer.allowedIps, peer.addAllowedIps]).flatMap((list) => listOf(allowedIp)(list ?? [])),
  );
  const before = peersOf(device).filter(({ publicKey, allowedIps }) =>
    reachesAll || keys.has(publicKey) || allowedIps.some((prefix) => prefixes.has(prefix))
  );
  return { before, asked: [...keys].map((publicKey) => ({ link: device.index, publicKey }) as DevicePeer) };
}

async function changePeer(session: Session, action: Step["action"], { link, ...peer }: DevicePeer): Promise<void> {
  const wireguard = await wireguardOf(session);
  // Only removing a peer clears its endpoint.
  if (action === "delete" || (action === "replace" && peer.endpoint === undefined)) {
    await wireguard.set(link, { peers: [{ publicKey: peer.publicKey, remove: true }] });
  }
  const cleared = { persistentKeepaliveS: null, ...!peer.hasPresharedKey && { presharedKey: null } };
  if (action !== "delete") await wireguard.set(link, { peers: [{ ...cleared, ...peer }] });
}

export const PEERS: Resource<DevicePeer> = {
  name: "peers",
  type: "peer",
  fields: onLink(PEER as never),
  part: PART,
  describe: ({ publicKey }) => `the WireGuard peer ${publicKey}`,
  key: ({ link, publicKey }) => `${link} ${publicKey}`,
  drifting: ["endpoint"],
  mayStopMidway: true,
  list: async (session) => (await devicesOn(session)).flatMap(peersOf),
  look: async (session, objects) => (await devicesOn(session, linksOf(objects))).flatMap(peersOf),
  async foresee(session, step) {
    const devices = await devicesOn(session, linksIn(step));
    if (!step.isMethod) {
      const peers = step.objects as DevicePeer[];
      const reachOf = (peer: DevicePeer) =>
        devices.filter(({ index }) => index === peer.link).map((device) => reachOfPeers(device, [{ ...peer }], false));
      return { reaches: peers.map((peer) => reachOf(peer)[0] ?? { before: [] }) };
    }
    const { peers, replacePeers, privateKey } = anyObject(step.change);
    // A new private key removes the peer that has its public key.
    const reachesAll = replacePeers === true || privateKey !== undefined;
    return { reaches: devices.map((device) => reachOfPeers(device, listOf(anyObject)(peers ?? []), reachesAll)) };
  },
  dependents: async (session, { deleted }) => sideEffects((await devicesOn(session, deleted)).flatMap(peersOf)),
  change: (session, { action, objects }) => changeEach(objects, (peer) => changePeer(session, action, peer)),
};
