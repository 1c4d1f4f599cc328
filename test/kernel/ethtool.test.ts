// `nlwasm/ethtool` on veth and tun links, with the ethtool program as the judge. The guest has a card with the rest.

import { NetlinkError, PermissionError, PolicyError } from "nlwasm";
import { openEthtool } from "nlwasm/ethtool";
import { remote } from "nlwasm/remote";
import { record, replay } from "nlwasm/testing";
import { linesOf } from "../support/ethtool.ts";
import { checkExport } from "../support/export.ts";
import { assert, failure, nlwasm, test, until } from "../support/harness.ts";
import "../support/kernel.ts";
import { NLWASM } from "../support/programs.ts";
import { validate } from "../support/state-schema.ts";
import { assertUndone, openLab } from "../support/state-lab.ts";

const CARDS = `ip tuntap add t0 mode tap
  ip link add q0 numrxqueues 4 numtxqueues 4 type veth peer name q1 numrxqueues 4 numtxqueues 4
  ethtool -L q0 rx 1 tx 1`;
const ALL = "ethtool t0; ethtool -k t0; ethtool -c t0; ethtool -k q0; ethtool -l q0";
const CHECKSUMS_OFF = { "tx-checksum-ip-generic": false };
const shown = (lab, words) => linesOf(lab.sh(`ethtool ${words}`));

async function openCards(setUp = "") {
  const lab = await openLab(`${CARDS}\n${setUp}`);
  const ethtool = await openEthtool({ netns: lab.netns });
  const command = (line) => nlwasm(["--netns", lab.netns, "ethtool", ...line.split(" ").filter(Boolean)]);
  const close = () => ethtool.close().then(() => lab[Symbol.asyncDispose]());
  return { ...lab, ethtool, command, [Symbol.asyncDispose]: close };
}

test("speeds, features, channels and drivers are those that ethtool shows", async () => {
  await using lab = await openCards(
    "ip link add b0 type bridge; ip link property add v0 altname a-long-name-for-the-link",
  );
  const { links, features, channels, drivers, rings, stats } = lab.ethtool;
  const all = await links.list().toArray();
  assert.deepEqual(all.map(({ name }) => name), JSON.parse(lab.sh("ip -j link")).map(({ ifname }) => ifname));
  for (const link of all) {
    const lines = shown(lab, link.name);
    assert.equal(link.speedMbps, parseInt(lines.Speed) || undefined);
    assert.equal(link.duplex, /^(half|full)$/.exec(lines.Duplex?.toLowerCase())?.[0]);
    assert.equal(link.detected, lines["Link detected"] === "yes");
    assert.deepEqual(await links.get(link.link), link);
  }
  assert.deepEqual([shown(lab, "b0").Speed, "speedMbps" in await links.get("b0")], ["Unknown!", false]);

  lab.sh("ethtool -K v0 tx off");
  const [ours, theirs] = [await features.get("v0"), shown(lab, "-k v0")];
  const compared = Object.entries(ours).filter(([name]) => name in theirs);
  assert.ok(compared.length > 40 && compared.some(([, { requested }]) => requested));
  for (const [name, { active, fixed, requested }] of compared) {
    const note = fixed ? " [fixed]" : requested === undefined ? "" : ` [requested ${requested ? "on" : "off"}]`;
    assert.equal((active ? "on" : "off") + note, theirs[name], name);
  }
  const { link } = await links.get("q0");
  assert.deepEqual(await channels.get("q0"), { link, name: "q0", rx: 1, rxMax: 4, tx: 1, txMax: 4 });
  assert.ok(!(await channels.list().toArray()).some(({ name }) => name === "b0"));
  for (const name of ["a-long-name-for-the-link", "t0", "b0"]) {
    const { name: own, driver, version, firmware = "", bus = "" } = await drivers.get(name);
    const lines = shown(lab, `-i ${own}`);
    assert.deepEqual([driver, version, firmware, bus], [
      lines.driver,
      lines.version,
      lines["firmware-version"],
      lines["bus-info"],
    ]);
  }
  assert.deepEqual((await stats.get("v0")).mac, {});
  assert.match((await failure(rings.get("v0"), NetlinkError)).message, /rings of the link "v0".*driver does not offer/);
  assert.equal((await failure(links.get("gone"), NetlinkError)).code, "ENODEV");
});

