import { BatchError, NetlinkError, open, PolicyError, UnansweredError } from "nlwasm";
import { loadSpec } from "nlwasm/spec";
import nlctrl from "nlwasm/specs/nlctrl";
import rtLink from "nlwasm/specs/rt-link";
import rtRoute from "nlwasm/specs/rt-route";
import { assert, failure, run, SHARED, sleep, test, testWith, until } from "../support/harness.ts";
import { addUplink, hostAddress, ip, ipJson } from "../support/kernel.ts";

const CREATE = { create: true, excl: true };
const uplink = addUplink();
const route = (index, table) => ({
  rtmFamily: 2,
  rtmDstLen: 32,
  dst: hostAddress(index),
  oif: uplink,
  table,
  rtmType: "unicast",
});
const adding = (index, table) => ({ op: "newroute", request: route(index, table), options: CREATE });

test("a generic family is found by name, and a missing one is named", async () => {
  await using control = await open(nlctrl);
  assert.equal((await control.do("getfamily", { familyName: "nlctrl" })).familyId, 16);
  await using _events = await control.subscribe("notify");
  const error = await failure(open(await loadSpec({ text: "name: no-such\noperations: {}" })), NetlinkError);
  assert.equal(error.code, "ENOENT");
  assert.match(error.message, /no generic netlink family "no-such".*module/);
});

test("a refusal carries the errno, the operation and the kernel's words", async () => {
  await using routes = await open(rtRoute);
  const error = await failure(routes.do("newroute", { ...route(1, 5), gateway: "203.0.113.1" }, CREATE), NetlinkError);
  assert.deepEqual([error.code, error.errno, error.operation], ["ENETUNREACH", 101, "newroute"]);
  assert.match(error.kernelMessage, /invalid gateway/);
  await using terse = await open(rtRoute, { extendedAcks: false });
  const plain = await failure(terse.do("newroute", { ...route(1, 5), gateway: "203.0.113.1" }, CREATE), NetlinkError);
  assert.equal(plain.kernelMessage, undefined);
});

test("an extended ack is mapped to the path of a wrong or a missing attribute", async () => {
  await using links = await open(rtLink);
  const vxlan = { ifname: "x0", linkinfo: { kind: "vxlan", data: { id: 1, portRange: { low: 9, high: 1 } } } };
  assert.equal((await failure(links.do("newlink", vxlan, CREATE), NetlinkError)).attribute, "linkinfo.data.portRange");
  await using ethtool = await open(
    await loadSpec({
      text: `
name: ethtool
attribute-sets:
  - { name: get, attributes: [{ name: header, type: nest }, { name: sets, type: nest, nested-attributes: sets }] }
  - { name: sets, attributes: [{ name: set, type: nest, nested-attributes: set, multi-attr: true }] }
  - { name: set, attributes: [{ name: set-id, type: u32 }] }
operations: { list: [{ name: strset-get, attribute-set: get, do: {} }, { name: linkinfo-get, attribute-set: get, do: {} }] }`,
    }),
  );
  const pathOf = async (...call) => (await failure(ethtool.do(...call), NetlinkError)).attribute;
  assert.equal(await pathOf("strset-get", { header: {}, sets: { set: [{ setId: 0 }, {}] } }), "sets.set[1].setId");
  assert.equal(await pathOf("linkinfo-get", {}), "header");
});

test("an echo is the reply, and without one there is none", async () => {
  await using routes = await open(rtRoute);
  assert.equal(await routes.do("newroute", route(1, 6), CREATE), undefined);
  assert.equal((await routes.do("newroute", route(2, 6), { ...CREATE, echo: true })).dst, "10.0.0.2");
});

