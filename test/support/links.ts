// For tests of links, on this kernel and in the guest.

import { assert } from "./harness.ts";
import { ipBatch, ipJson } from "./kernel.ts";

/** Every link as `ip` shows it, by name. */
export function shownLinks() {
  return Object.fromEntries(ipJson("-d link show").map((link) => [link.ifname, link]));
}

export function assertHas(actual, expected, label = "") {
  const picked = Object.fromEntries(Object.keys(expected).map((key) => [key, actual?.[key]]));
  assert.deepEqual({ [label]: picked }, { [label]: expected });
}

/** `ip`'s view without what changes by itself, and with the indexes. */
export function steadyLinks() {
  const unsteady = /timer$|^operstate$|^qdisc$|^root_|^bridge_id$|^designated|^ad_aggregator_id$|^(id|no)$/;
  return JSON.parse(JSON.stringify(shownLinks(), function (key, value) {
    if (key === "flags" && Array.isArray(value)) return value.filter((flag) => flag !== "NO-CARRIER");
    // The kernel makes one up for each tunnel over IPv6.
    if (key === "permaddr" && value.endsWith("::")) return undefined;
    const isPortNumber = /^(id|no)$/.test(key);
    return unsteady.test(key) && (!isPortNumber || "hairpin" in this) ? undefined : value;
  }));
}

/**
 * Each case has our `link`, the words with which `ip` makes the same, and what `ip` then shows as its options. Both ways
 * must give that, and be read as the link that was given. They take turns, as two tunnels cannot have the same ends.
 */
export async function assertKinds(links, cases) {
  const assertAll = async () => {
    const shown = shownLinks();
    for (const { link, shows } of cases) {
      assert.equal(shown[link.name].linkinfo.info_kind, link.kind);
      assertHas(shown[link.name].linkinfo.info_data, shows, link.name);
      const read = await links.get(link.name);
      assertHas(read.options, link.options ?? {}, link.name);
      assert.equal(read.parent, shown[link.parent]?.ifindex);
    }
    return Object.fromEntries(cases.map(({ link }) => [link.name, shown[link.name].mtu]));
  };
  for (const { link } of cases) await links.add(link);
  const ourMtus = await assertAll();
  for (const { link } of cases) await links.delete(link.name);
  ipBatch(cases.map(({ link, words }) => `link add name ${link.name} ${words}`));
  assert.deepEqual(await assertAll(), ourMtus);
}

/** Deletes the links and adds them again as they were listed, in order; `ip` must see no difference. */
export async function assertRebuilds(links, names) {
  const before = steadyLinks();
  const listed = await links.list().toArray();
  const chosen = names.map((name) => listed.find((link) => link.name === name));
  for (const link of chosen.toReversed()) await links.delete(link);
  assert.deepEqual(Object.keys(shownLinks()).filter((name) => names.includes(name)), []);
  for (const link of chosen) assert.equal((await links.add(link)).index, link.index);
  assert.deepEqual(steadyLinks(), before);
}
