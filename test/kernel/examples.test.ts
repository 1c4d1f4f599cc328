import { listFamilies } from "nlwasm";
import { conntrack, sendUdp } from "../support/conntrack.ts";
import { scrape, startExample, startExporter } from "../support/examples.ts";
import { assert, run, test } from "../support/harness.ts";
import { addUplink, ip, ipBatch, ipJson, waitForCarrier } from "../support/kernel.ts";
import { nft } from "../support/nft.ts";
import { socketHolder, ss } from "../support/sockets.ts";

const defaults = () => ipJson("route show default").map(({ gateway, dev }) => `${dev} ${gateway}`).join();

test("failover follows the carrier, and routes that go with no event", async () => {
  const [primary, backup] = ["v0 192.0.2.2", "b0 198.51.100.2"];
  addUplink();
  ipBatch(["link add b0 up type veth peer name b1", "link set b1 up", "address add 198.51.100.1/24 dev b0"]);
  await using failover = startExample("failover", `${primary} ${backup}`.split(" "));
  await failover.until(() => defaults() === primary);
  for (
    const [command, expected] of [
      ["link set v1 down", backup],
      ["link set v1 up", primary],
      ["route delete default", primary],
      ["address delete 192.0.2.1/24 dev v0", backup],
      ["address add 192.0.2.1/24 dev v0", primary],
      ["link delete v0", backup],
    ]
  ) {
    ip(command);
    await failover.until(() => defaults() === expected);
  }
  ip("link set b1 down");
  await failover.printed(/no uplink is usable/);
  assert.equal(defaults(), backup);
  addUplink();
  await failover.until(() => defaults() === primary);
});

test("failover moves the flows that were translated to the dead uplink's address, and no others", async () => {
  ipBatch(["link set b1 up", "address add 10.9.0.1/32 dev lo"]);
  waitForCarrier("b0");
  // Unlike masquerade, snat does not notice by itself that a flow's link has changed.
  nft(`table ip failover { chain out {
    type nat hook postrouting priority 100; oifname v0 snat to 192.0.2.1; oifname b0 snat to 198.51.100.1;
  }; }`);
  const send = () => sendUdp({ from: "10.9.0.1", sourcePort: 5000, to: "203.0.113.9", destinationPort: 53 });
  const translations = () =>
    [...conntrack("-L -p udp --sport 5000").matchAll(/dst=(\S+) sport=53/g)].map(([, to]) => to);
  await using failover = startExample("failover", "v0 192.0.2.2 b0 198.51.100.2".split(" "));
  await failover.printed(/default via 192.0.2.2/);
  conntrack("-I -p udp -s 192.0.2.1 -d 192.0.2.2 --sport 6000 --dport 53 -t 600");
  await send();
  assert.deepEqual(translations(), ["192.0.2.1"]);
  for (
    const [command, expected] of [
      ["link set v1 down", "198.51.100.1"],
      ["link set v1 up", "192.0.2.1"],
      ["address delete 192.0.2.1/24 dev v0", "198.51.100.1"],
    ]
  ) {
    ip(command);
    await failover.until(() => translations().length === 0);
    await send();
    assert.deepEqual(translations(), [expected]);
  }
  await failover.printed(/(flows moved from [\d.]+: 1\n[^]*){3}/);
  assert.match(conntrack("-L"), /sport=6000/);
  nft("delete table ip failover");
});

test("the exporter listens on loopback, escapes labels, and gives the counters that ip and tc show", async () => {
  const name = 'a"b\\c';
  ip(["link", "add", name, "type", "veth", "peer", "name", "e1"]);
  ipBatch(["link add q0 type veth peer name q1", "link set q0 addrgenmode none", "link set q1 addrgenmode none"]);
  ipBatch(["link set q0 up", "link set q1 up", "address add 203.0.113.1/24 dev q0"]);
  ip("neighbour add 203.0.113.2 lladdr 02:00:00:00:00:02 dev q0");
  run("tc", "qdisc add dev q0 root handle 1: pfifo".split(" "));
  await using exporter = startExporter();
  await exporter.until(() => ipJson("link show q0")[0].operstate === "UP");
  run("bash", ["-c", "echo counted >/dev/udp/203.0.113.2/9"]);

  const { text, samples } = await scrape(exporter);
  assert.deepEqual(run("ss", ["-Hltn"]).match(/\S+:9586/g), ["127.0.0.1:9586"]);
  const sent = ipJson("-s link show q0")[0].stats64.tx.bytes;
  assert.ok(sent > 0);
  assert.equal(samples.get('nlwasm_link_transmit_bytes_total{link="q0"}'), sent);
  assert.equal(
    samples.get('nlwasm_qdisc_sent_bytes_total{link="q0",parent="root",handle="1:",kind="pfifo"}'),
    JSON.parse(run("tc", "-j -s qdisc show dev q0".split(" ")))[0].bytes,
  );
  assert.equal(samples.get('nlwasm_link_carrier{link="a\\"b\\\\c"}'), 0);
  const speedMbps = Number(/Speed: (\d+)Mb/.exec(run("ethtool", ["q0"]))[1]);
  assert.equal(samples.get('nlwasm_ethtool_speed_bytes_per_second{link="q0"}'), speedMbps * 1e6 / 8);
  assert.ok(!samples.has('nlwasm_ethtool_speed_bytes_per_second{link="lo"}'));
  assert.equal(text.match(/^# TYPE nlwasm_link_carrier gauge$/gm).length, 1);

  const families = (await listFamilies()).map((family) => family.name);
  for (const [collector, family] of [["wireguard", "wireguard"], ["wifi", "nl80211"]]) {
    assert.equal(samples.get(`nlwasm_collector_up{collector="${collector}"}`), Number(families.includes(family)));
  }
});

test("the exporter counts the sockets that ss shows, and the flows that conntrack does", async () => {
  await using holder = socketHolder();
  await holder.run(`kept = [bound(("127.0.0.1", port), SOCK_DGRAM) for port in (7, 8, 9)]
kept[0].sendto(b"unread", ("127.0.0.1", 8)); readable(kept[1])`);
  conntrack("-I -p udp -s 10.0.0.2 -d 10.0.0.3 --sport 1 --dport 53 -t 600");
  await using exporter = startExporter("0");
  const { samples } = await scrape(exporter);
  const queues = ss("-ua").map((line) => Number(line.split(/ +/)[1]));
  assert.equal(samples.get('nlwasm_sockets_open{protocol="udp",state="close"}'), 3);
  assert.equal(samples.get('nlwasm_sockets_receive_queue{protocol="udp",state="close"}'), Math.max(1, ...queues));
  assert.equal(samples.get("nlwasm_conntrack_flows{}"), Number(conntrack("-C")));
});

test("bad arguments are refused by name", async () => {
  const key = btoa("k".repeat(32));
  for (
    const [name, args, status, message] of [
      ["failover", ["v0", "gateway", "b0", "198.51.100.2"], 2, /^usage: .*IPV4_GATEWAY/],
      ["exporter", ["65536"], 2, /^usage: .*port/],
      ["mesh", ["mesh0", key, "members.conf"], 1, /^cannot read the private key file \(ENOENT\)\n$/],
    ]
  ) {
    await using example = startExample(name, args, ["--allow-read"]);
    assert.equal(await example.status(), status);
    assert.match(example.output, message);
  }
});

test.run();
