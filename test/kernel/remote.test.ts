// The relay and the remote transport, over real ssh and through a plain child process, with `ip -j` as the judge.

import { Buffer } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import { NetlinkError, NlwasmError, UnansweredError } from "nlwasm";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import {
  assert,
  failure,
  nlwasm,
  ROOT,
  scriptCommand,
  sleep,
  temporaryFolder,
  test,
  testWith,
  until,
} from "../support/harness.ts";
import { eventsUntil, hostAddress, ip, ipBatch, ipJson } from "../support/kernel.ts";
import { processesIn, signalProcessesIn, SSH_TOOLS, startRouter } from "../support/ssh.ts";

const RELAY = [...scriptCommand(`${ROOT}runtime/cli/nlwasm.js`), "relay"];
const FAR_RELAY = ["nsenter", "--net=/run/netns/far", ...RELAY];

const blackhole = (to: string) => ({ to, type: "blackhole" });
const blackholesIn = (namespace: string) => ipJson(`-n ${namespace} route show type blackhole`).map(({ dst }) => dst);
const linkNamesIn = (namespace: string) => ipJson(`-n ${namespace} link`).map(({ ifname }) => ifname);
const wan = () => ipJson("-n router link show wan")[0];

let router;

/** sshd changes to another user, which a namespace of one user does not have. */
const HAS_ONE_USER = /^ *0 +\d+ +1$/m.test(readFileSync("/proc/self/uid_map", "utf8"));

function testOverSsh(title: string, body: () => unknown) {
  if (HAS_ONE_USER && process.env.CI !== "true") return console.log(`SKIPPED over ssh, ${title}: sshd needs root`);
  testWith(SSH_TOOLS, `over ssh, ${title}`, async () => {
    router ??= await startRouter();
    ip("-n router route flush type blackhole");
    await body();
  });
}

test.before.each(() => void ip("netns add far"));
test.after.each(() => {
  signalProcessesIn("far", "SIGKILL");
  ip("netns del far");
});
test.after(() => router?.stop());

testOverSsh("links and routes are listed, changed and watched", async () => {
  await using transport = remote(router.relayCommand("admin"));
  await using net = await openRoute({ transport });
  assert.deepEqual((await net.links.list().toArray()).map(({ name }) => name), linkNamesIn("router"));

  await net.links.set("wan", { mtu: 1400 });
  await net.routes.add(blackhole("10.1.0.0/16"));
  assert.equal(wan().mtu, 1400);
  assert.deepEqual(blackholesIn("router"), ["10.1.0.0/16"]);
  assert.deepEqual(ipJson("route show type blackhole"), []);
  assert.equal((await failure(net.routes.add(blackhole("10.1.0.0/16")), NetlinkError)).code, "EEXIST");
  const routes = await net.routes.list({ family: "ipv4", table: "main" }).toArray();
  assert.deepEqual(routes.map(({ to }) => to), ipJson("-n router route").map(({ dst }) => dst));

  await using changes = await net.watch(["link", "route"], { signal: AbortSignal.timeout(10_000) });
  ipBatch(["link set wan mtu 1450", "route del blackhole 10.1.0.0/16"], "-n", "router");
  const seen = await eventsUntil(changes, ({ object }) => object?.to === "10.1.0.0/16");
  assert.ok(seen.some(({ object }) => object?.name === "wan" && object.mtu === 1450));
  assert.equal(seen.at(-1).action, "delete");
});

testOverSsh("a confirmed transaction stays, after its time is up and its connection is closed", async () => {
  {
    await using transport = remote(router.relayCommand("admin"));
    await using state = await openState({ sources: [{ name: "router", transport }] });
    await state.transaction((tx) => tx.routes.add(blackhole("10.2.0.0/16")), {
      confirm: () => true,
      confirmTimeoutMs: 2000,
    });
    await sleep(3000);
  }
  await until(() => processesIn("router").length === 1, "the relay to end");
  assert.deepEqual(blackholesIn("router"), ["10.2.0.0/16"]);
});

