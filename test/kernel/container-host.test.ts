// docs/examples/container-host.yaml and add-pod.ts, judged by packets.

import { startExample } from "../support/examples.ts";
import { assert, nlwasm, ROOT, test } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { startCalls } from "../support/packets/helper.ts";

const HOST_FILE = `${ROOT}docs/examples/container-host.yaml`;
const calls = startCalls();

function succeed(...args: string[]) {
  const { status, stdout, stderr } = nlwasm(args);
  assert.deepEqual([status, stderr], [0, ""]);
  return stdout;
}

/** `outside` is the gateway. `neighbour` is the second host, with a pod's address of its own. */
test.before(() => {
  ipBatch([
    ...["outside", "neighbour"].map((name) => `netns add ${name}`),
    "link add eth0 type veth peer name wire netns outside",
    "link add eth0 netns neighbour type veth peer name wire2 netns outside",
  ]);
  const outside = [
    "link add switch up type bridge",
    "link set wire up master switch",
    "link set wire2 up master switch",
    "address add 192.0.2.1/24 dev switch",
    "route add 10.244.1.0/24 via 192.0.2.11",
  ];
  ipBatch(outside, "-n", "outside");
  const neighbour = [
    "link set lo up",
    "link set eth0 up",
    "address add 192.0.2.12/24 dev eth0",
    "link add overlay up mtu 1450 type vxlan id 42 remote 192.0.2.11 dstport 4789",
    "address add 10.244.0.2/24 dev overlay",
    "address add 10.244.2.10/32 dev lo",
    "route add 10.244.1.0/24 via 10.244.0.1 src 10.244.2.10",
  ];
  ipBatch(neighbour, "-n", "neighbour");
});
test.after(() => calls.close());

test("the file applies before any pod exists, and says what it skips", () => {
  const { status, stderr } = nlwasm(["state", "apply", HOST_FILE]);
  assert.equal(status, 0, stderr);
  assert.match(stderr, /pod-web[^]*pod-db/);
});

test("once the pods exist, it applies with no warning and leaves nothing to do", async () => {
  for (const pod of [["web", "10.244.1.10/24"], ["db", "10.244.1.11/24"]]) {
    await using example = startExample("add-pod", pod);
    assert.deepEqual([await example.status(), example.output], [0, ""]);
  }
  succeed("state", "apply", HOST_FILE);
  assert.deepEqual(JSON.parse(succeed("state", "plan", HOST_FILE, "--json")), []);
});

test("pods reach each other as themselves, and the outside as the host", async () => {
  assert.equal(await calls.seen("web", "10.244.1.11:5432", "db"), "10.244.1.10");
  assert.equal(await calls.seen("db", "192.0.2.1:80", "outside"), "192.0.2.11");
});

test("the outside reaches a published port, and no pod directly", async () => {
  assert.equal(await calls.seen("outside", "192.0.2.11:8080", "web", { listenPort: 80 }), "192.0.2.1");
  assert.equal(await calls.seen("outside", "10.244.1.11:5432", "db"), "ECONNREFUSED");
});

test("the overlay carries full packets to and from another host's pod", async () => {
  assert.equal(await calls.seen("db", "10.244.2.10:80", "neighbour", { size: 100_000 }), "10.244.1.11");
  assert.equal(await calls.seen("neighbour", "10.244.1.11:80", "db", { size: 100_000 }), "10.244.2.10");
});

test("no transfer is faster than its limit", async () => {
  // A shaper lets one merged packet of up to 64 KiB go ahead of its rate, so a fifth is allowed for.
  const size = 500_000;
  for (const [target, end, rate] of [["10.244.1.10:80", "web", 8e6], ["192.0.2.1:80", "outside", 4e6]]) {
    const { seconds } = await calls.send("db", target, end, { size });
    assert.ok(seconds > 0.8 * 8 * size / rate, `${seconds} s to ${end}`);
  }
});

test.run();
