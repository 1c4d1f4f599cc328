// Addresses, as the state layer knows them.

import rtAddr from "../../../../specs/generated/rt-addr.ts";
import { addressWithLength, formatPrefix, networkOf, splitPrefix } from "../../../model/addresses.ts";
import { foreseeByKey, listOn, queuesOf, sideEffects } from "../../../model/foresight.ts";
import { ObjectSet } from "../../../model/object-set.ts";
import { changeEach, type Resource, singleWrites } from "../../../model/resource.ts";
import { Session } from "../../../model/session.ts";
import { type Foresight, type Impact, type Step, union } from "../../../model/step.ts";
import { findLink } from "../../common/link-lookup.ts";
import { ignoreErrno, isRefusal } from "../../common/refusals.ts";
import { contextOf, netOf, routePart, withLinkIndex } from "../session.ts";
import { type Addresses, addressesOn, flushAddresses, parseFlush } from "./addresses.ts";
import { type Address, ADDRESS_FIELDS, type CheckedAddress, type NewAddress, parseAddress } from "./fields.ts";

export const IPV6_PREFIX_METRIC = 256;

/** The network of an address, or of its peer. */
export function subnetOf({ address, peer }: Pick<CheckedAddress, "address" | "peer">): string {
  const own = addressWithLength(address);
  return formatPrefix(networkOf({ ...own, address: peer ?? own.address }));
}

function secondariesOf(all: readonly Address[], primary: Address): Address[] {
  if (primary.family !== "ipv4" || primary.secondary) return [];
  return all.filter((other) => other.secondary && other.link === primary.link && subnetOf(other) === subnetOf(primary));
}

/** The order decides which address a packet gets as its source. */
function queue({ link, family, scope }: Address): string {
  return family === "ipv4" ? `${link}` : `${link} ${scope}`;
}

/** The one that the kernel gives a link as it comes up. An older kernel does not mark it. */
function isOwnLinkLocal({ family, scope, protocol, stablePrivacy, address }: Address): boolean {
  return family === "ipv6" && scope === "link" &&
    (protocol === "kernel-ll" || (protocol === undefined && (stablePrivacy || address.includes("ff:fe"))));
}

function isAutomatic(address: Address): boolean {
  return address.temporary || address.protocol === "kernel-ra" || isOwnLinkLocal(address);
}

/** The kernel makes a link-local address from the MAC address of the moment, while neighbours still know the old one. */
function isKept(address: Address): boolean {
  return !isAutomatic(address) || isOwnLinkLocal(address);
}

/** For plans and undos. `apply` marks its addresses by their protocol, and by its record on a kernel that stores none. */
function openTolerant(session: Session): Addresses {
  return addressesOn(contextOf(session), () => {});
}

/** What the latest `flush` was foreseen to delete. It deletes no others, which no undo would know of. */
const openFlush = () => ({ addresses: [] as Address[] });

function methodsIn(session: Session): Addresses {
  const { addresses } = netOf(session);
  return {
    ...addresses,
    async flush(filter, options) {
      const foreseen = session.use(openFlush).addresses.splice(0);
      const call = session.connection.call("flushing addresses", options);
      if (foreseen.length > 0) return await flushAddresses(contextOf(session), call, foreseen);
      await findLink(contextOf(session).links, call, call.check(() => parseFlush(filter)).link!);
    },
  };
}

async function foreseeFlush(session: Session, step: Step, impact: Impact): Promise<Foresight<Address>> {
  const [filter] = await withLinkIndex(session, [parseFlush(step.objects[0])]);
  const present = await oldestFirst(session, [filter!.link]);
  const going = present.filter(({ family }) => family === (filter!.family ?? family));
  session.use(openFlush).addresses = [...going];
  await foreseeDeleting(session, { ...step, isMethod: false }, present, going, impact);
  const given = going.filter((address) => !isAutomatic(address));
  return sideEffects(going.filter(isKept), { queues: queuesOf(queue, given, given) });
}

/**
 * A link that is deleted stays in the groups that `autoJoin` joined, so its index cannot join them again. Deleting an
 * IPv4 multicast address leaves its group, whether or not that address joined it.
 */
