// The watchdog: an undo that runs when its program is killed or stopped, with `ip -j` as the judge.

import { dirname } from "node:path";
import process from "node:process";
import { NlwasmError, PolicyError, RollbackError } from "nlwasm";
import { openState } from "nlwasm/state";
import { record, replay } from "nlwasm/testing";
import { assert, failure, IS_BUN, IS_DENO, run, test, until } from "../support/harness.ts";
import { addUplink, ip, ipJson } from "../support/kernel.ts";
import { scriptOf, startProgram, watchdogsOf } from "../support/programs.ts";

const ROUTE = { to: "10.1.0.0/16", type: "blackhole" };
const addRoute = (tx) => tx.routes.add(ROUTE);
const blackholes = (options = "") => ipJson(`${options}route show type blackhole`).map(({ dst }) => dst);
const undone = (options?: string) => until(() => blackholes(options).length === 0, "the undo");
const block = (milliseconds: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** `pause` prints "waiting", and goes on at a line of input. */
function transactionScript(work: string, options: string, source = "", permissions?: string[]) {
  return scriptOf(
    `import process from "node:process";
    import { openState } from "nlwasm/state";
    const pause = () => new Promise((resolve) => (process.stdin.once("data", () => resolve(true)), console.log("waiting")));
    const state = await openState({ sources: [{ name: "here", ${source} }] });
    await state.transaction(async (tx) => {
      await tx.routes.add(${JSON.stringify(ROUTE)});
      ${work}
    }, { watchdog: true, ${options} }).then(() => console.log("kept"), (error) => console.log(error.code, error.message));
    process.exit();`,
    permissions,
  );
}

test.before.each(() => void ip("route flush type blackhole"));

for (const signal of ["SIGKILL", "SIGHUP", "SIGINT"]) {
  test(`${signal} to the program's process group rolls back at once`, async () => {
    using script = transactionScript("", "confirm: pause, confirmTimeoutMs: 600_000");
    using program = startProgram(script.command);
    await program.says(/waiting/);
    assert.deepEqual(blackholes(), [ROUTE.to]);
    program.signalGroup(signal);
    await undone();
  });
}

const STOPS = {
  "in confirm": ["", "confirm: pause, confirmTimeoutMs: 2000"],
  "after its last step": ["await pause();", "confirmTimeoutMs: 1000"],
  "between two steps": [
    `await pause(); await tx.routes.add({ to: "10.2.0.0/16", type: "blackhole" });`,
    "confirmTimeoutMs: 1000",
  ],
  "past its timeoutMs": ["await pause();", "confirmTimeoutMs: 600_000, timeoutMs: 5000"],
};
for (const [when, [work, options]] of Object.entries(STOPS)) {
  test(`a program that is stopped ${when} is rolled back, and hears so when it wakes`, async () => {
    using script = transactionScript(work, options);
    using program = startProgram(script.command);
    await program.says(/waiting/);
    program.signalGroup("SIGSTOP");
    assert.deepEqual(blackholes(), [ROUTE.to]);
    await undone();
    program.child.stdin.write("\n");
    program.signalGroup("SIGCONT");
    await program.ends();
    assert.match(program.output, /^(UNCONFIRMED|TIMEOUT) .* was rolled back$/m);
    assert.deepEqual(blackholes(), []);
  });
}

test("a program that wakes after its rollback leaves alone the same change that another has made since", async () => {
  using script = transactionScript("", "confirm: pause, confirmTimeoutMs: 2000");
  using program = startProgram(script.command);
  await program.says(/waiting/);
  program.signalGroup("SIGSTOP");
  await undone();
  ip(`route add blackhole ${ROUTE.to}`);
  program.signalGroup("SIGCONT");
  await program.ends();
  assert.match(program.output, /UNCONFIRMED/);
  assert.deepEqual(blackholes(), [ROUTE.to]);
});

test("the undo runs in the source's namespace, even if its name now leads to another", async () => {
  ip("netns add blue");
  using resident = startProgram(["nsenter", "--net=/run/netns/blue", "sh", "-c", "echo in; exec sleep 600"]);
  await resident.says(/in/);
  using script = transactionScript("", "confirm: pause", `netns: "blue"`);
  using program = startProgram(script.command);
  await program.says(/waiting/);
  ip(`netns attach first ${resident.child.pid}`);
  ip("netns del blue");
  ip("netns add blue");
  for (const options of ["", "-n blue "]) ip(`${options}route add blackhole ${ROUTE.to}`);
  assert.deepEqual(blackholes("-n first "), [ROUTE.to]);
  program.signalGroup("SIGKILL");
  await undone("-n first ");
  assert.deepEqual([blackholes(), blackholes("-n blue ")], [[ROUTE.to], [ROUTE.to]]);
});

test("a busy program is not taken for a stopped one, and its commit stays and leaves no process", async () => {
  await using state = await openState();
  await state.transaction(async (tx) => {
    await addRoute(tx);
    assert.equal(watchdogsOf(process.pid).length, 1);
    block(2500);
  }, { watchdog: true, confirmTimeoutMs: 1000 });
  assert.deepEqual(watchdogsOf(process.pid), []);
  assert.deepEqual(blackholes(), [ROUTE.to]);
});

test("a confirm that blocks past its time is rolled back meanwhile, and its yes is refused", async () => {
  await using state = await openState();
  const confirm = () => {
    for (let tries = 0; blackholes().length > 0; tries++, block(100)) assert.ok(tries < 300);
    return true;
  };
  const options = { watchdog: true, confirm, confirmTimeoutMs: 500 };
  const { code, message } = await failure(state.transaction(addRoute, options), NlwasmError);
  assert.equal(code, "UNCONFIRMED");
  assert.match(message, /watchdog.*rolled back/);
});

test("if the watchdog is killed, the program rolls back by itself", async () => {
  await using state = await openState();
  const confirm = () => new Promise(() => process.kill(watchdogsOf(process.pid)[0], "SIGKILL"));
  const error = await failure(state.transaction(addRoute, { watchdog: true, confirm }), NlwasmError);
  assert.deepEqual([error.code, error.outcome], ["LOST", "rolled-back"]);
  assert.match(error.message, /watchdog is gone.*rolled back/);
  assert.deepEqual(blackholes(), []);
});

test("what the watchdog could not undo is a RollbackError", async () => {
  addUplink();
  ip("route add 10.5.0.0/16 via 192.0.2.2");
  await using state = await openState();
  const confirm = () => (ip("address flush dev v0"), false);
  const deleting = state.transaction((tx) => tx.routes.delete({ to: "10.5.0.0/16" }), { watchdog: true, confirm });
  const { cause, remaining } = await failure(deleting, RollbackError);
  assert.equal(cause.code, "UNCONFIRMED");
  assert.match(JSON.stringify(remaining), /10\.5\.0\.0\/16/);
});

test("a transport with no kernel behind it has no watchdog, and nothing is run", async () => {
  const recorder = record();
  await (await openState({ sources: [{ name: "real", transport: recorder, kinds: ["links"] }] })).close();
  const transport = replay(await recorder.save());
  await using state = await openState({ sources: [{ name: "fake", transport, kinds: ["links"] }] });
  const error = await failure(state.transaction(() => assert.fail("it ran"), { watchdog: true }), NlwasmError);
  assert.equal(error.code, "NO_WATCHDOG");
  for (const name of ["watchdog", "requireUndo"]) {
    assert.equal((await failure(state.transaction(() => {}, { [name]: "yes" }), PolicyError)).attribute, name);
  }
});

if (IS_DENO) {
  test("Deno needs leave to run a program, and no more than the manual says", () => {
    const outputWith = (...permissions: string[]) => {
      using script = transactionScript("", "", "", permissions);
      return run(script.command[0], script.command.slice(1));
    };
    assert.match(outputWith("--allow-ffi"), /^NO_WATCHDOG .*--allow-run/);
    assert.deepEqual(blackholes(), []);
    assert.match(outputWith("--allow-ffi", "--allow-run", "--allow-env"), /^kept/);
  });
} else if (IS_BUN) {
  test("a compiled program is refused a watchdog, rather than started twice", () => {
    using script = transactionScript("", "");
    run(process.execPath, ["build", "--compile", script.path, "--outfile", `${script.path}.bin`], {
      cwd: dirname(script.path),
    });
    assert.match(run(`${script.path}.bin`, []), /^NO_WATCHDOG .*compiled or bundled/);
    assert.deepEqual(blackholes(), []);
  });
}

test.run();