test("ethtool shows what is set, and what get gave can be set again", async () => {
  await using lab = await openCards();
  const { ethtool } = lab;
  const [before, tap, veth] = [lab.look(ALL), await ethtool.get("t0"), await ethtool.get("q0")];
  await ethtool.links.set("t0", { speedMbps: 2500, duplex: "half" });
  await ethtool.coalescing.set("t0", { rxFrames: 7 });
  await ethtool.features.set("q0", { "rx-gro": true, "rx-lro": false });
  await ethtool.channels.set("q0", { rx: 3, combined: 0 });
  const lines = linesOf(lab.look(ALL));
  assert.deepEqual(
    ["Speed", "Duplex", "rx-frames", "generic-receive-offload", "RX", "TX"].map((name) => lines[name]),
    ["2500Mb/s", "Half", "7", "on", "3", "1"],
  );
  await ethtool.set("t0", tap);
  await ethtool.set("q0", veth);
  assert.equal(lab.look(ALL), before);
});

test("what does not change is an error that names it, and the rest is taken back", async () => {
  await using lab = await openCards("ethtool -K q0 tso off tx off");
  const before = lab.look(ALL);
  const gro = { "rx-gro": true };
  for (
    const [link, settings, errorClass, attribute, words] of [
      ["q0", { features: { ...gro, "rx-lro": true } }, NetlinkError, "features.rx-lro", /is fixed, and stays off/],
      [
        "q0",
        { features: { ...gro, "tx-tcp-segmentation": true }, channels: { rx: 2 } },
        NetlinkError,
        "features.tx-tcp-segmentation",
        /tx-tcp-segmentation stayed off/,
      ],
      ["q0", { features: { gro: true } }, PolicyError, "features.gro", /did you mean "rx-gro"/],
      ["q0", { features: { tso: true } }, PolicyError, "features.tso", /means tx-tcp-segmentation, /],
      ["q0", { features: { constructor: true } }, PolicyError, "features.constructor", /not a feature/],
      ["q0", { features: { "rx-gro": "on" } }, PolicyError, "features.rx-gro", /true or false/],
      ["q0", { features: gro, channels: { rx: 5 } }, NetlinkError, "channels.rx", /at most 4/],
      ["q0", { features: gro, rings: { rx: 64 } }, NetlinkError, "rings.rx", /driver does not have/],
      ["q0", { features: gro, speedMbps: 100 }, NetlinkError, undefined, /driver does not offer/],
      ["t0", { coalescing: { rxFrames: 100 } }, NetlinkError, "coalescing.rxFrames", /became 64/],
      ["t0", { advertised: ["1000baseT/Full"] }, NetlinkError, "advertised", /the card lacks/],
      ["t0", { speed: 100 }, PolicyError, "speed", /did you mean "speedMbps"/],
    ]
  ) {
    const error = await failure(lab.ethtool.set(link, settings), errorClass);
    assert.match(error.message, words);
    assert.deepEqual([error.attribute, lab.look(ALL)], [attribute, before]);
  }
});

test("a relay carries it all, a read-only one only the reads, and a recording plays", async () => {
  await using lab = await openCards();
  const readAll = async (ethtool) => [
    await ethtool.links.list().toArray(),
    await ethtool.get("q0"),
    await ethtool.stats.get("q0"),
    await ethtool.drivers.get("t0"),
  ];
  const here = await readAll(lab.ethtool);
  await using reading = remote([...NLWASM, "relay", "--read-only"]);
  const recorder = record(reading);
  {
    await using ethtool = await openEthtool({ transport: recorder, netns: lab.netns });
    assert.deepEqual(await readAll(ethtool), here);
  }
  await using played = await openEthtool({ transport: replay(await recorder.save()), netns: lab.netns });
  assert.deepEqual(await readAll(played), here);
  await using reader = await openEthtool({ transport: reading, netns: lab.netns });
  assert.match((await failure(reader.links.set("t0", { speedMbps: 5 }), NetlinkError)).message, /read-only/);
  await using transport = remote([...NLWASM, "relay"]);
  await using far = await openLab(CARDS, { transport });
  const before = far.look(ALL);
  const error = await far.undo(async (tx) => {
    await tx.ethtool.links.set("t0", { speedMbps: 5 });
    assert.equal(shown(far, "t0").Speed, "5Mb/s");
  });
  assert.deepEqual([error.code, far.look(ALL)], ["UNCONFIRMED", before]);
});

