// Holds an export against the network that it came from, with the usual tools as the judges.

import { assert, temporaryFolder } from "./harness.ts";
import { validate } from "./state-schema.ts";
import { randomFrom } from "./seeded/random.ts";
import { isUnforeseen, randomRouter } from "./seeded/router.ts";
import { openLab } from "./state-lab.ts";

const EMPTYING = `for n in 0 1 2; do ip link delete v$n; done; ip link set lo down
  echo 1 >/proc/sys/net/ipv6/conf/default/accept_dad`;

/** A namespace as the kernel makes it, but for the indexes that its links will get. */
export const openFresh = () => openLab(EMPTYING);

/** Of the links: their indexes, their owner's group, their carrier, and the timers and election of a bridge. */
const PASSING = new RegExp(
  [
    "^\\d+: |NO-CARRIER,|,LOWER_UP| tentative| linkdown",
    " (state|group|proto|\\w+_timer|port_id|port_no|designated_\\w+|bridge_id|root_\\w+|topology_\\w+|perm\\w+|addrgenmode random) +\\S+",
    "(refcnt|direct_packets_stat|key ht|order|fh|index|ref|bind|seed|quantum(?= \\d+ target)) [\\w:]+",
  ].join("|"),
  "gm",
);

/** What the tools list, in an order that does not follow the links' indexes. */
export function wholeListing(lab, isGuest = false) {
  const unordered = [
    "ip -d -o link",
    "ip -o address | grep -v 'inet6 fe80'",
    "ip nexthop; ip neigh show nud permanent; ip neigh show proxy",
    "ip route show table all | grep -v 'fe80::\\|ff00::'",
    "bridge fdb | grep -v '^33:33\\|^01:00:5e' | grep 'static\\|permanent'; bridge -d mdb | grep permanent",
    "tc -d qdisc | grep -v noqueue; for link in $links; do tc -d class show dev $link | grep htb; done",
    // Reading them all takes seconds in the guest.
    isGuest
      ? "cd /proc/sys/net; grep . mpls/platform_labels ipv4/ip_* ipv4/conf/*/rp_filter ipv6/conf/v*/accept_dad"
      : "sysctl -a -r '^net.(ipv|core)' 2>/dev/null | grep -v fastopen_key",
    ...isGuest ? ["bridge -j vlan | sed 's/{.ifname/\\n/g' | tr -d '[],'", "wg show all dump", "ip -M route"] : [],
  ];
  const ordered = [
    "ip rule; ip -6 rule; nft -s list ruleset",
    "for link in $(tc qdisc | awk '$3 != \"0:\" { print $5 }' | sort -u); do for at in '' ingress; do tc filter show dev $link $at; done; done",
  ];
  const listed = (commands) =>
    lab.sh(`set +e; links=$(tc qdisc | awk '$2 == "htb" { print $5 }'); ${commands.join("; ")}; true`)
      .replace(PASSING, "").replace(/ +/g, " ").split("\n").map((line) => line.trim());
  return [...listed(unordered).sort(), ...listed(ordered)].join("\n");
}

/** Adopting marks routes and rules by writing them again. It must take no other step. */
function isMarking({ type }) {
  return type === "route" || type === "rule";
}

/** Applies the export in a fresh namespace, and where it was made. Resolves to the export. */
export async function checkExport(lab, { isGuest = false, isOwned = false, exported = lab.state.export() } = {}) {
  const wanted = JSON.parse(JSON.stringify(await exported));
  try {
    assert.deepEqual(validate(wanted), []);
    const listing = wholeListing(lab, isGuest);
    await using fresh = await openFresh();
    await fresh.reach(wanted);
    assertSameLines(wholeListing(fresh, isGuest), listing);
    const steps = await lab.state.apply(wanted, { adopt: true });
    assert.deepEqual(steps.filter((step) => isOwned || !isMarking(step)), []);
    if (steps.length > 0) assertSameLines(wholeListing(lab, isGuest), listing);
    return wanted;
  } catch (error) {
    error.message += `\n${JSON.stringify(wanted)}`;
    throw error;
  }
}

/** Shows only the lines that differ, as a listing has a thousand. */
export function assertSameLines(actual, expected) {
  const [ours, theirs] = [actual, expected].map((text) => new Set(text.split("\n")));
  const differing = [[...ours.difference(theirs)], [...theirs.difference(ours)]];
  assert.ok(differing.flat().length === 0, `got\n${differing[0].join("\n")}\nin place of\n${differing[1].join("\n")}`);
  assert.equal(actual, expected);
}

export async function checkSeededExport(seed, isGuest) {
  using folder = temporaryFolder();
  await using lab = await openLab();
  await lab.reach(randomRouter(randomFrom(seed, "router"), folder.path, isGuest));
  const wanted = await checkExport(lab, { isGuest, isOwned: true });
  assert.deepEqual(lab.warnings.filter(isUnforeseen), []);
  return wanted;
}
