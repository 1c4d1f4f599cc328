import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PermissionError, PolicyError } from "../../runtime/base/errors.ts";
import { generateKeyPair } from "../../runtime/families/wireguard/index.ts";
import { tagManager } from "nlwasm/state";
import { openState } from "../../runtime/state/index.ts";
import { assert, failure, ROOT, temporaryFolder, test } from "../support/harness.ts";
import { addUplink, ip, ipJson } from "../support/kernel.ts";

const READER = { "obj:list": true, "obj:read": true };
const ALL = { ...READER, "obj:modify": true };
const NOT_V1 = { check: ({ fields, link }) => fields?.name !== "v1" && link?.name !== "v1" };
const denied = (action) => failure(action, PermissionError);
const mtuOf = (name) => ipJson(`link show ${name}`)[0].mtu;
const names = (links) => links.map(({ name }) => name).sort();

ip("link set lo up");
const index = addUplink();
ip("link property add dev v1 altname other");

test("a manager that says no stops every method", async () => {
  await using state = await openState();
  const snapshot = await state.snapshot();
  const view = state.guard(tagManager({}));
  for (
    const access of [
      () => view.routes.list(),
      () => view.links.get("v0"),
      () => view.related({ source: "local", index }),
      () => view.query("select 1"),
      () => view.watch(),
      () => view.settled(),
      () => view.waitFor(() => true),
      () => view.sources.list(),
      () => view.sources.add({ name: "again" }),
      () => view.sources.delete("local"),
      () => view.transaction(() => {}),
      () => view.apply({ links: [] }),
      () => view.report("links").toCsv(),
      () => view.snapshot(),
      () => view.restore(snapshot),
      () => view.close(),
      () => view.guard(tagManager(ALL)).links.list(),
    ]
  ) assert.equal((await denied(access)).code, "PERMISSION");
});

test("only true allows, a thrown error passes through, and each answer is audited", async () => {
  await using state = await openState();
  const log = [];
  const get = (check) => state.guard({ check }, { audit: ({ allowed }) => log.push(allowed) }).links.get("v0");
  for (const check of [() => 1, () => {}, () => Promise.resolve(true), () => Promise.reject(new Error("late"))]) {
    assert.equal((await denied(() => get(check))).tag, "obj:read");
  }
  await failure(() => get(() => JSON.parse("{")), SyntaxError);
  assert.equal(get(() => true).index, index);
  assert.deepEqual(log, [false, false, false, false, false, true, true]);
  await failure(() => tagManager({ "obj:write": true }), PolicyError);
  await failure(() => state.guard({}), PolicyError);
});

test("a hidden object is in no list, query, relation or snapshot", async () => {
  await using state = await openState();
  const view = state.guard(NOT_V1);
  const others = ipJson("link").map(({ ifname }) => ifname).filter((name) => name !== "v1").sort();
  assert.deepEqual(names(view.links.list()), others);
  assert.deepEqual(names(view.query("select name from links")), others);
  assert.deepEqual(names(await view.transaction((tx) => tx.links.list().toArray())), others);
  await denied(() => view.links.get("other"));
  await denied(() => view.related(state.links.get("v1")));
  await denied(view.snapshot());
  await denied(view.restore(await state.snapshot()));
  const related = state.guard({ check: ({ kind }) => kind !== "routes" }).related({ source: "local", index });
  assert.deepEqual([related.routes.length, related.addresses.length > 0], [0, true]);
});

test("an allowed snapshot is restored", async () => {
  await using state = await openState();
  const view = state.guard(tagManager(ALL));
  const snapshot = await view.snapshot();
  ip("link set v0 mtu 1290");
  await view.restore(snapshot);
  assert.equal(mtuOf("v0"), 1500);
});

test("changes skip what is hidden, and end with waitFor when the token expires", async () => {
  await using state = await openState();
  let isValid = true;
  const view = state.guard({ check: (object) => isValid && NOT_V1.check(object) });
  await using changes = await view.watch();
  ip("link set v1 alias hidden");
  ip("link set v0 alias shown");
  let change;
  do change = (await changes.next()).value; while (change.type !== "link");
  assert.equal(change.object.name, "v0");
  const waiting = denied(view.waitFor(() => false));
  isValid = false;
  ip("link set v0 alias later");
  await denied(changes.next());
  await waiting;
});

