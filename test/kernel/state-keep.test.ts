// `state.keep`, while `ip`, `tc` and `nft` change the network and judge it.

import { openState, tagManager } from "nlwasm/state";
import { BackOff } from "../../runtime/state/keep/back-off.ts";
import { assert, failure, test, until } from "../support/harness.ts";
import { hostAddress } from "../support/kernel.ts";
import { openLab } from "../support/state-lab.ts";

const ROUTE = { to: "10.2.0.0/16", via: "192.168.0.2" };
const ROUTER = {
  links: [{ name: "br0", kind: "bridge", up: true, mtu: 1400 }],
  addresses: [{ link: "v0", address: "10.1.0.1/24" }],
  routes: [ROUTE],
  rules: [{ priority: 90, fwmark: 7, table: 7 }],
  neighbours: [{ link: "v0", address: "192.168.0.9", mac: "02:00:00:00:00:09" }],
  qdiscs: [{ link: "v0", handle: "1:", kind: "htb" }],
  classes: [{ link: "v0", handle: "1:1", kind: "htb", options: { rate: "1mbit" } }],
  firewall: [{
    family: "inet",
    name: "own",
    sets: { banned: { type: "ipv4" } },
    chains: { out: { hook: "output", rules: [{ ipProtocol: "tcp", destinationPort: 22, action: "accept" }] } },
  }],
};
const WITH_MODEM = {
  links: [{ name: "lte0", up: true, optional: true }],
  addresses: [{ link: "lte0", address: "10.7.0.1/24" }],
  nexthops: [{ id: 1, link: "v1", via: "192.168.1.2" }],
  routes: [{ to: "10.3.0.0/16", nexthopId: 1 }],
};
const PLUG_MODEM = "ip link add usb0 type veth peer name modem; ip link set usb0 name lte0";
const foreignRoutes = (length) =>
  Array.from({ length }, (_, at) => `route add ${hostAddress(at)} dev v0 table 9 proto bgp\n`).join("");
const shows = (lab, judge, pattern) => until(() => pattern.test(lab.look(judge)), `${pattern} from ${judge}`);
const hasRoute = (lab) => shows(lab, "ip route", /10.2.0.0\/16 via 192.168.0.2 dev v0 proto 201/);
/** The kernel shows a step before its repair has ended, and that repair may yet take more. */
const repairWith = (kept, type) =>
  until(() => kept.applied.slice(1).flat().some((step) => step.type === type), `a repair with a ${type}`);

/** Keeps through a view whose manager sees each plan begin, and notes all that the keeper says. */
async function keepIn(lab, wanted, options = {}) {
  const seen = { applied: [], errors: [], plans: 0 };
  const check = ({ kind, operation }, tag) => {
    if (tag === "obj:modify") seen.onWrite?.(kind);
    if (kind === "state" && operation === "transaction" && tag === "obj:read") seen.plans++;
    return true;
  };
  const keeper = await lab.state.guard({ check }).keep(wanted, {
    onApplied: (steps) => seen.applied.push(steps),
    onError: (error) => seen.errors.push(error.message),
    ...options,
  });
  return Object.assign(seen, keeper);
}

/** Resolves once every check that was due has ended. */
async function quiet(lab, kept) {
  for (let plans = -1; plans !== kept.plans;) {
    plans = kept.plans;
    await lab.state.settled();
    await lab.state.waitFor(() => false, { timeoutMs: 100 }).catch(() => {});
  }
}

test("drift of each kind is repaired, and what cannot concern the set costs no plan", async () => {
  await using lab = await openLab();
  await using kept = await keepIn(lab, ROUTER);
  const drifts = [
    ["ip route del 10.2.0.0/16", "ip route", /10.2.0.0\/16/],
    ["ip link set br0 mtu 1300", "ip link show br0", /mtu 1400/],
    ["ip address del 10.1.0.1/24 dev v0", "ip address", /10.1.0.1\/24/],
    ["ip rule del priority 90", "ip rule", /fwmark 0x7/],
    ["ip neigh del 192.168.0.9 dev v0", "ip neigh", /192.168.0.9 .*PERMANENT/],
    ["tc class change dev v0 classid 1:1 htb rate 2mbit", "tc class show dev v0", /rate 1Mbit/],
    ["nft flush ruleset", "nft list ruleset", /tcp dport 22 accept/],
  ];
  for (const [drift, judge, pattern] of drifts) {
    await quiet(lab, kept);
    const count = kept.applied.length;
    lab.sh(drift);
    await until(() => kept.applied.length > count, `a repair after ${drift}`);
    assert.match(lab.look(judge), pattern);
  }
  // The bridge's link-local address concerns the set, and takes its own time.
  await until(() => !lab.look("ip address show tentative"), "duplicate detection");
  await quiet(lab, kept);
  const { plans } = kept;
  lab.sh("ip -batch -", foreignRoutes(1000));
  lab.sh(`ip link add pod up type veth peer name pod1; tc qdisc add dev pod root pfifo
    ip neigh add 192.168.0.2 lladdr 02:00:00:00:00:02 dev v0 nud stale
    nft 'add table inet other; add element inet own banned { 10.0.0.1 }'`);
  await quiet(lab, kept);
  assert.deepEqual([kept.plans, kept.errors, lab.warnings], [plans, [], []]);
});