testOverSsh("--host lists and changes the other machine", () => {
  const output = (line: string) => {
    const { status, stdout, stderr } = nlwasm([...line.split(" "), "--host", "admin"], { env: router.env });
    assert.equal(status, 0, stderr);
    return stdout;
  };
  assert.deepEqual(JSON.parse(output("link --json")).map(({ name }) => name), linkNamesIn("router"));
  output(`ynl --family rt-link --do setlink --json {"ifi-index":${wan().ifindex},"mtu":1380}`);
  assert.equal(wan().mtu, 1380);
});

testOverSsh("a read-only forced command refuses changes, and serves a mirror", async () => {
  ip("-n router route add blackhole 10.4.0.0/16");
  ip("-n router link add spare type bridge");
  const { mtu } = wan();
  await using transport = remote(router.relayCommand("viewer"));
  await using net = await openRoute({ transport });
  const changes = [
    () => net.links.set("wan", { mtu: 1300 }),
    () => net.routes.add(blackhole("10.5.0.0/16")),
    () => net.routes.delete(blackhole("10.4.0.0/16")),
    () => net.namespaces.add("unwanted"),
    () => net.namespaces.delete("far"),
  ];
  for (const change of changes) assert.equal((await failure(change, NlwasmError)).code, "EPERM", String(change));
  await failure(net.routes.addMany(["10.6.0.0/16", "10.7.0.0/16"].map(blackhole)), NlwasmError);
  const { failures } = await failure(net.links.deleteMany(["wan", "spare"]), NlwasmError);
  assert.deepEqual(failures.map(({ error }) => error.code), ["EPERM", "EPERM"]);
  assert.deepEqual([wan().mtu, wan().group], [mtu, "default"]);
  ip("-n router link del spare");
  assert.deepEqual(blackholesIn("router"), ["10.4.0.0/16"]);
  assert.deepEqual(ipJson("netns list").map(({ name }) => name).sort(), ["far", "router"]);

  await using state = await openState({ sources: [{ name: "router", transport }] });
  await state.settled();
  ip("-n router route add blackhole 10.8.0.0/16");
  await state.settled();
  assert.deepEqual(state.routes.list({ type: "blackhole" }).map(({ to }) => to).sort(), blackholesIn("router"));
});

testOverSsh("the relay undoes a transaction that takes down its own link", async () => {
  ip("-n router route add 10.9.0.0/16 via 198.51.100.1");
  const routes = () => ipJson("-n router route").map(({ dst, gateway }) => `${dst} ${gateway}`).join();
  const before = routes();
  await using transport = remote(router.relayCommand("admin"), { silenceMs: 4000 });
  await using state = await openState({ sources: [{ name: "router", transport }] });
  const failed = failure(
    state.transaction(async (tx) => {
      await tx.routes.add(blackhole("10.10.0.0/16"));
      await tx.links.set("wan", { up: false });
    }, { confirm: () => true, confirmTimeoutMs: 1500 }),
    NlwasmError,
  );
  await until(() => !wan().flags.includes("UP"), "the link to go down");
  await until(() => wan().flags.includes("UP") && routes() === before, "the link and its routes to come back");
  await failed;
  ip("-n router route add blackhole 10.11.0.0/16");
  await until(() => state.routes.list({ to: "10.11.0.0/16" }).length > 0, "the mirror to follow again");
  assert.deepEqual(blackholesIn("router"), ["10.11.0.0/16"]);
});

test("a large batch and a large dump arrive whole, and closing leaves no process", async () => {
  const addresses = Array.from({ length: 20_000 }, (_, index) => hostAddress(index));
  await using transport = remote(FAR_RELAY);
  await using net = await openRoute({ transport });
  await net.routes.addMany(addresses.map(blackhole));
  assert.deepEqual(blackholesIn("far"), addresses);
  const listed = await net.routes.list({ type: "blackhole" }).toArray();
  assert.deepEqual(listed.map(({ to }) => to), addresses.map((address) => `${address}/32`));
  assert.notDeepEqual(processesIn("far"), []);
  await net.close();
  await transport.close();
  assert.deepEqual(processesIn("far"), []);
});

