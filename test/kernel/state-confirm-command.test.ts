// `nlwasm state apply --confirm`, with and without --detach, with `ip -j` as the judge.
// Slow: a whole run gives it one runtime.

import { chmodSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import process from "node:process";
import { formatSteps } from "../../runtime/cli/commands/state/steps.ts";
import {
  assert,
  IS_DENO,
  nlwasm,
  ROOT,
  run,
  scriptCommand,
  temporaryFolder,
  test,
  testWith,
  until,
} from "../support/harness.ts";
import { ip, ipJson } from "../support/kernel.ts";
import { NLWASM, startProgram } from "../support/programs.ts";
import { processesIn, signalProcessesIn, SSH_TOOLS, startRouter } from "../support/ssh.ts";

const PENDING = "/run/nlwasm-pending";
const IN_LAB = ["nsenter", "--net=/run/netns/lab"];
const folder = temporaryFolder();
const FILE = `${folder.path}/net.yaml`;
writeFileSync(FILE, "routes: [{ to: 10.1.0.0/16, type: blackhole }]");

const isApplied = (netns = "lab") => ipJson(`-n ${netns} route show type blackhole`).length > 0;
const noneLeft = () => until(() => processesIn("lab").length === 0, "the watchdog to end");
const startInLab = (line: string, command = NLWASM) =>
  startProgram([...IN_LAB, ...command, "state", ...line.split(" ")]);

async function inLab(line: string, status = 0) {
  using program = startInLab(line);
  assert.equal(await program.ends(), status, program.output);
  return program.output;
}
const detach = (seconds = 600) => inLab(`apply ${FILE} --confirm ${seconds} --detach`);

test.before.each(() => void ip("netns add lab"));
test.after.each(() => {
  signalProcessesIn("lab", "SIGKILL");
  ip("netns del lab");
});
test.after(folder[Symbol.dispose]);

test("--confirm rolls back when the command is killed", async () => {
  using program = startInLab(`apply ${FILE} --confirm 600`);
  await program.says(/Keep these changes/);
  assert.ok(isApplied());
  program.signalGroup("SIGKILL");
  await noneLeft();
  assert.ok(!isApplied());
});

test("--confirm rolls back while the command is stopped, and a late yes fails", async () => {
  using program = startInLab(`apply ${FILE} --confirm 2`);
  await program.says(/Keep these changes/);
  program.signalGroup("SIGSTOP");
  await until(() => !isApplied(), "the undo");
  program.child.stdin.write("yes\n");
  program.signalGroup("SIGCONT");
  assert.equal(await program.ends(), 1);
  assert.match(program.output, /was rolled back/);
  assert.ok(!isApplied());
});

if (IS_DENO) {
  test("where no watchdog can start, --confirm warns and --detach refuses", async () => {
    const command = scriptCommand(`${ROOT}runtime/cli/nlwasm.js`, ["--allow-ffi", "--allow-read", "--allow-env"]);
    using detaching = startInLab(`apply ${FILE} --confirm 600 --detach`, command);
    assert.equal(await detaching.ends(), 1);
    assert.match(detaching.output, /no watchdog can start/);
    assert.ok(!isApplied());
    using asking = startInLab(`apply ${FILE} --confirm 600`, command);
    await asking.says(/warning: no watchdog can start.*changes will stay[^]*Keep these changes/);
    asking.child.stdin.write("yes\n");
    assert.deepEqual([await asking.ends(), isApplied()], [0, true]);
  });
}

test("detached changes stay once they are confirmed, by any way to their namespace and from no other", async () => {
  assert.match(await inLab("confirm", 1), /nothing is waiting to be confirmed in this namespace\n/);
  assert.match(await detach(), /^\+ route .*10\.1\.0\.0[^]*nlwasm state confirm/m);
  assert.equal(statSync(PENDING).mode & 0o777, 0o700);
  assert.match(nlwasm(["state", "rollback"]).stderr, /nothing is waiting/);
  assert.equal(nlwasm(["state", "confirm", "--netns", "lab"]).stdout, "Confirmed.\n");
  await noneLeft();
  assert.match(await inLab("rollback", 1), /were confirmed at 2/);
  assert.ok(isApplied());
  assert.match(await detach(), /nothing to confirm/);
  await noneLeft();
});

test("another apply waits for detached changes, which rollback undoes", async () => {
  await detach();
  signalProcessesIn("lab", "SIGHUP");
  using next = startInLab(`apply ${FILE} --confirm 600 --detach --require-undo`);
  await next.says(/waiting for another apply/);
  assert.equal(await inLab("rollback"), "Rolled back.\n");
  assert.equal(await next.ends(), 0);
  assert.match(next.output, /^\+ route/m);
  await inLab("rollback");
  assert.ok(!isApplied());
  await noneLeft();
});

for (const cause of ["their time is up", "the watchdog gets SIGTERM"]) {
  test(`detached changes are rolled back when ${cause}, and confirm then says so`, async () => {
    await detach(cause.includes("time") ? 1 : 600);
    if (cause.includes("SIGTERM")) signalProcessesIn("lab", "SIGTERM");
    await noneLeft();
    assert.ok(!isApplied());
    assert.match(await inLab("confirm", 1), /were rolled back at 2/);
  });
}

test("a killed watchdog is reported, and hinders no later apply", async () => {
  await detach();
  signalProcessesIn("lab", "SIGKILL");
  await noneLeft();
  assert.match(await inLab("rollback", 1), /was killed, so they were neither confirmed nor rolled back/);
  ip("-n lab route flush type blackhole");
  await detach();
  await inLab("confirm");
});

test("a rollback that fails is reported then and afterwards", async () => {
  ip("-n lab link add v0 up type veth peer name v1");
  ip("-n lab address add 192.0.2.1/24 dev v0");
  ip("-n lab route add 10.5.0.0/16 via 192.0.2.2 proto 201");
  await detach();
  ip("-n lab address flush dev v0");
  assert.match(await inLab("rollback", 1), /could not all be rolled back: /);
  await noneLeft();
  assert.match(await inLab("confirm", 1), /could not all be rolled back at 2/);
});

test("a folder that others can open is not used", async () => {
  rmSync(PENDING, { recursive: true, force: true });
  mkdirSync(PENDING);
  chmodSync(PENDING, 0o777);
  // The other folder is in the machine's own /tmp, so it is only covered.
  const made = mkdirSync("/tmp/nlwasm-pending-0", { recursive: true, mode: 0o700 });
  using _made = { [Symbol.dispose]: () => made && rmdirSync(made) };
  const script = 'mount -t tmpfs -o mode=777 none /tmp/nlwasm-pending-0 && exec "$@"';
  using program = startInLab(`apply ${FILE} --confirm 600 --detach`, [
    "unshare",
    "-m",
    "sh",
    "-c",
    script,
    "sh",
    ...NLWASM,
  ]);
  assert.equal(await program.ends(), 1);
  assert.match(program.output, /only this user can open.*rolled back/);
  assert.deepEqual([isApplied(), readdirSync(PENDING)], [false, []]);
  rmSync(PENDING, { recursive: true });
});

test("--detach needs --confirm, and takes its file from standard input", async () => {
  assert.match(await inLab(`apply ${FILE} --detach`, 2), /--detach needs --confirm/);
  const args = [...IN_LAB.slice(1), ...NLWASM, ..."state apply - --confirm 600 --detach --json".split(" ")];
  assert.equal(JSON.parse(run("nsenter", args, { input: readFileSync(FILE) })).length, 1);
  await inLab("rollback");
});

// sshd changes to another user, which a namespace of one user does not have.
if (/^ *0 +\d+ +1$/m.test(readFileSync("/proc/self/uid_map", "utf8")) && process.env.CI !== "true") {
  console.log("SKIPPED --detach over ssh: sshd needs root");
} else {
  testWith(SSH_TOOLS, "with --host, the relay keeps detached changes until a new login ends them", async () => {
    const router = await startRouter();
    using _router = { [Symbol.dispose]: router.stop };
    const state = (line: string, host = "admin") =>
      nlwasm(["state", ...line.split(" "), "--host", host], { env: router.env });
    for (const verdict of ["rollback", "confirm"]) {
      assert.equal(state(`apply ${FILE} --confirm 600 --detach`).status, 0);
      assert.match(state(verdict, "viewer").stderr, /read-only/);
      assert.ok(isApplied("router"));
      const { status, stderr } = state(verdict);
      assert.equal(status, 0, stderr);
      await until(() => processesIn("router").length === 1, "the relays to end");
      assert.equal(isApplied("router"), verdict === "confirm");
    }
  });
}

test("a step is printed with what it replaces and what is lost with it", () => {
  const address = { link: "v0", address: "192.0.2.1/24" };
  const loses = [
    { type: "route", object: { to: "10.1.0.0/16", protocol: "bgp", onLink: false } },
    { type: "link", object: { name: "a\x1b[2J" }, irreversible: true },
  ];
  assert.deepEqual(
    formatSteps([
      { type: "link", action: "delete", object: { name: "v1" }, loses },
      { type: "address", action: "replace", object: { ...address, metric: 2 }, before: { ...address, metric: 1 } },
      { type: "rule", action: "add", object: { priority: 32765, table: 7, protocol: 201 } },
    ], false).split("\n"),
    [
      "- link name=v1",
      "    loses route to=10.1.0.0/16 protocol=bgp",
      '    loses link name="a\\u001b[2J"  (cannot be undone)',
      "~ address link=v0 address=192.0.2.1/24 metric=2  (was link=v0 address=192.0.2.1/24 metric=1)",
      "+ rule priority=32765 table=7",
      "",
    ],
  );
});

test.run();
