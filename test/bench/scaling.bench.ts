// 1,000 calls on a table of 1,000, beside 100 calls on a table of 100. Each note gives the same work done by `ip` or `tc`.

import { openRoute } from "nlwasm/route";
import { openTc } from "nlwasm/tc";
import { run } from "../support/harness.ts";
import { addUplink, hostAddress, ip } from "../support/kernel.ts";
import { compare, reportPairs, timed } from "./measure.ts";
import { median } from "./table.js";

const [FEW, MANY, ROUNDS, GOAL] = [100, 1000, 7, 12];
const link = "v0";
addUplink();
ip("address add 2001:db8::1/64 dev v0 nodad");
await using net = await openRoute();
await using tc = await openTc();

const batch = (tool, lines) => run(tool, ["-batch", "-"], { input: lines.join("\n") + "\n" });
const numbers = (count) => Array.from({ length: count }, (_, at) => at + 1);
const hex = (number) => number.toString(16);
const EMPTY_HTB = ["2:", "1:"].map((handle) => `qdisc replace dev v0 root handle ${handle} htb`);

function filters(placeOf, setUp = []) {
  const at = (n) => `dev v0 parent 1: protocol ip prio ${placeOf(n).priority}`;
  const table = (n) => placeOf(n).table ? `ht ${placeOf(n).table}` : "";
  return {
    tool: "tc",
    setUp: [...EMPTY_HTB, ...setUp],
    add: (n) => `filter add ${at(n)} u32 ${table(n)} match ip dport ${n} 0xffff classid 1:1`,
    list: async () => (await tc.filters.list({ link }).toArray()).filter(({ options }) => !options.divisor),
    ours: (filter) => tc.filters.delete(filter),
    theirs: ({ priority, handle }) => `filter del dev v0 parent 1: protocol ip prio ${priority} handle ${handle} u32`,
  };
}

const CLASSES = {
  tool: "tc",
  setUp: EMPTY_HTB,
  add: (n) => `class add dev v0 parent 1: classid 1:${hex(n)} htb rate 1mbit`,
  list: () => tc.classes.list({ link }).toArray(),
};

function addresses(addressAt, flags = "") {
  return {
    tool: "ip",
    setUp: ["address flush dev v1"],
    add: (n) => `address add ${addressAt(n)} dev v1 ${flags}`,
    list: (count) => numbers(count).map((n) => ({ link: "v1", address: addressAt(n) })),
    ours: (address) => net.addresses.delete(address),
    theirs: ({ address }) => `address del ${address} dev v1`,
  };
}

const KINDS = {
  "filters.delete, one priority": filters(() => ({ priority: 1 })),
  "filters.delete, a priority each": filters((priority) => ({ priority })),
  "filters.delete, in a hash table": filters((n) => ({ priority: 1, table: `1:${hex(n % 256)}:` }), [
    "filter add dev v0 parent 1: protocol ip prio 1 handle 1: u32 divisor 256",
  ]),
  "classes.change": {
    ...CLASSES,
    ours: ({ handle }) => tc.classes.change({ link, handle, options: { ceil: "2mbit" } }),
    theirs: ({ handle }) => `class change dev v0 classid ${handle} htb rate 1mbit ceil 2mbit`,
  },
  "classes.delete": {
    ...CLASSES,
    ours: (listed) => tc.classes.delete(listed),
    theirs: ({ handle }) => `class del dev v0 classid ${handle}`,
  },
  "qdiscs.change": {
    ...CLASSES,
    add: (n) => `${CLASSES.add(n)}\nqdisc add dev v0 parent 1:${hex(n)} pfifo`,
    ours: ({ handle }) => tc.qdiscs.change({ link, parent: handle, options: { limit: 9 } }),
    theirs: ({ handle }) => `qdisc change dev v0 parent ${handle} pfifo limit 9`,
  },
  "addresses.delete, IPv4 /32": addresses((n) => `${hostAddress(n)}/32`),
  "addresses.delete, IPv4 /24": addresses((n) => `${hostAddress(n * 256 + 1)}/24`),
  "addresses.delete, IPv6": addresses((n) => `fd00:${hex(n)}::1/64`, "nodad"),
  "routes.delete, IPv6": {
    tool: "ip",
    setUp: [],
    add: (n) => `route add 2001:db8:${hex(n)}::/48 via 2001:db8::2`,
    list: (count) => numbers(count).map((n) => ({ to: `2001:db8:${hex(n)}::/48`, via: "2001:db8::2" })),
    ours: (route) => net.routes.delete(route),
    theirs: ({ to, via }) => `route del ${to} via ${via}`,
  },
};

/** Resolves to the milliseconds that `work` takes on a new table. */
async function onTable({ tool, setUp, add, list }, count, work) {
  batch(tool, [...setUp, ...numbers(count).map(add)]);
  const objects = await list(count);
  return (await timed(() => work(objects))()).ms;
}

for (const [name, kind] of Object.entries(KINDS)) {
  const ours = async (objects) => {
    for (const object of objects) await kind.ours(object);
  };
  const theirs = (objects) => batch(kind.tool, objects.map(kind.theirs));
  const rounds = [];
  for (let round = -1; round < ROUNDS; round++) {
    const [few, many] = [await onTable(kind, FEW, ours), await onTable(kind, MANY, ours)];
    const [toolFew, toolMany] = [await onTable(kind, FEW, theirs), await onTable(kind, MANY, theirs)];
    const start = (await timed(() => batch(kind.tool, []))()).ms;
    if (round >= 0) rounds.push({ few, many, toolFew, toolMany, start });
  }
  const column = (key) => rounds.map((round) => round[key]);
  const [toolFew, toolMany] = ["toolFew", "toolMany"].map((key) => median(column(key)) - median(column("start")));
  const note = `${kind.tool} -batch, less its start: ${toolMany.toFixed(1)} ms beside ${toolFew.toFixed(1)} ms`;
  reportPairs(`1,000 of ${name}, beside 100`, column("many"), column("few"), { goal: GOAL, note });
}

const NAMES = numbers(50).map((n) => `many${n}`);
const withLinks = (work) => () => {
  batch("ip", NAMES.map((name) => `link add ${name} group 7 type veth peer name ${name}p`));
  return timed(work)();
};
await compare(
  "links.deleteMany of 50, beside ip link delete group",
  withLinks(async () => (await net.links.deleteMany(NAMES)).succeeded),
  withLinks(() => (ip("link delete group 7"), NAMES.length)),
  { rounds: ROUNDS, warmUps: 1 },
);
