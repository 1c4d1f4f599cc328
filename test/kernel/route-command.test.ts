import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { parse } from "deno-std/csv/parse.js";
import { assert, ROOT, run, scriptCommand, sleep, test } from "../support/harness.ts";
import { addRoutes, addUplink, ip, ipBatch, ipJson } from "../support/kernel.ts";

const [RUNTIME, ...START] = scriptCommand(`${ROOT}runtime/cli/nlwasm.js`, ["--no-prompt", "--allow-ffi"]);
const UNSAFE = /(?!\n)[\p{Cc}\p{Bidi_Control}\u2028]/u;

const output = (line: string) => run(RUNTIME, [...START, ...line.split(" ").filter(Boolean)]);
const json = (line: string) => JSON.parse(output(`${line} --json`));
const csv = (line: string) => parse(output(`${line} --csv`), { skipFirstRow: true });
const column = (objects, key: string) => objects.map((object) => object[key]);

function start(line: string) {
  const child = spawn(RUNTIME, [...START, ...line.split(" ")], { stdio: ["ignore", "pipe", "pipe"] });
  const running = {
    child,
    stdout: "",
    stderr: "",
    closed: once(child, "close"),
    /** Repeats `poke` meanwhile, as nothing says when a monitor has begun to listen. */
    async until(isDone: () => boolean, poke = () => {}) {
      for (const deadline = Date.now() + 30_000; !isDone(); await sleep(50)) {
        assert.ok(Date.now() < deadline && running.stderr === "", running.stdout + running.stderr);
        poke();
      }
    },
    [Symbol.dispose]: () => child.kill(),
  };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => running[name] += text);
  return running;
}

const pokeRoutes = () => ipBatch(["route add blackhole 203.0.113.9", "route delete blackhole 203.0.113.9"]);

test.before(() => {
  addUplink();
  ipBatch([
    "link add br0 type bridge",
    "link add p0 type veth peer name p1",
    "link set p0 master br0",
    "address add 2001:db8::1/64 dev v0 nodad",
    "address add 172.20.0.1 peer 172.20.0.2/32 dev v1 scope link",
    "route add default via 192.0.2.2 proto static",
    "route add default via 2001:db8::2",
    "route add 198.51.100.0/24 mtu 1400 nexthop via 192.0.2.2 weight 2 nexthop via 192.0.2.3 weight 3",
    "route add blackhole 172.16.0.0/12 table 4000000000",
    "neighbour add 192.0.2.7 lladdr 02:00:00:00:00:07 dev v0",
    "neighbour add 192.0.2.8 lladdr 02:00:00:00:00:08 dev v0 nud noarp",
    "rule add priority 50 from 192.0.2.0/24 fwmark 0x10/0xff ipproto tcp dport 80-90 table 7",
  ]);
});

test("links are those of ip, aligned, and filtered", () => {
  const expected = ipJson("link");
  assert.deepEqual(
    json("link").map((l) => [l.index, l.name, l.mtu]),
    expected.map((l) => [l.ifindex, l.ifname, l.mtu]),
  );
  const [heading, row, end] = output("link show p0").split("\n");
  assert.deepEqual([row.indexOf("br0"), row.indexOf("down"), end], [
    heading.indexOf("MASTER"),
    heading.indexOf("STATE"),
    "",
  ]);
  assert.deepEqual(column(csv("link --kind bridge"), "name"), ["br0"]);
  assert.deepEqual(column(csv(`link --master ${ipJson("link show br0")[0].ifindex}`), "name"), ["p0"]);
  assert.deepEqual(
    column(csv("link list --up"), "name"),
    column(expected.filter((l) => l.flags.includes("UP")), "ifname"),
  );
  const sent = () => ipJson("-s link show v0")[0].stats64.tx.bytes;
  const [before, shown, after] = [sent(), Number(csv("link v0 --stats")[0].tx_bytes), sent()];
  assert.ok(before > 0 && before <= shown && shown <= after, `${[before, shown, after]}`);
});