test("a killed relay rejects pending calls as unknown, and they are not sent again", async () => {
  await using transport = remote(FAR_RELAY);
  await using net = await openRoute({ transport });
  await net.routes.add(blackhole("10.1.0.0/16"));
  signalProcessesIn("far", "SIGSTOP");
  const pending = ["10.2.0.0/16", "10.3.0.0/16"].map((to) => failure(net.routes.add(blackhole(to)), UnansweredError));
  await sleep(100);
  signalProcessesIn("far", "SIGKILL");
  for (const { code, outcome } of await Promise.all(pending)) assert.deepEqual([code, outcome], ["LOST", "unknown"]);

  await using again = await openRoute({ transport });
  await again.routes.add(blackhole("10.4.0.0/16"));
  assert.deepEqual(blackholesIn("far"), ["10.1.0.0/16", "10.4.0.0/16"]);
});

test("a silent source delays no other, goes stale with its objects, and resynchronises", async () => {
  ip("-n far route add blackhole 10.1.0.0/16");
  await using transport = remote(FAR_RELAY, { silenceMs: 2000 });
  await using state = await openState({ sources: [{ name: "far", transport }, { name: "near" }] });
  const status = () => state.sources.list().find(({ name }) => name === "far").status;
  const mirrored = (source) => state.routes.list({ source, type: "blackhole" }).map(({ to }) => to);
  await state.settled();

  signalProcessesIn("far", "SIGSTOP");
  ipBatch(["route del blackhole 10.1.0.0/16", "route add blackhole 10.2.0.0/16"], "-n", "far");
  ip("route add blackhole 10.3.0.0/16");
  await state.settled({ source: "near" });
  ip("route del blackhole 10.3.0.0/16");
  assert.deepEqual([mirrored("near"), status()], [["10.3.0.0/16"], "live"]);

  await until(() => status() === "stale", "the source to go stale");
  assert.deepEqual(mirrored("far"), ["10.1.0.0/16"]);
  await until(() => status() === "live", "the source to come back");
  await state.settled();
  assert.deepEqual(mirrored("far"), ["10.2.0.0/16"]);

  await state.close();
  await transport.close();
  assert.deepEqual(processesIn("far"), [], "the relay that hung is gone too");
});

async function refusalOf(argv: string[]) {
  await using transport = remote(argv);
  return (await failure(openRoute({ transport }), NlwasmError)).message;
}

test("a command that is missing, fails or is no relay gives an error that says so", async () => {
  assert.match(await refusalOf(["no-such-relay"]), /no-such-relay/);
  assert.match(await refusalOf(["sh", "-c", "printf 'Permission %s' denied >&2; exit 255"]), /Permission denied/);
  const banner = await refusalOf([
    "sh",
    "-c",
    String.raw`printf 'Welcome %s\033[2J\n' aboard; exec "$@"`,
    "sh",
    ...RELAY,
  ]);
  assert.match(banner, /Welcome aboard/);
  assert.doesNotMatch(banner, /\p{Cc}/u);
});

test("the command's words reach it as they are, with no shell between", async () => {
  using folder = temporaryFolder();
  const word = "$HOME; 'a b' *";
  await refusalOf(["sh", "-c", 'printf %s "$1" > "$2"', "sh", word, `${folder.path}/word`]);
  assert.equal(readFileSync(`${folder.path}/word`, "utf8"), word);
});

test("either end refuses another version and an oversized frame", async () => {
  using folder = temporaryFolder();
  const oversized = Buffer.concat([Buffer.from("nlwasm-relay 1\n"), Buffer.from([1, 0, 0, 1, 1, 0, 0, 0, 1])]);
  for (const [input, cause] of [["nlwasm-relay 2\n", /version 2/], [oversized, /16777217 bytes is over the limit/]]) {
    const { status, stderr } = nlwasm(["relay"], { input });
    assert.match(stderr, cause);
    assert.equal(status, 1);
    writeFileSync(`${folder.path}/output`, input);
    assert.match(await refusalOf(["sh", "-c", 'cat "$1"; exec cat >/dev/null', "sh", `${folder.path}/output`]), cause);
  }
});

test.run();