async function addJoining(session: Session, given: Address): Promise<void> {
  const addresses = session.use(openTolerant);
  try {
    await addresses.add(given);
  } catch (error) {
    if (!isRefusal(error, "EADDRINUSE")) throw error;
    const [group] = splitPrefix(given.address);
    const present = await oldestFirst(session, [given.link]);
    if (present.some(({ address }) => splitPrefix(address)[0] === group)) throw error;
    const bare = { link: given.link, address: group };
    await addresses.add(bare);
    await addresses.delete(bare);
    await addresses.add(given);
  }
}

async function addAddress(session: Session, given: Address): Promise<void> {
  const addresses = session.use(openTolerant);
  if (given.autoJoin && given.family === "ipv4") return await addJoining(session, given);
  if (!isOwnLinkLocal(given)) return await addresses.add(given);
  await ignoreErrno("EEXIST", addresses.add(given));
  for (const other of (await oldestFirst(session, [given.link])).filter(isOwnLinkLocal)) {
    if (other.address !== given.address) await ignoreErrno("EADDRNOTAVAIL", addresses.delete(other));
  }
}

/** IPv6 lists the newest first. */
async function oldestFirst(session: Session, links?: Iterable<number>): Promise<Address[]> {
  const { ipv4 = [], ipv6 = [] } = Object.groupBy(
    await listOn(netOf(session).addresses, links),
    ({ family }) => family,
  );
  return [...ipv4, ...ipv6.reverse()];
}

/**
 * While a prefix has another IPv6 address, the kernel leaves its route behind, though only this address had that metric.
 * Up to 6.18 at least, it also leaves that of an address with a lifetime.
 */
async function deletePrefixRoute(session: Session, gone: Address): Promise<void> {
  const { link, metric = IPV6_PREFIX_METRIC, noPrefixRoute } = gone;
  const hadLifetime = gone.validLifetimeS !== undefined && !isAutomatic(gone);
  if ((gone.metric === undefined && !hadLifetime) || noPrefixRoute) return;
  const to = subnetOf(gone);
  const others = (await oldestFirst(session, [link])).filter((other) => subnetOf(other) === to);
  if (others.length === 0 ? !hadLifetime : others.some((other) => (other.metric ?? IPV6_PREFIX_METRIC) === metric)) {
    return;
  }
  await ignoreErrno("ESRCH", netOf(session).routes.delete({ to, link, metric, protocol: "kernel" }));
}

/** Without promotion, a primary address takes its secondaries along, and as the last one, the link's routes. */
async function whilePromoting(session: Session, link: number, work: () => Promise<unknown>): Promise<unknown> {
  const { links } = netOf(session);
  if ((await links.get(link)).ipv4?.promoteSecondaries) return await work();
  await links.set(link, { ipv4: { promoteSecondaries: true } });
  return await work().finally(() => links.set(link, { ipv4: { promoteSecondaries: false } }));
}

/** Deletes each address and no other. One listing serves them all. */
async function deleteEachAlone(session: Session, objects: readonly unknown[]): Promise<unknown[]> {
  const given = await withLinkIndex(session, objects.map((object) => parseAddress(object, true))) as Address[];
  const listed = await ADDRESSES.look(session, given);
  const present = new ObjectSet(ADDRESSES, listed);
  const shared = new Set(listed.filter(({ secondary }) => secondary).map((each) => `${each.link} ${subnetOf(each)}`));
  return await changeEach(given, async (address: Address) => {
    const call = session.connection.call(`deleting ${ADDRESSES.describe(address)}`, undefined);
    const found = present.find(address);
    if (!found) throw call.refusal("deladdr", "EADDRNOTAVAIL");
    const remove = () =>
      contextOf(session).client(rtAddr).do(call, "deladdr", ADDRESS_FIELDS.write(ADDRESS_FIELDS.keyOf(found)));
    await (shared.has(`${found.link} ${subnetOf(found)}`) ? whilePromoting(session, found.link, remove) : remove());
    if (found.family === "ipv6") await deletePrefixRoute(session, found);
  });
}