test("addresses, neighbours and rules show names, under every spelling", () => {
  assert.match(output("addr -4 v1"), /^ADDRESS.*\n172\.20\.0\.1\/32 +v1 +172\.20\.0\.2 +link\n$/);
  assert.deepEqual(column(json("address --link v0 -6 --scope global"), "address"), ["2001:db8::1/64"]);
  assert.match(output("neigh v0 -4"), /^ADDRESS.*\n192\.0\.2\.7 +v0 +02:00:00:00:00:07 +permanent\n$/);
  assert.deepEqual(
    column(json("neighbor v0 -4 --state all"), "address").sort(),
    column(ipJson("-4 neigh show dev v0 nud all"), "dst").sort(),
  );
  assert.deepEqual(column(json("rule --family inet"), "priority"), column(ipJson("-4 rule"), "priority"));
  assert.match(
    output("rule --table 7"),
    /^PRIORITY.*\n50 +ipv4 +192\.0\.2\.0\/24 +0x10\/0xff +lookup +7 +ip-protocol=tcp destination-port=80-90\n$/,
  );
});

test("routes are of the main table unless another is asked for", () => {
  assert.equal(json("route").length, ipJson("-4 route").length + ipJson("-6 route").length);
  assert.equal(json("route -4 --table all").length, ipJson("-4 route show table all").length);
  assert.match(output("route --table all --type blackhole"), /^TO.*\n172\.16\.0\.0\/12 +blackhole +4000000000 /);
  assert.deepEqual(column(json("route --to default"), "to"), ["0.0.0.0/0", "::/0"]);
  assert.deepEqual(column(json("route --protocol static"), "via"), ["192.0.2.2"]);
  assert.deepEqual(column(json("route v1 -4 --scope link"), "to"), ["172.20.0.2/32"]);
  assert.deepEqual(csv("route --via 192.0.2.3").map((r) => [r.to, r.via, r.link, r.weight, r.table, r.details]), [
    ["198.51.100.0/24", "192.0.2.2", "v0", "2", "main", "mtu=1400"],
    ["198.51.100.0/24", "192.0.2.3", "v0", "3", "main", "mtu=1400"],
  ]);
  assert.deepEqual(json("route --table 99"), []);
});

test("the overview shows peers, and tells the default routes apart", () => {
  const shown = output("");
  assert.match(shown, /172\.20\.0\.1\/32 peer 172\.20\.0\.2$/m);
  assert.match(shown, /^default \(IPv4\) +192\.0\.2\.2 +v0$[^]*^default \(IPv6\) +2001:db8::2 +v0 +1024$/m);
});

test("--netns shows another namespace", async () => {
  const holder = spawn("unshare", ["--net", "sh", "-c", "echo; read line"]);
  try {
    await once(holder.stdout, "data");
    const expected = JSON.parse(run("nsenter", ["-t", `${holder.pid}`, "--net", "ip", "-j", "link"]));
    assert.deepEqual(column(json(`link --netns ${holder.pid}`), "name"), column(expected, "ifname"));
  } finally {
    holder.stdin.end();
  }
});

test("a bad filter is wrong usage and a missing link a failure, with nothing on stdout", () => {
  for (
    const [line, status, message] of [
      ["route --csv --table mian", 2, /--table has no value "mian"/],
      ["route --json --via nowhere", 2, /--via must be/],
      ["route -4 -6", 2, /only one family/],
      ["address --scope far", 2, /--scope has no value "far"/],
      ["neighbour --state stail", 2, /--state .*"stale"/],
      ["rule --family ipx", 2, /--family must be/],
      ["rule v0", 2, /unexpected argument "v0"/],
      ["link --json --csv", 2, /only one of/],
      ["monitor rout", 2, /did you mean "route"/],
      ["route --csv absent0", 1, /no link "absent0"/],
    ]
  ) {
    const result = spawnSync(RUNTIME, [...START, ...line.split(" ")], { encoding: "utf8" });
    assert.deepEqual([line, result.status, result.stdout], [line, status, ""]);
    assert.match(result.stderr, message);
  }
});