test("a warning on success reaches onWarning, from a batch too", async () => {
  const tc = await loadSpec({
    text: `
name: tc
protocol: netlink-raw
protonum: 0
attribute-sets: [{ name: raw, attributes: [{ name: kind, type: string }, { name: options, type: binary }] }]
definitions:
  - { name: tcmsg, type: struct, members: [{ name: pad, type: pad, len: 4 }, { name: link, type: u32 }, { name: handle, type: u32 }, { name: parent, type: u32 }, { name: info, type: u32 }] }
operations: { fixed-header: tcmsg, list: [{ name: newtclass, value: 40, attribute-set: raw, do: {} }] }`,
  });
  run("tc", "qdisc add dev v1 root handle 1: htb".split(" "));
  // An HTB class so slow that the kernel warns of its quantum.
  const options = new Uint8Array(
    Uint32Array.of(48 | 1 << 16, 1 << 8, 0, 100, 1 << 8, 0, 100, 1000, 1000, 0, 0, 0).buffer,
  );
  const slowClass = (minor) => ({
    link: ipJson("link show v1")[0].ifindex,
    handle: 0x10000 + minor,
    parent: 0x10000,
    kind: "htb",
    options,
  });
  const warnings = [];
  await using classes = await open(tc, { onWarning: (warning) => warnings.push(warning) });
  await classes.do("newtclass", slowClass(1), CREATE);
  await classes.batch([{ op: "newtclass", request: slowClass(2), options: CREATE }]);
  assert.deepEqual(
    warnings.map(({ operation, kernelMessage }) => [operation, /quantum/.test(kernelMessage)]),
    Array(2).fill(["newtclass", true]),
  );
});

test("a misspelt operation or option is refused before anything is sent", async () => {
  await using routes = await open(rtRoute);
  assert.match((await failure(routes.do("newrout"), PolicyError)).message, /did you mean "newroute"/);
  assert.match(
    (await failure(routes.do("newroute", route(1, 7), { creat: true }), PolicyError)).message,
    /did you mean "create"/,
  );
  await failure(routes.do("newroute", route(1, 7), { excl: true, replace: true }), PolicyError);
  await failure(open(rtRoute, { netNs: "x" }), PolicyError);
  const aborted = await failure(
    routes.do("newroute", route(1, 7), { ...CREATE, signal: AbortSignal.abort() }),
    UnansweredError,
  );
  assert.equal(aborted.outcome, "not-sent");
  assert.doesNotMatch(ip("route show table all"), /table 7 /);
});

for (
  const [table, options] of [[10, {}], [11, { receiveBufferBytes: 1, sendBufferBytes: 1 }], [12, { onWarning() {} }]]
) {
  test(`a batch ties each failure to its item, with ${Object.keys(options).join(" and ") || "the defaults"}`, async () => {
    await using routes = await open(rtRoute, options);
    // The second half repeats the first, so whole windows fail.
    const items = Array.from({ length: 6000 }, (_, index) => adding(index % 3000, table));
    items[7] = { op: "newroute", request: { dst: "nonsense" } };
    const error = await failure(routes.batch(items), BatchError);
    const expected = [
      [7, "POLICY"],
      ...items.flatMap((_, index) => index >= 3000 && index !== 3007 ? [[index, "EEXIST"]] : []),
    ];
    assert.deepEqual(error.failures.map(({ index, error }) => [index, error.code]), expected);
    assert.deepEqual([error.succeeded, ipJson(`route show table ${table}`).length], [3000, 3000]);
  });
}

test("a batch gives the replies of its items", async () => {
  await using links = await open(rtLink);
  const names = Array.from({ length: 600 }, (_, index) => ["lo", "v0", "v1"][index % 3]);
  const { succeeded, replies } = await links.batch(names.map((ifname) => ({ op: "getlink", request: { ifname } })));
  assert.deepEqual([succeeded, replies.map(({ index, reply }) => [index, reply.ifname])], [600, [...names.entries()]]);
});

test("items from a slow source are not held back, and the source may use the handle", async () => {
  await using routes = await open(rtRoute);
  const seen = [];
  await routes.batch(async function* () {
    for (let index = 0; index < 3; index++) {
      yield adding(index, 13);
      await sleep(20);
      seen.push((await routes.dump("getroute", { rtmFamily: 2, table: 13 }).toArray()).length);
    }
  }());
  assert.deepEqual(seen, [1, 2, 3]);
});

test("an aborted batch says how far it came", async () => {
  await using routes = await open(rtRoute);
  const controller = new AbortController();
  const error = await failure(
    routes.batch(
      function* () {
        for (let index = 0;; index++) {
          if (index === 1000) controller.abort();
          yield adding(index, 14);
        }
      }(),
      { signal: controller.signal },
    ),
    UnansweredError,
  );
  assert.equal(error.applied.succeeded, ipJson("route show table 14").length);
});