async function foreseeDeleting(session: Session, step: Step, present: Address[], named: Address[], impact: Impact) {
  const going = new Set(named);
  const reaches = [];
  for (const address of named) {
    const others = step.isMethod ? secondariesOf(present, address) : [];
    const isPromoting = others.length > 0 && (await netOf(session).links.get(address.link)).ipv4?.promoteSecondaries;
    reaches.push(isPromoting ? [] : others);
  }
  for (const address of reaches.flat()) going.add(address);
  const staying = new Set(
    present.filter((other) => other.family === "ipv4" && !going.has(other)).map(({ link }) => link),
  );
  for (const { address, family, link } of going) {
    impact.sources.add(splitPrefix(address)[0]);
    if (family === "ipv4" && !staying.has(link)) impact.withoutIpv4.add(link);
  }
  return reaches.flat();
}

export const ADDRESSES: Resource<Address> = {
  name: "addresses",
  type: "address",
  fields: ADDRESS_FIELDS,
  part: {
    ...routePart("addresses", ["list", "get"], {
      ...singleWrites("addresses", "add", "replace", "delete"),
      flush: (filter: unknown) => [{ kind: "addresses", action: "delete", objects: [filter], change: "flush" }],
    }),
    methods: methodsIn,
  },
  mirror: {
    columns: "family link# address peer scope",
    rowKey: ({ link, address, peer = "", family }) =>
      family === "ipv6" ? `${link} ${address}` : `${link} ${address} ${peer}`,
  },
  describe: ({ address }) => `the address ${address}`,
  /** IPv6 allows an address once on a link, and IPv4 once for each length and peer. */
  key: ({ link, family, address, peer }) =>
    family === "ipv6" ? `${link} ${splitPrefix(address)[0]}` : `${link} ${address} ${peer}`,
  ignored: ["optimistic"],
  drifting: ["label"],
  outlives: ["preferredLifetimeS"],
  queue,
  isAutomatic,
  isManaged: isAutomatic,
  makesBeforeBreaking: true,
  list: async (session) => (await oldestFirst(session)).filter(isKept),
  look: (session, objects) => oldestFirst(session, objects.map(({ link }) => link)),
  async foresee(session, step, impact) {
    if (step.change === "flush") return await foreseeFlush(session, step, impact);
    const given = step.objects.map((object) => parseAddress(object, step.action === "delete"));
    const { reaches, present } = await foreseeByKey(
      ADDRESSES,
      session,
      step,
      await withLinkIndex(session, given) as Address[],
    );
    const named = reaches.flatMap(({ before }) => before);
    const queues = queuesOf(queue, present.filter((address) => !isAutomatic(address)), named);
    if (step.action !== "delete") return { reaches, queues };
    const secondaries = await foreseeDeleting(session, step, present, named, impact);
    return {
      reaches: secondaries.length > 0 ? [{ before: [...named, ...secondaries] }] : reaches,
      queues,
      // One that is promoted moves ahead.
      regenerated: named.flatMap((address) => secondariesOf(present, address)),
    };
  },
  async dependents(session, { deleted, down, withoutIpv6, renamed, sources }) {
    const all = await oldestFirst(session, union(deleted, down, withoutIpv6, renamed));
    const going = all.filter(({ link, family }) =>
      deleted.has(link) || (family === "ipv6" && (down.has(link) || withoutIpv6.has(link)))
    );
    // Looking for the routes that name a source takes a dump, and hardly any names a link-local one.
    for (const { address, family, scope } of going) {
      if (family === "ipv4" || scope !== "link") sources.add(splitPrefix(address)[0]);
    }
    const before = going.filter(isKept);
    // A new name gives each further address a numbered label, which the old name does not take away.
    const unsettled = all.filter(({ link, family }) => family === "ipv4" && renamed.has(link) && !deleted.has(link));
    const affected = [...before, ...unsettled].filter((address) => !isAutomatic(address));
    return sideEffects(before, { unsettled, queues: queuesOf(queue, affected, affected) });
  },
  change(session, step) {
    const addresses = session.use(openTolerant);
    if (step.action === "delete") return deleteEachAlone(session, step.objects);
    if (step.action === "add") return changeEach(step.objects, (address) => addAddress(session, address));
    // A metric that is left out would be kept.
    return changeEach(step.objects, (address: NewAddress) => addresses.replace({ metric: 0, ...address }));
  },
};