test("names are no controls in any format, no formulas in CSV, and exact in JSON", () => {
  const name = "=\x1b[2J\x7f\x9b\u202e";
  const aliases = ['+1,"2"', "-1", "@a", "\t=1", "\r=1", " =1", "a;=1\n\u2028"];
  ip(["link", "add", name, "type", "bridge"]);
  aliases.forEach((alias, index) => {
    ip(`link add a${index} type bridge`);
    ip(["link", "set", `a${index}`, "alias", alias]);
  });
  assert.doesNotMatch(output("link"), UNSAFE);
  const text = output("link --json");
  assert.doesNotMatch(text, UNSAFE);
  assert.deepEqual(JSON.parse(text).slice(-8).map((link) => link.alias ?? link.name), [name, ...aliases]);
  assert.deepEqual(csv("link").slice(-8).map((link) => link.alias || link.name), [
    "'=\\x1b[2J\\x7f\\u009b\\u202e",
    `'+1,"2"`,
    "'-1",
    "'@a",
    "\\x09=1",
    "\\x0d=1",
    "' =1",
    "a;'=1\\x0a\\u2028",
  ]);
});

test("the monitor follows a link's name while it shows only routes, and SIGINT ends it quietly", async () => {
  using monitor = start("monitor route");
  await monitor.until(() => monitor.stdout !== "", pokeRoutes);
  ipBatch(["link add m0 up type bridge", "route add 172.30.0.0/16 dev m0", "link set m0 down"]);
  ip(["link", "set", "m0", "name", "m\x1b1", "up"]);
  ip(["route", "add", "172.31.0.0/16", "dev", "m\x1b1"]);
  await monitor.until(() => monitor.stdout.includes("172.31.0.0/16"));
  assert.match(
    monitor.stdout,
    /^new route 172\.30\.0\.0\/16 link m0 [^]*^resync[^]*^new route 172\.31\.0\.0\/16 link m\\x1b1 /m,
  );
  assert.doesNotMatch(monitor.stdout, /^new link/m);
  monitor.child.kill("SIGINT");
  assert.deepEqual([(await monitor.closed)[1], monitor.stderr], ["SIGINT", ""]);
});

test("the monitor shows every type, as text and as JSON, and a closed pipe ends it quietly", async () => {
  using text = start("monitor");
  using objects = start("monitor --json");
  await text.until(() => text.stdout !== "" && objects.stdout !== "", pokeRoutes);
  ipBatch([
    "link set p0 address 02:00:00:00:00:09",
    "address add 172.21.0.1/24 dev p1",
    "nexthop add id 5 via 192.0.2.2 dev v0",
    "route replace 198.51.100.0/24 nexthop via 192.0.2.4 nexthop via 192.0.2.5",
    "neighbour add 192.0.2.9 lladdr 02:00:00:00:00:09 dev v0",
    "rule delete priority 50",
  ]);
  await text.until(() => /delete rule.*\n/.test(text.stdout) && /"type":"rule".*\n/.test(objects.stdout));
  for (
    const line of [
      /^new link p0 .* mac 02:00:00:00:00:09 master br0/m,
      /^new fdb 02:00:00:00:00:09 link p0 bridge br0/m,
      /^new address 172\.21\.0\.1\/24 link p1 /m,
      /^new nexthop 5 via 192\.0\.2\.2 link v0$/m,
      /^replace route 198\.51\.100\.0\/24 via 192\.0\.2\.4,192\.0\.2\.5 link v0 /m,
      /^new neighbour 192\.0\.2\.9 link v0 mac 02:00:00:00:00:09 state permanent$/m,
      /^delete rule 50 ipv4 from 192\.0\.2\.0\/24 /m,
    ]
  ) assert.match(text.stdout, line);
  const rule = objects.stdout.split("\n").slice(0, -1).map((line) => JSON.parse(line)).find(({ type }) =>
    type === "rule"
  );
  assert.deepEqual([rule.action, rule.object.table], ["delete", 7]);
  text.child.stdout.destroy();
  await text.until(() => text.child.exitCode !== null, pokeRoutes);
  assert.deepEqual([(await text.closed)[0], text.stderr], [0, ""]);
});

test("a table of many datagrams is whole in JSON and in CSV", () => {
  addRoutes(5000, "via 192.0.2.2 table 8");
  const expected = column(ipJson("route show table 8"), "dst").map((address) => `${address}/32`);
  assert.equal(expected.length, 5000);
  assert.deepEqual(column(json("route --table 8"), "to"), expected);
  assert.deepEqual(column(csv("route --table 8"), "to"), expected);
});

test.run();