test("a transaction undoes settings, with the features that followed them", () =>
  assertUndone([`${CARDS}; ethtool -K q0 tx-tcp6-segmentation off`, async ({ ethtool, links }) => {
    await ethtool.set("t0", { speedMbps: 100, autonegotiation: true, coalescing: { rxFrames: 3 } });
    await ethtool.features.set("q0", CHECKSUMS_OFF);
    await ethtool.features.set("q0", { "tx-tcp-segmentation": false });
    await links.set("q0", { name: "q9" });
    await ethtool.channels.set("q9", { rx: 2, tx: 4 });
  }, ALL]));

test("an undo leaves what another program has set since", async () => {
  await using lab = await openCards();
  await lab.undo(async (tx) => {
    await tx.ethtool.channels.set("q0", { rx: 2, tx: 2 });
    lab.sh("ethtool -L q0 tx 3; ethtool -K q0 gro on");
  });
  const lines = linesOf(lab.look(ALL));
  assert.deepEqual([lines.RX, lines.TX, lines["generic-receive-offload"]], ["1", "3", "on"]);
});

test("a guard is asked about the link and the change, however they are given", async () => {
  await using lab = await openCards("ip link property add q0 altname other");
  const before = lab.look(ALL);
  const view = lab.state.guard({
    check: ({ kind, link, fields, change }) =>
      kind !== "ethtool" || !((link ?? fields)?.name === "q0" || change?.coalescing),
  });
  for (
    const work of [
      (tx) => tx.ethtool.channels.set("other", { rx: 2 }),
      (tx) => tx.ethtool.features.get("other"),
      (tx) => tx.ethtool.coalescing.set("t0", { rxFrames: 2 }),
      (tx) => tx.ethtool.set("t0", { coalescing: { rxFrames: 2 } }),
    ]
  ) await failure(view.transaction(work), PermissionError);
  await failure(view.apply({ ethtool: [{ link: "q0", channels: { rx: 2 } }] }), PermissionError);
  assert.equal(lab.look(ALL), before);
  const names = await view.transaction(async (tx) => {
    await tx.ethtool.links.set("t0", { speedMbps: 7 });
    return (await tx.ethtool.channels.list().toArray()).map(({ name }) => name);
  });
  assert.deepEqual([shown(lab, "t0").Speed, names.includes("q0"), names.includes("q1")], ["7Mb/s", false, true]);
});

test("declared settings are applied once, to new links too, and reverted", async () => {
  await using lab = await openCards("ethtool -s t0 speed 10");
  const before = lab.look(ALL);
  const links = [{ name: "lte0", optional: true }, { name: "n0", kind: "veth", options: { peer: { name: "n1" } } }];
  const ethtool = [
    { link: "t0", speedMbps: 100, coalescing: { rxFrames: 5 } },
    { link: "q0", features: CHECKSUMS_OFF, channels: { rx: 2, tx: 1 } },
    { link: "n0", features: { "rx-gro": true } },
    { link: "lte0", rings: { rx: 64 } },
  ];
  const steps = await lab.reach({ revert: true, links, ethtool });
  assert.deepEqual(steps.find(({ object }) => object.link === "q0"), {
    type: "ethtool",
    action: "set",
    object: { link: "q0", features: CHECKSUMS_OFF, channels: { rx: 2 } },
    before: { features: { "tx-checksum-ip-generic": true }, channels: { rx: 1 } },
  });
  assert.deepEqual(
    [shown(lab, "t0").Speed, shown(lab, "-l q0").RX, shown(lab, "-k n0")["generic-receive-offload"]],
    ["100Mb/s", "2", "on"],
  );
  await lab.reach({ revert: true });
  assert.equal(lab.look(ALL), before);

  await lab.reach({ revert: true, ethtool: ethtool.slice(0, 1) });
  lab.sh("ethtool -s t0 speed 42");
  await lab.reach({ revert: true });
  assert.deepEqual([shown(lab, "t0").Speed, shown(lab, "-c t0")["rx-frames"]], ["42Mb/s", "0"]);
  for (
    const [list, attribute] of [
      [[{ link: "q0", features: { "rx-lro": true } }], "ethtool[0].features.rx-lro"],
      [[{ link: "t0", autonegotiation: true, speedMbps: 10 }], "ethtool[0].speedMbps"],
      [[{ link: "t0" }, { link: "t0" }], "ethtool[1]"],
      [[{ link: "gone" }], "ethtool[0].link"],
      [[{ link: "t0", rings: { rz: 1 } }], "ethtool[0].rings.rz"],
    ]
  ) assert.equal((await failure(lab.state.plan({ ethtool: list }), PolicyError)).attribute, attribute);
});

