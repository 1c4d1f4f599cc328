// The undo that a relay holds: when the relay is lost, when records are large, and between this version and the release.

import { spawnSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { NlwasmError, UnansweredError } from "nlwasm";
import { remote } from "nlwasm/remote";
import { openRoute } from "nlwasm/route";
import { openState } from "nlwasm/state";
import {
  Frame,
  FrameReader,
  GREETING,
  jsonFrame,
  jsonOf,
  MOST_FRAME_BYTES,
} from "../../runtime/transport/remote/frames.ts";
import { enter, transportOf } from "../../runtime/transport/transport.ts";
import {
  assert,
  failure,
  IS_NODE,
  nlwasm,
  ROOT,
  run,
  scriptCommand,
  temporaryFolder,
  test,
} from "../support/harness.ts";
import { ip, ipJson } from "../support/kernel.ts";
import { NLWASM, scriptOf } from "../support/programs.ts";
import { signalProcessesIn } from "../support/ssh.ts";

const RELEASE = "38c48f5";
const IN_FAR = ["nsenter", "--net=/run/netns/far"];
const FAR_RELAY = [...IN_FAR, ...NLWASM, "relay"];
const LEASE = { silenceMs: 600_000, limitMs: 600_000 };

const blackhole = (to: string) => ({ to, type: "blackhole" });
const addRoute = (tx) => tx.routes.add(blackhole("10.1.0.0/16"));
const blackholes = () => ipJson("-n far route show type blackhole").map(({ dst }) => dst);

test.before.each(() => void ip("netns add far"));
test.after.each(() => {
  signalProcessesIn("far", "SIGKILL");
  ip("netns del far");
});

const ANSWERS = {
  yes: () => true,
  no: () => false,
  "an error": () => Promise.reject(new Error("no ping")),
  nothing: () => new Promise(() => {}),
};
for (const [name, answer] of Object.entries(ANSWERS)) {
  test(`a relay that is killed during a confirm that gives ${name} leaves the outcome unknown`, async () => {
    await using transport = remote(FAR_RELAY);
    await using state = await openState({ sources: [{ name: "far", transport }] });
    const confirm = () => (signalProcessesIn("far", "SIGKILL"), answer());
    const error = await failure(state.transaction(addRoute, { confirm, watchdog: true }), UnansweredError);
    assert.deepEqual([error.code, error.outcome], ["LOST", "unknown"]);
    assert.doesNotMatch(error.message, /rolled back|nothing was sent/);
    assert.deepEqual(blackholes(), ["10.1.0.0/16"]);
  });
}

/** A relay whose undo gives back the records, and how often it has run. */
const echoingRelay = () =>
  scriptOf(`import { serveRelay } from "${ROOT}runtime/transport/remote/relay/serve.ts";
    let runs = 0;
    await serveRelay(false, { undo: async (_, records) => ({ remaining: [++runs, ...records].join("|") }) });`);

test("a record and a result that are larger than a frame arrive whole", async () => {
  using script = echoingRelay();
  await using transport = remote(script.command);
  const { host: { undoKeeper } } = await enter(transport, undefined);
  // Some pieces end in the middle of a character.
  const large = '"\u{1f600}'.repeat(MOST_FRAME_BYTES / 3);
  await undoKeeper.hold(0, "replaced", LEASE);
  await undoKeeper.hold(1, "small", LEASE);
  await undoKeeper.hold(0, large, LEASE);
  assert.ok(await undoKeeper.undo() === `1|${large}|small`);
});

test("after its undo a relay refuses a new step, and undoes again only for one that was under way", async () => {
  using script = echoingRelay();
  await using transport = remote(script.command);
  const { host: { undoKeeper } } = await enter(transport, undefined);
  await undoKeeper.hold(0, "sending", LEASE);
  assert.equal(await undoKeeper.undo(), "1|sending");
  assert.equal((await failure(undoKeeper.hold(1, "new", LEASE), NlwasmError)).code, "UNCONFIRMED");
  assert.equal(await undoKeeper.undo(), "1|sending");
  await failure(undoKeeper.hold(0, "sent", LEASE), NlwasmError);
  assert.equal(await undoKeeper.undo(), "2|sent");
});

test("a step that reaches the relay after its undo is not passed on to the kernel", async () => {
  await using transport = remote(FAR_RELAY);
  const namespace = await enter(transport, undefined);
  await using net = await openRoute({ transport: transportOf(() => Promise.resolve(namespace)) });
  await net.routes.add(blackhole("10.1.0.0/16"));
  await namespace.host.undoKeeper.undo();
  await failure(net.routes.add(blackhole("10.2.0.0/16")), NlwasmError);
  assert.deepEqual(blackholes(), ["10.1.0.0/16"]);
});

test("a read-only relay serves a plan and an apply with no steps, and refuses a step", async () => {
  await using transport = remote([...FAR_RELAY, "--read-only"]);
  await using state = await openState({ sources: [{ name: "far", transport }] });
  const wanted = { routes: [blackhole("10.1.0.0/16")] };
  assert.equal((await state.plan(wanted)).length, 1);
  assert.deepEqual(await state.apply({}), []);
  assert.equal((await failure(state.apply(wanted), NlwasmError)).code, "EPERM");
  assert.deepEqual(blackholes(), []);
});

test("the released call that holds an undo is answered with the advice to upgrade", () => {
  const input = Uint8Array.from([...GREETING, ...jsonFrame(Frame.call, 1, ["hold", 1, 0, "{}", 1000])]);
  const { stdout } = nlwasm(["relay"], { input, encoding: "buffer" });
  const [[type, , payload]] = new FrameReader().read(stdout);
  assert.equal(type, Frame.failure);
  assert.match(jsonOf(payload).message, /upgrade nlwasm/);
});

let release;
test.after(() => release?.[Symbol.dispose]());

/** `body` is given the command that runs a script of the released sources. */
function testWithRelease(title: string, body: (commandOf: (script: string) => string[]) => unknown) {
  if (spawnSync("git", ["cat-file", "-e", RELEASE], { cwd: ROOT }).status !== 0) {
    return console.log(`SKIPPED ${title}: this checkout lacks the released commit`);
  }
  test(title, () => {
    if (!release) {
      release = temporaryFolder();
      run("sh", ["-c", `git archive ${RELEASE} | tar -x -C "$0"`, release.path], { cwd: ROOT });
      symlinkSync(`${ROOT}node_modules`, `${release.path}/node_modules`);
    }
    // The released version does not run on Node.
    if (IS_NODE) return body((script) => [`${ROOT}node_modules/.bin/bun`, `${release.path}/${script}`]);
    const inRelease = (word: string) => word === `${ROOT}deno.json` ? `${release.path}/deno.json` : word;
    return body((script) => scriptCommand(`${release.path}/${script}`).map(inRelease));
  });
}

testWithRelease("through a released relay, a transaction warns and is undone from this side", async (commandOf) => {
  await using transport = remote([...IN_FAR, ...commandOf("runtime/cli/nlwasm.js"), "relay"]);
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  await using state = await openState({ sources: [{ name: "far", transport, onWarning }] });
  await using net = await openRoute({ transport });
  await net.routes.add(blackhole("10.2.0.0/16"));
  assert.deepEqual([await state.plan({}), warnings], [[], []]);

  assert.equal((await failure(state.transaction(addRoute, { watchdog: true }), NlwasmError)).code, "NO_WATCHDOG");
  assert.equal((await failure(state.transaction(addRoute, { confirm: () => false }), NlwasmError)).code, "UNCONFIRMED");
  assert.deepEqual(blackholes(), ["10.2.0.0/16"]);
  assert.match(warnings.join("\n"), /^the relay is of another version.*upgrade.*$/);
  await state.apply({ routes: [blackhole("10.3.0.0/16")] });
  assert.deepEqual(blackholes(), ["10.2.0.0/16", "10.3.0.0/16"]);
});

testWithRelease("a released client reads and writes, and is told to upgrade before its first step", (commandOf) => {
  const [program, ...args] = commandOf("client.mjs");
  writeFileSync(
    args.at(-1),
    `import { remote } from "nlwasm/remote";
    import { openRoute } from "nlwasm/route";
    import { openState } from "nlwasm/state";
    await using transport = remote(${JSON.stringify(FAR_RELAY)});
    await using net = await openRoute({ transport });
    await net.routes.add({ to: "10.2.0.0/16", type: "blackhole" });
    await using state = await openState({ sources: [{ name: "far", transport }] });
    await state.settled();
    console.log(state.routes.get({ type: "blackhole" }).to);
    await state.transaction((tx) => tx.routes.delete({ to: "10.2.0.0/16" })).catch((error) => console.log(error.message));`,
  );
  assert.match(run(program, args), /^10\.2\.0\.0\/16\n.*upgrade nlwasm/);
  assert.deepEqual(blackholes(), ["10.2.0.0/16"]);
});

test.run();
