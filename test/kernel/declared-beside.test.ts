// A declared set beside other owners, other programs and what people have done by hand.

import { inspect } from "node:util";
import { assert, failure, test } from "../support/harness.ts";
import { openLab } from "../support/state-lab.ts";

const TABLE = { family: "inet", name: "own", chains: { in: { hook: "input" } } };
const QDISC = { link: "v0", handle: "1:", kind: "pfifo" };
const FORWARDING = "cat /proc/sys/net/ipv4/ip_forward";

test("a link that goes during an apply leaves no address behind on the others", async () => {
  await using lab = await openLab("ip link add modem type veth peer name far");
  const before = lab.look("ip -4 -br address show v0");
  const check = (target, tag) => {
    // The guard looks up each address's link, so the modem goes only as the last is judged.
    if (tag === "obj:modify" && inspect(target).includes("10.2.0.1")) lab.look("ip link del modem 2>&1");
    return true;
  };
  const addresses = ["v0", "modem", "v0"].map((link, at) => ({ link, address: `10.${at}.0.1/24` }));
  assert.match((await failure(lab.state.guard({ check }).apply({ addresses }), Error)).message, /ENODEV.*rolled back/);
  assert.equal(lab.look("ip -4 -br address show v0"), before);
});

test("what two owners declare stays until both have dropped it", async () => {
  await using lab = await openLab("echo 0 >/proc/sys/net/ipv4/ip_forward");
  const shared = {
    revert: true,
    sysctl: { "net.ipv4.ip_forward": 1 },
    firewall: [TABLE],
    qdiscs: [QDISC],
    addresses: [{ link: "v0", address: "10.1.0.1/24" }],
  };
  const shown = () => lab.look(`${FORWARDING}; nft list tables; tc qdisc show dev v0; ip -4 -br address show v0`);
  await lab.state.apply({ ...shared, owner: 202 });
  await lab.state.apply(shared, { adopt: true });
  assert.match(lab.warnings.join(), /another set owns these too: firewall "inet own" \(owner 202\)/);
  await lab.state.apply({ revert: true });
  assert.match(shown(), /^1\ntable inet own\nqdisc pfifo 1:[^]*10.1.0.1/);

  await lab.state.apply({ sysctl: { "net.ipv4.ip_forward": 1 } });
  await lab.state.apply({ revert: true, owner: 202 });
  assert.match(shown(), /^1\nqdisc noqueue(?![^]*10.1.0.1)/);
  await lab.state.plan({ sysctl: { "net.ipv4.ip_forward": 0 }, owner: 202 });
  assert.match(lab.warnings.at(-1), /owner 201 declares net.ipv4.ip_forward as 1/);
});

test("an alias that has become the source address is warned of", async () => {
  await using lab = await openLab();
  const withFirst = (first) => ({
    addresses: [first, 3].map((last) => ({ link: "v0", address: `10.1.0.${last}/24` })),
  });
  await lab.state.apply(withFirst(2));
  assert.deepEqual(lab.warnings, []);
  await lab.state.apply(withFirst(4));
  assert.match(lab.look("ip route get 10.1.0.9"), /src 10.1.0.3/);
  assert.match(lab.warnings.join(), /10.1.0.3\/24 is the source address on "v0", but after a reboot 10.1.0.4\/24/);
});

test("a link that is made again keeps what other programs set on it", async () => {
  await using lab = await openLab();
  const withId = (id) => ({ links: [{ name: "x0", kind: "vxlan", up: true, options: { id, port: 4789 } }] });
  await lab.state.apply(withId(1));
  const files = "ipv6/conf/x0/disable_ipv6 ipv4/conf/x0/rp_filter ipv6/conf/x0/proxy_ndp";
  lab.sh(`ip link set x0 gso_max_size 20000; cd /proc/sys/net; echo 1 | tee ${files}`);
  await lab.state.apply(withId(2));
  assert.match(
    lab.look(`ip -d link show x0; cd /proc/sys/net; cat ${files}`),
    /id 2 [^]*gso_max_size 20000[^]*\n1\n1\n1$/,
  );
});

test("an export has copied connected routes and root's tap, and warns of changed and deleted ones", async () => {
  await using lab = await openLab(`ip tuntap add t0 mode tap user 0 group 0; ip tuntap add t1 mode tap
    ip route add 192.168.0.0/24 dev v0 proto kernel scope link src 192.168.0.1 table 101
    ip route change 192.168.0.0/24 dev v0 proto kernel scope link src 192.168.0.1 mtu 1300
    ip address add 10.7.0.1/24 dev v0; ip route del 10.7.0.0/24`);
  const { routes, links } = await lab.state.export();
  assert.deepEqual(routes, [{ to: "192.168.0.0/24", link: "v0", table: 101, preferredSource: "192.168.0.1" }]);
  const optionsOf = (name) => links.find((link) => link.name === name).options;
  assert.deepEqual(["t0", "t1"].map(optionsOf), [{ mode: "tap", owner: 0, group: 0 }, { mode: "tap" }]);
  assert.deepEqual(lab.warnings.map((text) => /route to (\S+) has been (\w+)/.exec(text)?.slice(1) ?? text), [
    ["192.168.0.0/24", "given"],
    ["10.7.0.0/24", "deleted"],
  ]);
});

test.run();
