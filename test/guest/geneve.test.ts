import { NetlinkError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, test } from "../support/harness.ts";
import { assertHas, assertKinds, assertRebuilds, shownLinks } from "../support/links.ts";
import { assertRefusals } from "../support/route.ts";

const net = await openRoute();
const { links } = net;
const geneve = (name, options) => ({ name, kind: "geneve", options });
const shownOptions = (name) => shownLinks()[name].linkinfo.info_data;

test.after(() => net.close());

const CASES = [
  {
    link: geneve("g4", {
      id: 7,
      remote: "192.0.2.2",
      ttl: 9,
      tos: 16,
      port: 6000,
      udpChecksum: true,
      dontFragment: "set",
    }),
    words: "type geneve id 7 remote 192.0.2.2 ttl 9 tos 0x10 dstport 6000 udpcsum df set",
    shows: { id: 7, remote: "192.0.2.2", ttl: 9, tos: "0x10", port: 6000, udp_csum: true, df: "set" },
  },
  {
    link: geneve("g6", {
      id: 8,
      remote: "2001:db8::2",
      flowLabel: 5,
      udp6ZeroChecksumTx: true,
      udp6ZeroChecksumRx: true,
    }),
    words: "type geneve id 8 remote 2001:db8::2 flowlabel 5 udp6zerocsumtx udp6zerocsumrx",
    shows: { id: 8, remote6: "2001:db8::2", label: "0x5", udp_zero_csum6_tx: true, udp_zero_csum6_rx: true },
  },
  {
    link: geneve("gi", { id: 9, remote: "192.0.2.3", inheritTtl: true, innerProtocolInherit: true }),
    words: "type geneve id 9 remote 192.0.2.3 ttl inherit innerprotoinherit",
    shows: { id: 9, inner_proto_inherit: true },
  },
  {
    link: geneve("gx", { external: true, port: 6001 }),
    words: "type geneve external dstport 6001",
    shows: { external: true },
  },
];

test("a Geneve link is what ip makes of the same words, and is listed as it was given", () =>
  assertKinds(links, CASES));

test("a listed Geneve link can be added again", () => assertRebuilds(links, CASES.map(({ link }) => link.name)));

test("an option that the kernel ignores is refused, and a clash is named", async () => {
  const options = { id: 20, remote: "192.0.2.9", sourcePorts: { start: 1000, end: 2000 } };
  const made = await links.add(geneve("gs", options)).catch((error) => error);
  if (made instanceof Error) assert.match(made.message, /options.sourcePorts needs Linux 6.15/);
  else assert.deepEqual(made.options.sourcePorts, options.sourcePorts);
  assert.equal("gs" in shownLinks(), !(made instanceof Error));
  const twin = await failure(links.add(geneve("twin", CASES[0].link.options)), NetlinkError);
  assert.match(twin.message, /the same id, remote and port/);
});

test("a change of a Geneve link leaves its other options and its MTU alone", async () => {
  await links.set("g4", { mtu: 1300 });
  await links.set("g4", { options: { remote: "192.0.2.9", ttl: 3 } });
  assertHas(shownOptions("g4"), { id: 7, remote: "192.0.2.9", ttl: 3, tos: "0x10", df: "set" });
  assert.equal(shownLinks().g4.mtu, 1300);

  await links.set("gi", { options: { ttl: 4 } });
  assertHas((await links.get("gi")).options, { ttl: 4, inheritTtl: true });
  await assertRebuilds(links, ["gi"]);
  await links.set("gi", { options: { inheritTtl: false } });
  assert.equal(shownOptions("gi").ttl, 4);
  assert.equal(
    (await failure(links.set("g4", { options: { remote: "2001:db8::9" } }), NetlinkError)).code,
    "EOPNOTSUPP",
  );
});

test("what a Geneve link cannot be is refused by its field", async () => {
  await assertRefusals(links.add, [
    [geneve("no", { remote: "192.0.2.2" }), "options.id", /is required/],
    [geneve("no", { id: 1 }), "options.remote", /is required/],
    [geneve("no", { vni: 1 }), "options.vni", /did you mean "id"/],
    [{ ...geneve("no", { id: 1, remote: "192.0.2.2" }), parent: "lo" }, "parent", /is not for a geneve/],
  ]);
  await assertRefusals((options) => links.set("g4", { options }), [[{ id: 1 }, "options.id", /cannot be changed/]]);
});

test("a missing module is blamed only where the kernel lacks the kind", async () => {
  const unsupported = await failure(
    links.add({ name: "no", kind: "vlan", parent: "lo", options: { id: 1 } }),
    NetlinkError,
  );
  assert.equal(unsupported.code, "EOPNOTSUPP");
  assert.doesNotMatch(unsupported.message, /module/);
  assert.match((await failure(links.add({ name: "no", kind: "nosuch" }), NetlinkError)).message, /lack the module/);
  assert.deepEqual(Object.keys(shownLinks()).filter((name) => /^(no|vlan\d)$/.test(name)), []);
});

test.run();
