// The fake kernel against the real one. SEEDS and FIRST_SEED choose other seeds, and DETAILS how many failures to print.
// Slow: a whole run gives it one runtime.

import process from "node:process";
import { isDeepStrictEqual } from "node:util";
import { NlwasmError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { fakeKernel } from "nlwasm/testing";
import { assert, test, until } from "../support/harness.ts";
import { randomCalls } from "../support/seeded/fake-calls.ts";

const [SEEDS, FIRST_SEED, DETAILS] = [process.env.SEEDS ?? 10, process.env.FIRST_SEED ?? 1, process.env.DETAILS ?? 5]
  .map(Number);
const TYPES = { link: "links", address: "addresses", route: "routes", rule: "rules", neighbour: "neighbours" };
const MARK = { family: "ipv4", priority: 40000, action: "nop" };

const omit = (object, keys) => Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
const text = (value) =>
  JSON.stringify(
    value,
    (_, inner) => inner?.constructor === Object ? Object.fromEntries(Object.entries(inner).sort()) : inner,
  );

/** An object without the differences that are overlooked. */
function comparable(type, object) {
  // The fake's clock stands still, so only whether there is a lifetime is compared.
  if (type === "address") {
    return {
      ...object,
      validLifetimeS: object.validLifetimeS > 0,
      preferredLifetimeS: Math.sign(object.preferredLifetimeS),
    };
  }
  // Whether a route of several hops is itself marked depends on the order in which its hops were. Theirs are compared.
  if (object.nexthops) return omit(object, ["linkDown"]);
  if (type === "route") return { ...object, expiresS: object.expiresS > 0 };
  if (type !== "link") return object;
  // The fake has no queues, offloads, counters or qdiscs, and so lists none.
  const unlisted =
    "txQueues rxQueues gsoMaxSize gsoMaxSegments groMaxSize gsoIpv4MaxSize groIpv4MaxSize qdisc carrierChanges stats";
  return {
    ...omit(object, unlisted.split(" ")),
    // Nor has it the options of bridges and ports.
    options: object.kind === "veth" ? object.options : undefined,
    port: object.port?.kind,
    // A new namespace takes its IPv4 sysctls from the machine, and this test sets some of IPv6.
    ipv4: undefined,
    ipv6: object.ipv6 && omit(object.ipv6, ["otherSysctls"]),
    // For a peer in another namespace, the kernel looks at whichever link has that index in this one. What it found
    // stays when the peer comes back.
    operState: object.operState.replace("lower-layer-", ""),
    // It names the namespace itself, and no two are the same.
    listedIn: object.listedIn !== undefined,
  };
}

/** The real kernel learns these from the packets that it sends to multicast groups. The fake sends none. */
const isLearned = (type, object) => type === "neighbour" && /^(ff|224\.)/.test(object.address);

/**
 * The kernel tells of one change in several events, whose number, order and passing states depend on its timers and its
 * version. So each call's events are compared as a set, and without the states that pass; the listings compare those.
 */
function eventText({ type, action, object, replaces }) {
  if (type === "link") return text({ type, action, index: object.index });
  if (type === "neighbour" && action === "delete") {
    return text({ type, action, link: object.link, address: object.address });
  }
  return text({ type, action, replaces, ...omit(comparable(type, object), ["tentative", "linkDown", "dead"]) });
}

/** Objects with one key stay in the kernel's order, which is compared. */
function sortKey(type, { table, to, link, address }) {
  // Neighbours and prefixes come in the order of the kernel's hashes and trees.
  if (type === "neighbour") return `${link} ${address}`;
  // Both ends of a veth make these two routes at once, and either may be first.
  return type === "route" ? `${table} ${to} ${to === "fe80::/64" || to === "ff00::/8" ? link : ""}` : "";
}

/** One namespace of one kernel. */
async function openPlace(stack, netns, transport) {
  const net = stack.use(await openRoute({ netns, transport }));
  // Duplicate detection then takes no time, as on the fake, and no router is asked for.
  const quick = { dad_transmits: 0, router_solicitation_delay: 0, router_solicitations: 0 };
  for (const [key, value] of transport ? [] : Object.entries(quick)) {
    await net.sysctl.set({ [`net.ipv6.conf.default.${key}`]: value });
  }
  const events = stack.use(await net.watch(Object.keys(TYPES)));
  return {
    net,
    /** Asking for a link makes the kernel act on a change of its carrier now, and not within a second. */
    async isSettled() {
      const links = [];
      for (const { index } of await net.links.list().toArray()) links.push(await net.links.get(index));
      const addresses = await net.addresses.list({ family: "ipv6" }).toArray();
      const locals = await net.routes.list({ family: "ipv6", table: "local" }).toArray();
      return addresses.every(({ link, address, tentative, noDad }) => {
        const { carrier, arp } = links.find(({ index }) => index === link);
        if (tentative) return !carrier && arp && !noDad;
        return locals.some((route) => route.link === link && route.to === address.replace(/\d+$/, "128"));
      });
    },
    async observe() {
      // A rule's event marks the end of those that the call caused.
      await net.rules.add(MARK);
      await net.rules.delete(MARK);
      const heard = new Set();
      for (;;) {
        const event = (await events.next()).value;
        assert.notEqual(event.type, "overrun");
        if (event.object?.priority === MARK.priority) {
          if (event.action === "delete") break;
        } // A resync follows from the passing states of link events.
        else if (event.type !== "resync" && !isLearned(event.type, event.object)) heard.add(eventText(event));
      }
      const seen = { events: [...heard].sort() };
      for (const [type, part] of Object.entries(TYPES)) {
        const objects = (await net[part].list().toArray()).filter((object) => !isLearned(type, object));
        const key = (object) => sortKey(type, object);
        seen[part] = objects.sort((one, other) => key(one).localeCompare(key(other))).map((each) =>
          text(comparable(type, each))
        );
      }
      return seen;
    },
  };
}

/** The kernel picks among a route's hops by a hash with a random key, so such a lookup is compared by its route. */
async function perform(net, part, method, given) {
  const result = await net[part][method](...given);
  const entry = method === "lookup" && await net.routes.lookup(given[0], { ...given[1], entry: true });
  return entry?.nexthops ? entry : result;
}

async function openKernel(stack, names, transport) {
  const host = stack.use(await openRoute({ transport }));
  const places = new Map();
  for (const name of names) {
    await host.namespaces.add(name);
    stack.defer(() => host.namespaces.delete(name));
    places.set(name, await openPlace(stack, name, transport));
  }
  return async ([place, part, method, ...given]) => {
    const type = Object.keys(TYPES).find((type) => TYPES[type] === part);
    // The kernel's own words vary with its version, so an error is its class and its code.
    const result = await perform(places.get(place).net, part, method, given).then(
      // A new link is read while its carrier may still be on its way.
      (value) => value && text(omit(comparable(type, value), method === "add" ? ["operState"] : [])),
      (error) => error instanceof NlwasmError ? `${error.name} ${error.code}` : Promise.reject(error),
    );
    // A peer's carrier may reach a bridge in the other namespace, hence two rounds.
    for (const each of [...places.values(), ...places.values()]) await until(each.isSettled, "duplicate detection");
    const seen = { result: [result ?? "done"] };
    for (const [at, each] of [...places.values()].entries()) {
      for (const [what, lines] of Object.entries(await each.observe())) seen[`${what} in ${at}`] = lines;
    }
    return seen;
  };
}

function differences(real, fake) {
  return Object.keys(real).filter((what) => !isDeepStrictEqual(real[what], fake[what])).flatMap((what) => {
    const only = (side, one, other) =>
      one.filter((line) => !other.includes(line)).map((line) => `  ${what}, only ${side}: ${line}`);
    const lines = [...only("real", real[what], fake[what]), ...only("fake", fake[what], real[what])];
    return lines.length > 0
      ? lines
      : `  ${what}: the order differs at ${real[what].find((line, at) => line !== fake[what][at])}`;
  });
}

test("the same random calls give the same results, errors, events and listings on the fake as on the kernel", async () => {
  assert.ok(process.env.NLWASM_TEST_NAMESPACE, "this test changes the network, so it must run under test/isolate");
  await using probe = await openRoute();
  const hasDummy = await probe.links.add({ name: "probe", kind: "dummy" }).then(() => true, () => false);
  const [failures, outcomes] = [[], new Map()];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    await using stack = new AsyncDisposableStack();
    const names = [`a${seed}`, `b${seed}`];
    const [onReal, onFake] = [await openKernel(stack, names), await openKernel(stack, names, fakeKernel())];
    for (const [at, call] of randomCalls(seed, names, hasDummy).entries()) {
      const real = await onReal(call);
      const lines = differences(real, await onFake(call));
      const outcome = /Error (\w+)$/.exec(real.result[0])?.[1] ?? "done";
      outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
      if (lines.length === 0) continue;
      failures.push([`seed ${seed}, call ${at}: ${JSON.stringify(call)}`, ...lines].join("\n"));
      break;
    }
  }
  console.log(`${SEEDS} seeds: ${[...outcomes].map(([outcome, count]) => `${count} ${outcome}`).join(", ")}`);
  for (const failure of failures.slice(0, DETAILS)) console.log(failure);
  assert.equal(failures.length, 0, `${failures.length} seeds differ`);
  assert.ok(outcomes.get("done") > 10 * SEEDS && outcomes.size > 3, "too few calls succeeded, or too few failed");
});

test.run();