test("a denied step undoes the transaction, though it is caught and the token has expired", async () => {
  await using state = await openState();
  const tags = { ...ALL };
  await denied(
    state.guard(tagManager(tags)).transaction(async (tx) => {
      assert.equal(tx.raw, undefined);
      await tx.links.set("v0", { mtu: 1400 });
      assert.equal(mtuOf("v0"), 1400);
      const listing = tx.routes.list();
      for (const tag in tags) tags[tag] = false;
      await denied(listing.toArray());
    }),
  );
  assert.equal(mtuOf("v0"), 1500);
});

test("a link is judged however it is named, in each item too", async () => {
  await using state = await openState();
  const view = state.guard(NOT_V1);
  const hidden = state.links.get("v1");
  for (const link of ["other", hidden.index, { ...hidden, name: "v0" }]) {
    await denied(view.transaction((tx) => void tx.links.set(link, { mtu: 1300 })));
  }
  const routes = ["v0", "other"].map((link, place) => ({ to: `10.9.${place}.0/24`, link }));
  await denied(view.transaction((tx) => tx.routes.addMany(routes)));
  assert.deepEqual([mtuOf("v1"), ipJson("route show root 10.9.0.0/16")], [1500, []]);
  await view.transaction((tx) => tx.routes.addMany(routes.slice(0, 1)));
  assert.equal(ipJson("route show root 10.9.0.0/16").length, 1);
});

test("what was checked is what is used", async () => {
  await using state = await openState();
  let reads = 0;
  const change = {
    get mtu() {
      return reads++ === 0 ? 1450 : 9000;
    },
  };
  const view = state.guard({ check: ({ change }) => change === undefined || change.mtu === 1450 });
  await view.transaction((tx) => tx.links.set("v0", change));
  assert.equal(mtuOf("v0"), 1450);
});

test("keys reach neither the manager nor a reader", async () => {
  await using state = await openState();
  const { privateKey, publicKey } = generateKeyPair();
  let seen;
  const view = state.guard({ check: ({ change }) => (seen = change) === undefined });
  const change = { privateKey, peers: [{ publicKey, presharedKey: privateKey }] };
  await denied(view.transaction((tx) => tx.wireguard.set("v0", change)));
  assert.deepEqual(seen, { privateKey: "(hidden)", peers: [{ publicKey, presharedKey: "(hidden)" }] });
  await denied(state.guard(tagManager(READER)).snapshot({ secrets: true }));
});

test("the manual's service checks expiring tokens", async () => {
  using folder = temporaryFolder();
  const code = readFileSync(`${ROOT}docs/modules/state/authorization.md`, "utf8").match(/```js\n(.*?)```/s)[1];
  const path = `${folder.path}/service.mjs`;
  writeFileSync(path, code.replace(/(?<=from ")nlwasm[^"]*/g, (name) => import.meta.resolve(name)));
  await using state = await openState();
  let time = 0;
  const service = await (await import(pathToFileURL(path).href)).serve(state, () => time);
  const ask = async (token, method, url) => {
    const response = await fetch(service.url + url, { method, headers: { authorization: `Bearer ${token}` } });
    return { status: response.status, body: await response.json() };
  };
  try {
    const [reader, writer] = [READER, ALL].map((tags) => service.issue(Object.keys(tags), 1000));
    assert.ok(names((await ask(reader, "GET", "/links")).body).includes("v0"));
    assert.equal((await ask("unknown", "GET", "/links")).status, 403);
    assert.equal((await ask(writer, "PUT", "/links/v0/mtu/1350")).status, 200);
    assert.equal((await ask(reader, "PUT", "/links/v0/mtu/1300")).status, 403);
    time = 1000;
    assert.equal((await ask(writer, "PUT", "/links/v0/mtu/1300")).status, 403);
    assert.equal(mtuOf("v0"), 1350);
  } finally {
    await service.close();
  }
});

test.run();