test("a change during a repair, or among events that were lost, is not missed", async () => {
  await using lab = await openLab("", { receiveBufferBytes: 4096 });
  await using kept = await keepIn(lab, { routes: [ROUTE], rules: ROUTER.rules });
  kept.onWrite = (kind) => kind === "rules" && (kept.onWrite = undefined, lab.sh("ip route del 10.2.0.0/16"));
  lab.sh("ip rule del priority 90");
  await until(() => kept.applied.length > 1, "the repair");
  assert.equal(kept.onWrite, undefined);
  await hasRoute(lab);
  await quiet(lab, kept);
  lab.sh("ip -batch -", `${foreignRoutes(3000)}route del 10.2.0.0/16\n`);
  await hasRoute(lab);
});

test("a link that is plugged in gets its part, a carrier brings its nexthop back, and warnings come once", async () => {
  await using lab = await openLab();
  await using kept = await keepIn(lab, WITH_MODEM);
  lab.sh("ip link set p1 down");
  await until(() => lab.warnings.length === 2, "the warning of the carrier");
  lab.sh("ip link set p1 up");
  await repairWith(kept, "route");
  assert.match(lab.look("ip route"), /10.3.0.0\/16 nhid 1/);
  lab.sh(PLUG_MODEM);
  await repairWith(kept, "address");
  assert.match(lab.look("ip address show lte0 up"), /10.7.0.1\/24/);
  assert.equal(lab.warnings.length, 2, lab.warnings.join("\n"));
  lab.sh("ip link del lte0");
  await until(() => lab.warnings.filter((text) => /"lte0" is absent/.test(text)).length === 2, "a new warning");
});

test("a link that is plugged in during a repair gets its part in that repair", async () => {
  await using lab = await openLab();
  await using kept = await keepIn(lab, WITH_MODEM);
  await quiet(lab, kept);
  kept.onWrite = (kind) => kind === "routes" && (kept.onWrite = undefined, lab.sh(PLUG_MODEM));
  lab.sh("ip nexthop del id 1");
  await repairWith(kept, "address");
  assert.deepEqual(kept.applied[1].map(({ type }) => type), ["nexthop", "route", "link", "address"]);
  assert.match(lab.look("ip address show lte0 up"), /10.7.0.1\/24/);
});

