// The judges must notice what they are there to notice.

import { PolicyError } from "nlwasm";
import { assert, test } from "../support/harness.ts";
import { judge as judgeRoute } from "../conformance/route/judge.ts";
import { batch, cardKind } from "../conformance/system.ts";
import { tally } from "../conformance/tally.js";
import { judge as judgeTc } from "../conformance/tc/judge.ts";

const card = cardKind();
const running = (tool, line) => () => Promise.resolve(assert.equal(batch(tool, [line]).complaint, undefined));
const refusal = Object.create(PolicyError.prototype);
const resultsOf = (rows) => rows.map(({ result }) => result);

test("the route judge tells each kind of outcome", async () => {
  const lines = ["ip link add v0 up type veth peer name v1", "ip rule add pref 5 table 7"];
  const rows = await Array.fromAsync(judgeRoute([{ key: 0, lines }], {
    nothing: () => Promise.resolve(),
    changes: running("ip", "link set v0 mtu 1400"),
    loses: running("ip", "rule del pref 5"),
    adds: running("ip", "route add blackhole 10.0.0.0/8"),
    refuses: () => Promise.reject(refusal),
    crashes: () => Promise.reject(new TypeError("a fault")),
  }, card));
  assert.deepEqual(resultsOf(rows), ["same", "different", "different", "different", "refused", "crashed"]);
  assert.deepEqual(rows.slice(1, 3).map(({ detail }) => detail), ["link v0: mtu 1500 -> 1400", "rule 5: gone"]);
  const unmade = judgeRoute([{ key: 0, lines: ["ip link set absent up"] }], { any: assert.fail }, card);
  assert.deepEqual(resultsOf(await Array.fromAsync(unmade)), ["unmade"]);
});

test("the tc judge gives each outcome to its own set-up in a chunk", async () => {
  const setUps = ["pfifo limit 5", "nonsense", "pfifo limit 6", "pfifo limit 7"]
    .map((qdisc, key) => ({ key, queues: 1, lines: [`tc qdisc add dev $DEV root handle 1: ${qdisc}`] }));
  const rows = await Array.fromAsync(judgeTc(setUps, {
    changes: running("tc", "qdisc change dev t2 root pfifo limit 9"),
    refuses: (trials) => trials.some(({ key }) => key === 3) ? Promise.reject(refusal) : Promise.resolve(),
  }, card));
  const by = (way) => resultsOf(rows.filter((row) => row.way === way).sort((a, b) => a.key - b.key));
  assert.deepEqual(by("changes"), ["same", "unmade", "different", "same"]);
  assert.deepEqual(by("refuses"), ["same", "unmade", "same", "refused"]);
});

test("one silent difference or crash fails a run, as do too many refusals and too few set-ups", () => {
  const faultsOf = (suite, result, count) =>
    tally(
      Array.from(
        { length: 100 },
        (_, at) => ({ suite, runtime: "bun", way: "add", result: at < count ? result : "same" }),
      ),
    )
      .faults.length;
  assert.deepEqual([faultsOf("route", "different", 1), faultsOf("tc", "crashed", 1)], [1, 1]);
  assert.deepEqual([5, 6].map((count) => faultsOf("route", "refused", count)), [0, 1]);
  assert.deepEqual([3, 4].map((count) => faultsOf("tc", "refused", count)), [0, 1]);
  assert.deepEqual([1, 50].map((count) => faultsOf("tc", "unmade", count)), [0, 1]);
  assert.deepEqual(tally([]).faults, ["no set-up was chosen"]);
});

test.run();
