// The settings that no device of the tests has, and a driver that fails, on a served family.

import { NetlinkError, PartialError } from "nlwasm";
import { openEthtool } from "nlwasm/ethtool";
import spec from "nlwasm/specs/ethtool";
import { refuse, serve } from "nlwasm/testing";
import { assert, failure, test } from "../support/harness.ts";

const OF_LINK = { link: 2, name: "eth0" };

/** `card` has the attributes of each message. `onSet` may refuse a request. */
function servedCard(card, onSet = (_name, _attributes) => {}) {
  const header = { devIndex: 2, devName: "eth0" };
  const handlers = Object.entries(card).flatMap(([name, attributes]) => [
    [`${name}-get`, () => ({ header, ...attributes })],
    [`${name}-set`, ({ header: _, ...given }) => void (onSet(name, given), Object.assign(attributes, given))],
  ]);
  const transport = serve(spec, { do: { "linkstate-get": () => ({ header }), ...Object.fromEntries(handlers) } });
  return openEthtool({ transport });
}

for (
  const [part, message, settings, attributes] of [
    [
      "rings",
      "rings",
      { rxMini: 2, rxJumbo: 3, rxBufferBytes: 4, completionEventBytes: 5, txPush: true, txPushBufferBytes: 6 },
      { rxMini: 2, rxJumbo: 3, rxBufLen: 4, cqeSize: 5, txPush: 1, txPushBufLen: 6 },
    ],
    ["rings", "rings", { rxPush: true }, { rxPush: 1 }],
    ["channels", "channels", { other: 2 }, { otherCount: 2 }],
    [
      "coalescing",
      "coalesce",
      { cqeModeRx: true, txAggregateBytes: 2, txAggregateFrames: 3, txAggregateUs: 4 },
      { useCqeModeRx: 1, txAggrMaxBytes: 2, txAggrMaxFrames: 3, txAggrTimeUsecs: 4 },
    ],
    ["coalescing", "coalesce", { cqeModeTx: true }, { useCqeModeTx: 1 }],
  ]
) {
  test(`${Object.keys(settings).join(", ")} of ${part} are written and read`, async () => {
    const card = { [message]: Object.fromEntries(Object.keys(attributes).map((name) => [name, 0])) };
    await using ethtool = await servedCard(card);
    await ethtool[part].set("eth0", settings);
    assert.deepEqual(card[message], attributes);
    assert.deepEqual(await ethtool[part].get("eth0"), { ...OF_LINK, ...settings });
  });
}

test("a speed of 0 is unknown too, and what is only read has its field", async () => {
  await using ethtool = await servedCard({
    linkmodes: { speed: 0, duplex: 255, autoneg: 1, lanes: 4 },
    rings: { tcpDataSplit: 2, txPushBufLenMax: 96 },
  });
  assert.deepEqual(await ethtool.links.get(2), { ...OF_LINK, autonegotiation: true, lanes: 4 });
  assert.deepEqual(await ethtool.rings.get(2), { ...OF_LINK, txPushBufferBytesMax: 96, tcpDataSplit: true });
  assert.match((await failure(ethtool.stats.get(2), NetlinkError)).message, /need Linux 5.13/);
});

test("a change that cannot be taken back says what was applied", async () => {
  const card = { channels: { combinedCount: 1 }, rings: { rx: 64 } };
  await using ethtool = await servedCard(card, (_, { combinedCount }) => {
    if (combinedCount !== 4) throw refuse("EBUSY");
  });
  const error = await failure(ethtool.set("eth0", { channels: { combined: 4 }, rings: { rx: 128 } }), PartialError);
  assert.deepEqual([error.applied, error.cause.code], [{ channels: { combined: 4 } }, "EBUSY"]);
});

test.run();
