// Whatever is wrong with the input, the error is one of ours and says where.
// Slow: a whole run gives it one runtime.

import { NetlinkError, PolicyError } from "nlwasm";
import { openFirewall } from "nlwasm/firewall";
import process from "node:process";
import { inspect } from "node:util";
import { assert, failure, test } from "../support/harness.ts";
import { listRuleset, nft } from "../support/nft.ts";
import { randomTable } from "../support/seeded/firewall.ts";

const fw = await openFirewall();
const OWN = { family: "inet", name: "own" };
const SEEDS = Number(process.env.SEEDS ?? 6);

const circle = {};
circle.not = circle.data = circle;
const ring = [];
ring.push(ring);
const WRONG = [
  undefined,
  null,
  true,
  -1,
  1.5,
  NaN,
  2 ** 53,
  2n ** 70n,
  "",
  "*",
  "no-such",
  "a\0b",
  "\ud800",
  "9".repeat(70_000),
  [],
  [null],
  [[]],
  Array(2),
  {},
  { unknown: 1 },
  { not: null },
  Object.create(null),
  [Object.create(null)],
  circle,
  ring,
  () => {},
  Symbol("s"),
  new Map([["a", 1]]),
];

test.before.each(() => void nft("flush ruleset"));
test.after(() => fw.close());

/** Each copy of `value` that has one part replaced, once for each shape of path that `seen` lacks. */
function* spoiled(value, seen, path = "") {
  if (!seen.has(path)) { for (const wrong of WRONG) yield [wrong, `${path} = ${inspect(wrong).slice(0, 40)}`]; }
  seen.add(path);
  if (typeof value !== "object") return;
  for (const key of Object.keys(value)) {
    const shape = `${path}.${path.endsWith("expressions") ? key : key.replace(/\d+$/, "")}`.replace(".steps.", "");
    for (const [part, what] of spoiled(value[key], seen, shape)) {
      yield [Array.isArray(value) ? value.with(+key, part) : { ...value, [key]: part }, what];
    }
  }
}

async function assertHandled(value, call, seen = new Set()) {
  const faults = [];
  for (const [wrong, what] of spoiled(value, seen)) {
    try {
      await call(wrong);
    } catch (error) {
      const isPlaced = error instanceof PolicyError
        ? error.attribute || what.startsWith(" ")
        : error instanceof NetlinkError;
      if (!isPlaced || error.message.length > 2000) {
        faults.push(`${what}: ${error?.stack?.slice(0, 300) ?? inspect(error)}`);
      }
    }
  }
  assert.ok(
    faults.length === 0,
    `${faults.length} faults:\n${faults.slice(0, +(process.env.DETAILS ?? 5)).join("\n")}`,
  );
}

test("a wrong value anywhere in a rule", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { chains, sets, ...table } = randomTable(seed, 10);
    for (const rule of chains.c.rules) {
      const used = Object.fromEntries(
        inspect(rule, { depth: 9 }).match(/\bs\d+\b/g)?.map((name) => [name, sets[name]]) ?? [],
      );
      await assertHandled(
        rule,
        (wrong) => fw.plan({ ...table, sets: used, chains: { ...chains, c: { rules: [wrong] } } }),
        seen,
      );
    }
  }
});

const RAW_RULE = {
  expressions: [
    { name: "meta", data: { key: "l4proto", dreg: 1 } },
    { name: "cmp", data: { sreg: 1, op: "eq", data: { value: "06" } } },
    { name: "payload", data: { base: "network-header", offset: 12, len: 4, dreg: 1 } },
    { name: "bitwise", data: { sreg: 1, dreg: 1, len: 4, mask: { value: "ff000000" }, xor: { value: "00000000" } } },
    { name: "cmp", data: { sreg: 1, op: "eq", data: { value: "0a000000" } } },
    { name: "quota", data: { bytes: 1, flags: 0 } },
    { name: "masq", data: { flags: 4 } },
    { name: "fib", data: { dreg: 1, result: 1, flags: 41 } },
    { name: "cmp", data: { sreg: 1, op: "eq", data: { value: "01" } } },
    {
      name: "lookup",
      data: {
        sreg: 1,
        set: { flags: 3, keyLen: 4, entries: [{ low: "01000000", high: "01000000", rest: { userdata: "c800" } }] },
      },
    },
    {
      name: "immediate",
      data: { dreg: 0, data: { verdict: { code: -3, chain: { rules: [{ expressions: [{ name: "counter" }] }] } } } },
    },
  ],
  userdata: "c800",
};
const ELEMENT = {
  key: ["10.0.0.1", 80],
  value: { jump: "sub" },
  timeoutMs: 9000,
  expiresMs: 8000,
  counter: { packets: 1, bytes: 1 },
  comment: "why",
  raw: { userdata: "c800" },
};
const MAP = {
  type: ["ipv4", "port"],
  map: "verdict",
  interval: true,
  timeoutMs: 9000,
  gcIntervalMs: 1000,
  size: 9,
  counter: true,
  comment: "why",
  elements: [ELEMENT],
};