test("an export has the unusual settings, and the schema knows their fields", async () => {
  await using lab = await openLab(`ip tuntap add t0 mode tap; ip link add b0 type bridge
    ethtool -s t0 speed 100; ethtool -C t0 rx-frames 3; ethtool -K v1 gro on rx off`);
  assert.deepEqual((await checkExport(lab)).ethtool, [
    { link: "v1", features: { "rx-gro": true, "rx-checksum": false } },
    { link: "t0", speedMbps: 100, coalescing: { rxFrames: 3 } },
  ]);
  const wrong = [{ link: "t0", duplex: "both", features: { "rx-gro": "on" }, rings: { rxMax: 1 } }, { pause: {} }];
  assert.deepEqual(
    validate({ ethtool: wrong }).sort(),
    ["0/duplex", "0/features/rx-gro", "0/rings/rxMax", "1/link"].map((path) => `/ethtool/${path}`),
  );
});

test("a keeper mends a setting, which raises no event that it hears", async () => {
  await using lab = await openCards();
  await using _keeper = await lab.state.keep({ ethtool: [{ link: "t0", coalescing: { rxFrames: 5 } }] }, {
    intervalMs: 50,
  });
  lab.sh("ethtool -C t0 rx-frames 9");
  await until(() => shown(lab, "-c t0")["rx-frames"] === "5", "the declared value");
});

test("the command lists, previews and sets", async () => {
  await using lab = await openCards();
  const { command } = lab;
  const before = lab.look(ALL);
  assert.match(command("").stdout, /^LINK +DETECTED +MBPS[^]*^v0 +yes +10000 +full +off +twisted-pair +veth$/m);
  assert.match(command("q0 --csv").stdout, /^setting,value\r?\n[^]*^features.rx-gro,off\r?\n[^]*^channels.rxMax,4/m);
  assert.equal(JSON.parse(command("t0 --json").stdout)[0].coalescing.rxFrames, 0);
  const words = "set q0 gro on tso off channels rx 2 tx 3 rx-checksum off";
  assert.match(
    command(`${words} --dry-run`).stdout,
    /^~ ethtool q0\n +features.rx-gro: false -> true\n[^]*channels.tx: 1 -> 3/,
  );
  for (
    const [line, status, message] of [
      ["set q0 gro on rx-grp on", 2, /did you mean "rx-gro"/],
      ["set q0", 2, /give a link and a setting/],
      ["set q0 lro on --dry-run", 1, /rx-lro is fixed/],
    ]
  ) {
    const result = command(line);
    assert.match(result.stderr, message);
    assert.equal(result.status, status);
  }
  assert.notEqual(command(`${words} --confirm 1`).status, 0);
  assert.equal(lab.look(ALL), before);
  for (const line of [words, "set t0 speed 100 duplex half coalescing.rx-frames 4"]) {
    assert.deepEqual(command(line), { status: 0, stdout: "", stderr: "" });
  }
  await using twin = await openLab(`${CARDS}; ethtool -K q0 gro on tso off rx off; ethtool -L q0 rx 2 tx 3
    ethtool -s t0 speed 100 duplex half; ethtool -C t0 rx-frames 4`);
  assert.equal(lab.look(ALL), twin.look(ALL));
});

test("a deleted link that an undo makes again has its features", async () => {
  await using lab = await openLab("ethtool -K v0 tx off gro on >/dev/null; ethtool -K p0 rx off >/dev/null");
  const features = "ethtool -k v0; ethtool -k p0";
  const before = lab.look(features);
  assert.match(before, /^tx-checksumming: off[^]*^rx-checksumming: off/m);
  assert.equal((await lab.undo((tx) => tx.links.delete("v0"))).code, "UNCONFIRMED");
  assert.equal(lab.look(features), before);
});

test.run();