test("a request larger than the send buffer is sent, unless the buffer's size was fixed", async () => {
  const request = { ifname: "v0", mtu: 1234, $unknown: Array(5).fill({ type: 9999, bytes: new Uint8Array(60000) }) };
  await using fixed = await open(rtLink, { sendBufferBytes: 4096 });
  assert.match((await failure(fixed.do("setlink", request), NetlinkError)).message, /EMSGSIZE.*sendBufferBytes/);
  await using links = await open(rtLink);
  await links.do("setlink", request);
  assert.equal(ipJson("link show v0")[0].mtu, 1234);
});

test("an address of another family than the message's is refused", async () => {
  await using routes = await open(rtRoute);
  const cases = [
    [{ ...route(1, 80), dst: "2001:db8::1" }, "dst"],
    [{ multipath: [{ gateway: "192.0.2.2" }], rtmFamily: 10 }, "multipath[0].gateway"],
  ];
  for (const [request, attribute] of cases) {
    const error = await failure(routes.do("newroute", request, CREATE), PolicyError);
    assert.equal(error.attribute, attribute);
    assert.match(error.message, /must be an IPv[46] address, as the message's family/);
  }
});

test("a flag that would turn a request into a dump is refused", async () => {
  await using routes = await open(rtRoute);
  assert.equal((await failure(routes.do("getroute", { rtmFamily: 2 }, { excl: true }), PolicyError)).attribute, "excl");
});

test("a batch keeps its place before a later request", async () => {
  await using routes = await open(rtRoute);
  await Promise.all([routes.batch([adding(1, 81)]), routes.do("delroute", route(1, 81))]);
  assert.deepEqual(ipJson("route show table 81"), []);
});

test("items sent together keep their outcomes beyond the default buffer", async () => {
  await using routes = await open(rtRoute, { onWarning() {} });
  await routes.do("newroute", route(269, 82), CREATE);
  const items = Array.from({ length: 270 }, (_, index) => adding(index, 82));
  const error = await failure(routes.batch(items, { together: true }), BatchError);
  assert.deepEqual([error.succeeded, error.failures.map(({ error }) => error.code)], [269, ["EEXIST"]]);
});

test("closing wakes a batch that waits for its source", async () => {
  const routes = await open(rtRoute);
  async function* stuck() {
    yield adding(1, 83);
    await new Promise(() => {});
  }
  const failed = failure(routes.batch(stuck()), UnansweredError);
  await until(() => ip("route show table all").includes("table 83 "), "the first item");
  await routes.close();
  const error = await failed;
  assert.deepEqual([error.code, error.applied.succeeded], ["CLOSED", 1]);
});

const NFTABLES = `${SHARED}/ynl-specs/nftables.yaml`;
testWith([NFTABLES], "no item of a transaction that was undone counts as a success", async () => {
  await using tables = await open(await loadSpec(NFTABLES));
  const transaction = [
    { op: "batch-begin", request: { resId: 10 } },
    { op: "newtable", request: { name: "t", nfgenFamily: 1 } },
    { op: "newchain", request: { table: "absent", name: "c", nfgenFamily: 1 } },
    { op: "batch-end", request: { resId: 10 } },
  ];
  const error = await failure(tables.batch(transaction, { together: true }), BatchError);
  assert.equal(error.succeeded, 0);
  assert.deepEqual(error.failures.map(({ error }) => error.code), [
    "ROLLED_BACK",
    "ROLLED_BACK",
    "ENOENT",
    "ROLLED_BACK",
  ]);
});

const KERNEL_RT_LINK = `${SHARED}/ynl-specs/rt-link.yaml`;
testWith([KERNEL_RT_LINK], "a very large link does not end a dump through the kernel's own spec", async () => {
  ip("link add large type veth peer name after");
  for (let index = 0; index < 400; index++) ip(`link property add dev large altname ${"x".repeat(118)}${index}`);
  await using links = await open(await loadSpec(KERNEL_RT_LINK));
  assert.ok((await links.dump("getlink").toArray()).some(({ ifname }) => ifname === "large"));
});

test.run();