test("a wrong value anywhere else in a table", async () => {
  const parts = [
    { ...OWN, dormant: true, comment: "why", userdata: "c900", order: ["chain c"] },
    {
      chains: {
        c: {
          type: "filter",
          hook: "ingress",
          priority: 1,
          policy: "accept",
          links: ["lo"],
          offload: false,
          counter: { packets: 1 },
          rules: [],
        },
      },
    },
    { chains: { c: { rules: [RAW_RULE] } } },
    { sets: { m: MAP }, chains: { sub: {} } },
    { sets: { s: { raw: { keyType: 4, keyLen: 4, flags: 0, desc: { size: 5 } }, elements: ["00000001"] } } },
    { counters: { n: { packets: 1, comment: "why" } }, quotas: { q: { bytes: 1 } }, limits: { l: { rate: 1 } } },
    {
      objects: [{ name: "o", type: 3, data: { name: "ftp", l3proto: 1, l4proto: 6 } }],
    },
    { flowtables: { f: { links: ["lo"], priority: 0, counter: true } } },
  ];
  for (const part of parts) {
    // Against a table that is there, the input is also compared. Only the guest's kernel has flowtables.
    const restore = () => fw.apply({ ...OWN, ...!part.flowtables && part });
    await restore();
    await assertHandled(part, async (wrong) => {
      const table = part.name || wrong?.constructor !== Object ? wrong : { ...OWN, ...wrong };
      // A step is described only when it is read.
      for (const step of await fw.apply(table)) assert.ok(step.object);
      await restore();
    });
  }
});

test("a wrong value in any argument of the other methods", async () => {
  await fw.apply({ ...OWN, sets: { m: MAP }, chains: { c: {}, sub: {} } });
  const [chain, set] = [{ chain: "c" }, { set: "m" }].map((own) => ({ family: "inet", table: "own", ...own }));
  const [rule, options] = [{ from: ["10.0.0.1"], action: "drop" }, { iptables: true }];
  for (
    const [method, ...given] of [
      [fw.rules.add, chain, rule, { ...options, position: 0 }],
      [fw.rules.delete, chain, { ...rule, handle: 9 }, options],
      [fw.rules.list, chain, {}],
      ...["add", "delete", "replace"].map((name) => [fw.elements[name], set, [ELEMENT], options]),
      [fw.elements.list, set, {}],
      [fw.tables.get, OWN, { elements: false }],
      [fw.tables.list, OWN, { elements: false }],
      [fw.tables.delete, { ...OWN, name: "absent" }, options],
    ]
  ) {
    for (const [at, argument] of given.entries()) {
      await assertHandled(argument, async (wrong) => {
        const result = await method(...given.with(at, wrong));
        await result?.toArray?.();
      });
    }
  }
});

test("a rule that could not do what it says is refused before anything is sent", async () => {
  for (
    const [rule, attribute, message] of [
      [{ destinationPort: 22 }, "destinationPort", /needs ipProtocol/],
      [{ ipProtocol: "icmp", sourcePort: 22 }, "sourcePort", /cannot go with the protocol icmp/],
      [{ ipProtocol: "6-17", sourcePort: 22 }, "sourcePort", /cannot go with the protocol 6-17/],
      [{ from: "10.0.0.1", to: "::1" }, "to", /is for ipv6, but the rule is for ipv4/],
      [{ from: ["10.0.0.1", "::1"] }, "from", /mixes IPv4 and IPv6/],
      [{ ipProtocol: "icmp", icmpType: 8, to: "::1" }, "to", /the rule is for ipv4/],
      [{ to: "::1", ipProtocol: "icmp", icmpType: 8 }, "icmpType", /the rule is for ipv6/],
      [{ ctOriginalTo: "::1", action: { dnat: "10.0.0.1" } }, "action.dnat", /the rule is for ipv6/],
      [{ iifType: "loopback", sourceMac: "02:00:00:00:00:01" }, "sourceMac", /iifType is ether/],
      [{ ctState: { oneOf: ["2-4"] } }, "ctState.oneOf[0]", /range of flags/],
      [{ dport: 22 }, "dport", /destinationPort/],
      [{ steps: [{ action: "drop" }, { counter: true }] }, "steps[1]", /would never run/],
      [
        { setMark: { map: { key: { random: 2 }, elements: [{ key: 2, value: 1 }] } } },
        "setMark.map.elements",
        /from 0 to 1/,
      ],
    ]
  ) {
    const error = await failure(fw.apply({ ...OWN, chains: { c: { rules: [{}, rule] } } }), PolicyError);
    assert.equal(error.attribute, `chains.c.rules[1].${attribute}`);
    assert.match(error.message, message);
  }
  for (
    const [table, attribute] of [
      [{ sets: { s: { type: "ctState", interval: true } } }, "sets.s.interval"],
      [{ objects: [{ name: "n", type: 1, data: {} }] }, "objects[0].type"],
      [{ chains: new Map([["c", {}]]) }, "chains"],
      [{ chains: { c: { rules: [new Map([["action", "drop"]])] } } }, "chains.c.rules[0]"],
    ]
  ) assert.equal((await failure(fw.apply({ ...OWN, ...table }), PolicyError)).attribute, attribute);
  assert.equal(listRuleset(), "");
});

test.run();