test("a sysctl is checked at the interval, and a source that mirrors too little is polled", async () => {
  await using lab = await openLab("", { kinds: ["links"] });
  await using _kept = await keepIn(lab, { sysctl: { "net.ipv4.ip_forward": 1 }, routes: [ROUTE] }, { intervalMs: 50 });
  assert.match(lab.warnings.join(), /does not mirror all of the set's routes/);
  lab.sh("echo 0 >/proc/sys/net/ipv4/ip_forward");
  await shows(lab, "cat /proc/sys/net/ipv4/ip_forward", /1/);
});

test("a fight is warned of once and slowed, and delays no other repair", async () => {
  await using lab = await openLab();
  const times = [];
  const onApplied = () => times.push(performance.now()) < 5 && lab.sh("ip rule del priority 90");
  await using _kept = await keepIn(lab, { routes: [ROUTE], rules: ROUTER.rules }, { onApplied });
  await until(() => times.length === 5, "the repair after the pause");
  assert.ok(times[4] - times[3] > 900, `a pause of ${times[4] - times[3]} ms`);
  assert.deepEqual(lab.warnings.map((text) => text.split(",")[0]), ["rule 90 keeps drifting"]);

  const [backOff, fought] = [new BackOff(), new Set(["rule 90"])];
  const pauses = Array.from({ length: 10 }, () => (backOff.noteRepair(fought, 0), backOff.dueAt(fought) / 1000));
  assert.deepEqual(pauses, [0, 0, 1, 2, 4, 8, 16, 32, 60, 60]);
  assert.equal(backOff.dueAt(new Set([...fought, "link br0"])), 0);
  backOff.noteRepair(fought, 70_001);
  assert.equal(backOff.dueAt(fought), 70_001);
});

test("a failed repair is reported once and tried again, and adopt takes back what was overwritten", async () => {
  await using lab = await openLab();
  const overwrite = "ip route replace 10.2.0.0/16 via 192.168.0.3";
  {
    await using kept = await keepIn(lab, { routes: [ROUTE] });
    await quiet(lab, kept);
    lab.sh(overwrite);
    await until(() => kept.errors.length > 0, "the error");
    const { plans } = kept;
    await until(() => kept.plans > plans, "another attempt");
    await quiet(lab, kept);
    assert.equal(kept.errors.length, 1);
    assert.match(kept.errors[0], /conflicts with the route .* not owned/);
    lab.sh("ip route del 10.2.0.0/16");
    await hasRoute(lab);
  }
  await using _adopting = await keepIn(lab, { routes: [ROUTE] }, { adopt: true });
  lab.sh(overwrite);
  await hasRoute(lab);
});

test("an apply that awaits its confirmation is left alone, and closing the state ends the wait", async () => {
  await using lab = await openLab();
  await using _kept = await keepIn(lab, { routes: [ROUTE] });
  await using other = await openState({ sources: [{ name: "other", netns: lab.netns }] });
  await other.apply({}, {
    async confirm() {
      await until(() => /waiting for another apply/.test(lab.warnings.join()), "the keeper to wait");
      assert.equal(lab.look("ip route show proto 201"), "");
      await lab.state.close();
      return true;
    },
  });
  assert.equal(lab.look("ip route show proto 201"), "");
});

test("update changes what is kept unless it fails, and closing leaves the network", async () => {
  await using lab = await openLab();
  const wanted = { routes: [{ ...ROUTE }] };
  await using kept = await keepIn(lab, wanted);
  wanted.routes[0].via = "192.168.0.7";
  await assert.rejects(kept.update({ routes: [{ ...ROUTE, via: "203.0.113.1" }] }));
  lab.sh("ip route del 10.2.0.0/16");
  await hasRoute(lab);
  await kept.update({ rules: ROUTER.rules });
  lab.sh("ip rule del priority 90");
  await shows(lab, "ip rule", /fwmark 0x7/);
  await quiet(lab, kept);
  await kept.close();
  assert.equal(lab.look("ip route show proto 201"), "");
  lab.sh("ip rule del priority 90");
  await quiet(lab, kept);
  assert.doesNotMatch(lab.look("ip rule"), /fwmark/);
  assert.equal((await failure(() => kept.update({}), Error)).code, "CLOSED");
});

test("bad input, and a view that may not write, are refused", async () => {
  await using lab = await openLab();
  await assert.rejects(lab.state.keep({ routes: [{ to: "nowhere" }] }), /routes\[0\]\.to/);
  await assert.rejects(lab.state.keep({}, { intervalMs: 0 }), /intervalMs/);
  await assert.rejects(lab.state.keep({ routes: [ROUTE].values() }), /plain data|must be a/);
  const view = lab.state.guard(tagManager({ "obj:list": true, "obj:read": true }));
  await assert.rejects(view.keep({ routes: [ROUTE] }), /obj:modify/);
  assert.equal(lab.look("ip route show proto 201"), "");
});

test("an optional link that goes during the first apply is skipped, and any other fails it", async () => {
  for (const optional of [true, false]) {
    await using lab = await openLab("ip link add lte type veth peer name modem");
    await lab.state.settled();
    const wanted = {
      links: [{ name: "lte", up: true, optional }],
      addresses: [{ link: "v0", address: "10.1.0.1/24" }, { link: "lte", address: "10.9.0.1/24" }],
    };
    const check = ({ kind }, tag) => {
      if (kind === "addresses" && tag === "obj:modify" && /lte/.test(lab.look("ip link"))) lab.sh("ip link delete lte");
      return true;
    };
    const outcome = await lab.state.guard({ check }).keep(wanted).then(({ close }) => close(), ({ code }) => code);
    assert.equal(outcome, optional ? undefined : "ENODEV");
    assert.equal(/10.1.0.1/.test(lab.look("ip address")), optional);
  }
});

test.run();
