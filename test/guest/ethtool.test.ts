// `nlwasm/ethtool` on the card of kmod/fakenic.c, with the ethtool program as the judge.

import { NetlinkError } from "nlwasm";
import { openEthtool } from "nlwasm/ethtool";
import { openState } from "nlwasm/state";
import { ethtoolSays, linesOf } from "../support/ethtool.ts";
import { assert, failure, run, test } from "../support/harness.ts";
import { ip, ipBatch } from "../support/kernel.ts";

const ethtool = await openEthtool();
const everything = () => run("sh", ["-ec", "ethtool e0; for flag in g l c a; do ethtool -$flag e0; done"]);
const MODES = ["100baseT/Half", "100baseT/Full", "1000baseT/Full"];

test.before(() => {
  ipBatch(["link add asleep mtu 1234 up type fakenic", "link set asleep down", "link add e0 up type fakenic"]);
});
test.after(() => ethtool.close());

test("a card is read as ethtool reads it, and a suspended one hides no other", async () => {
  const { link, name, ...own } = (await ethtool.links.list().toArray()).find(({ name }) => name === "e0");
  assert.match(ethtoolSays("e0"), /Supported link modes: +100baseT\/Half 100baseT\/Full\s+1000baseT\/Full\n[^]*1000Mb/);
  assert.deepEqual(own, {
    speedMbps: 1000,
    duplex: "full",
    autonegotiation: true,
    detected: true,
    port: "twisted-pair",
    supported: MODES,
    advertised: MODES,
    peerAdvertised: ["1000baseT/Full"],
  });
  assert.match((await failure(ethtool.links.get("asleep"), NetlinkError)).message, /suspended/);
  assert.deepEqual(await ethtool.drivers.get("e0"), {
    ...{ link, name, driver: "fakenic", version: "1.2" },
    ...{ firmware: "fw 3.4", bus: "0000:05:00.6", expansionRom: "rom 7" },
  });
  const { phy, mac, control, rmon, pause } = await ethtool.stats.get("e0");
  const theirs = linesOf(ethtoolSays("-S e0 --all-groups"));
  const { rxSizes, txSizes, ...counts } = rmon;
  const ours = [phy, mac, control, counts].flatMap(Object.values).concat(
    [...rxSizes, ...txSizes].map((s) => s.packets),
  );
  assert.deepEqual(ours.map(String), Object.values(theirs).filter(Boolean));
  assert.deepEqual([mac.rxFrames, mac.checksumErrors, mac.txBytes, control.rxFrames, rmon.jabbers].map(String), [
    theirs["eth-mac-FramesReceivedOK"],
    theirs["eth-mac-FrameCheckSequenceErrors"],
    theirs["eth-mac-OctetsTransmittedOK"],
    theirs["eth-ctrl-MACControlFramesReceived"],
    theirs["rmon-etherStatsJabbers"],
  ]);
  assert.deepEqual(rxSizes, [{ start: 0, end: 64, packets: 404n }, { start: 65, packets: 405n }]);
  assert.deepEqual(pause, { txFrames: 100n, rxFrames: 101n });
});

test("a value that the driver rounds or refuses changes nothing", async () => {
  const before = everything();
  for (
    const [settings, words] of [
      [{ rings: { rx: 1000 }, pause: { rx: true }, speedMbps: 100 }, /rings.rx became 1024/],
      [{ channels: { combined: 4 }, rings: { tx: 1 } }, /a ring needs 64 descriptors/],
      [{ speedMbps: 10 }, /fits none of the modes/],
    ]
  ) assert.match((await failure(ethtool.set("e0", settings), NetlinkError)).message, words);
  assert.equal(everything(), before);
});

test("each setting is the one that ethtool shows, and an undo brings back those and the nexthop", async () => {
  await using state = await openState({ sources: [{ name: "here", kinds: ["links"] }] });
  ip("nexthop add id 5 dev e0");
  const before = everything();
  const numbers = Object.keys(await ethtool.coalescing.get("e0")).filter((key) => /^[rt]x.*(Us|Frames)$/.test(key));
  const coalescing = Object.fromEntries(numbers.map((key, at) => [key, at + 1]));
  let during;
  const work = async (tx) => {
    await tx.ethtool.links.set("e0", { advertised: ["100baseT/Full"] });
    await tx.ethtool.set("e0", {
      ...{ autonegotiation: false, speedMbps: 100, duplex: "half" },
      rings: { rx: 1024 },
      channels: { combined: 5 },
      coalescing: { ...coalescing, adaptiveTx: true, packetRateLow: 50, sampleIntervalS: 51, statsBlockUs: 52 },
      pause: { tx: true },
    });
    during = everything() + ip("nexthop");
  };
  assert.equal((await failure(state.transaction(work, { confirm: () => false }), Error)).code, "UNCONFIRMED");
  assert.match(during, /Advertised link modes: +100baseT\/Full\n\s*Advertised pause frame use: Symmetric/);
  assert.match(during, /100Mb\/s\s+Duplex: Half\s+Auto-negotiation: off[^]*RX:\s+1024[^]*Combined:\s+5/);
  assert.match(during, /RX: off +TX: on\s+stats-block-usecs: 52\s+sample-interval: 51\s+pkt-rate-low: 50/);
  assert.match(during, /Autonegotiate:\s+off\s+RX:\s+off\s+TX:\s+on\s*$/);
  assert.equal(numbers.length, 16);
  for (const [key, value] of Object.entries(coalescing)) {
    const [, way, when, unit] = /^(..)(.*)(Us|Frames)$/.exec(key);
    const label = `${way}-${unit === "Us" ? "usecs" : "frames?"}${when && `-${when.toLowerCase()}`}`;
    assert.match(during, new RegExp(`^${label}:\\s+${value}$`, "m"));
  }
  assert.equal(everything(), before);
  assert.match(ip("nexthop"), /^id 5 dev e0/);

  ip("link set e0 down");
  const wanted = { ethtool: [{ link: "e0", autonegotiation: false, speedMbps: 100, duplex: "full" }] };
  assert.equal((await state.apply(wanted)).length, 1);
  assert.deepEqual(await state.plan(wanted), []);
  const blind = state.transaction((tx) => tx.ethtool.links.set("e0", { speedMbps: 1000 }), { requireUndo: true });
  assert.equal((await failure(blind, Error)).code, "IRREVERSIBLE");
  assert.match(run("sh", ["-ec", "ip link set e0 up; ethtool e0"]), /100Mb\/s\s+Duplex: Full\s+Auto-negotiation: off/);
  const exported = (await state.export()).ethtool;
  assert.deepEqual(exported.map(({ link, speedMbps, rings }) => [link, speedMbps, rings.rx]), [["e0", 100, 256]]);
  assert.deepEqual(await state.plan({ ethtool: exported }), []);
});

test.run();
