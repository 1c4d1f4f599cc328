// How the command finds a runtime, and what it says on one that is too old.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import process from "node:process";
import { assert, ROOT, temporaryFolder, test, testWith } from "../support/harness.ts";
import { folderWithOnly, NODE } from "./path.ts";

const { version, engines } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
const folder = temporaryFolder();
test.after(() => folder[Symbol.dispose]());

const cwd = `${folder.path}/a folder's name`;
const command = `${cwd}/nlwasm`;
mkdirSync(cwd);
symlinkSync(`${ROOT}runtime/cli/nlwasm.js`, command);

const optionsWith = (...runtimes) => ({
  cwd,
  env: { PATH: folderWithOnly(folder.path, runtimes), HOME: folder.path },
  encoding: "utf8",
  timeout: 60_000,
});

for (const [way, ...start] of [["by itself"], ["by busybox", "/usr/bin/busybox", "sh"], ["by Node", NODE]]) {
  const [program, ...first] = [...start, command];

  for (const runtime of ["bun", "deno"]) {
    testWith([program], `started ${way} with only ${runtime}, it passes on arguments and the exit status`, () => {
      const nlwasm = (...args) => spawnSync(program, [...first, ...args], optionsWith(runtime));
      assert.match(nlwasm("link", "lo").stdout, /^lo /m);
      const { status, stdout, stderr } = nlwasm("--version");
      assert.deepEqual([status, stdout, stderr], [0, `nlwasm ${version}\n`, ""]);
      const wrong = nlwasm("$HOME  *");
      assert.deepEqual([wrong.status, wrong.stderr.split("\n")[0]], [2, 'nlwasm: unknown command "$HOME  *"']);
    });

    testWith([program], `started ${way} with only ${runtime}, signals pass both ways`, async () => {
      const child = spawn(program, [...first, "relay"], { ...optionsWith(runtime), killSignal: "SIGKILL" });
      // The relay's greeting shows that the runtime is up, and a signal that reaches the relay ends it with status 0.
      await once(child.stdout, "data");
      // After `child.kill`, Deno reports that signal however the child ended.
      process.kill(child.pid, "SIGTERM");
      assert.deepEqual(await once(child, "close"), [0, null]);

      const options = optionsWith(runtime);
      writeFileSync(`${options.env.PATH}/ssh`, "#!/bin/sh\nkill -HUP $PPID\nread -r line\n", { mode: 0o755 });
      assert.equal(spawnSync(program, [...first, "link", "--host", "localhost"], options).signal, "SIGHUP");
    });
  }

  testWith([program], `started ${way} with no runtime, it says what it needs`, () => {
    // Through a shell, as the command would use a Deno that started it.
    const { status, stdout, stderr } = spawnSync(
      "/bin/sh",
      ["-c", '"$@"; exit', "sh", program, ...first],
      optionsWith(),
    );
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, /^nlwasm: this command needs Bun, Deno or Node 26 .*\n$/);
  });
}

/** A folder whose `node` claims this version. */
function pathWithNode(version: string): string {
  const path = folderWithOnly(folder.path, []);
  const claim = `Object.defineProperty(process, "versions", { value: { ...process.versions, node: "${version}" } });`;
  writeFileSync(`${path}/claim.cjs`, claim);
  writeFileSync(`${path}/node`, `#!/bin/sh\nexec '${NODE}' --require '${path}/claim.cjs' "$@"\n`, { mode: 0o755 });
  return path;
}

test("with only an old Node, the command says one sentence, however it is started", () => {
  const PATH = pathWithNode("26.8.2");
  const sentence = `nlwasm: Node 26.8.2 is too old; upgrade to ${
    engines.node.slice(2)
  } or later, or install Bun or Deno.\n`;
  for (const start of [[command], ["node", command]]) {
    const options = { ...optionsWith(), env: { PATH } };
    const { status, stdout, stderr } = spawnSync("/bin/sh", ["-c", '"$@"; exit', "sh", ...start], options);
    assert.deepEqual([status, stdout, stderr], [1, "", sentence]);
  }
});

test("Bun obeys neither a .env nor a bunfig.toml of the current folder", () => {
  using project = temporaryFolder();
  writeFileSync(`${project.path}/bunfig.toml`, 'preload = ["./preload.js"]');
  writeFileSync(`${project.path}/preload.js`, 'console.log("preloaded");');
  writeFileSync(`${project.path}/.env`, "FROM_FILE=loaded");
  const options = { ...optionsWith("bun"), cwd: project.path };
  // `--host` runs ssh, which shows the environment that the command has.
  writeFileSync(`${options.env.PATH}/ssh`, '#!/bin/sh\necho "$FROM_FILE" >seen\n', { mode: 0o755 });
  const obeyed = (program, ...first) => [
    spawnSync(program, [...first, "link", "--host", "localhost"], options).stdout,
    readFileSync(`${project.path}/seen`, "utf8"),
  ];
  assert.deepEqual(obeyed("bun", command), ["preloaded\n", "loaded\n"]);
  assert.deepEqual(obeyed(command), ["", "\n"]);
});

/** Runs `code` on a runtime that claims this version and lacks what `remove` deletes. Gives all that it prints. */
function onVersion(runtime, claimed, remove, code) {
  const script = `${folder.path}/old.js`;
  writeFileSync(
    script,
    `Object.defineProperty(process, "versions", { value: { ...process.versions, ${runtime}: "${claimed}" } });
    ${remove};
    const load = (path) => import(${JSON.stringify(`${ROOT}runtime/`)} + path);
    try { ${code} } catch (error) { console.log(error.code, error.message); }`,
  );
  const flags = runtime === "deno" ? ["run", "--allow-all", "--config", `${ROOT}deno.json`] : [];
  const { stdout, stderr } = spawnSync(runtime, [...flags, script], optionsWith(runtime));
  return stdout + stderr;
}

const NO_BUILTINS = "process.getBuiltinModule = undefined";
const NO_SQLITE = `const real = process.getBuiltinModule;
  process.getBuiltinModule = (name) => name === "node:sqlite" ? undefined : real(name)`;
const NO_ARRAYS = `const { DatabaseSync } = process.getBuiltinModule("node:sqlite");
  const { prepare } = DatabaseSync.prototype;
  DatabaseSync.prototype.prepare = function (sql) {
    return Object.defineProperty(prepare.call(this, sql), "setReturnArrays", { value: undefined });
  }`;
const OPEN_ROUTE = 'await (await (await load("families/route/index.ts")).openRoute()).close(); console.log("opened")';
const OPEN_STATE = 'await (await (await load("state/index.ts")).openState()).close(); console.log("opened")';
const commandWith = (...args) => `process.argv = ["", "", ...${JSON.stringify(args)}]; await load("cli/main.ts")`;

for (
  const [name, old, lack, later] of [["Bun", "1.3.14", NO_SQLITE, "1.10.0"], ["Deno", "2.7.9", NO_ARRAYS, "2.10.0"]]
) {
  const runtime = name.toLowerCase();
  const oldest = engines[runtime].replace(">=", "");
  const sentence = `${name} ${old} is too old; upgrade to ${oldest} or later\n`;

  test(`an old ${name} is named where it fails, by the library and by the command`, () => {
    assert.equal(onVersion(runtime, old, lack, OPEN_STATE), `UNSUPPORTED ${sentence}`);
    assert.equal(onVersion(runtime, old, lack, commandWith("state", "query", "select 1")), `nlwasm: ${sentence}`);
    assert.equal(onVersion(runtime, old, "Map.groupBy = undefined", commandWith()), `nlwasm: ${sentence}`);
  });

  test(`an old ${name} runs what it can, and is not blamed for other errors`, () => {
    assert.equal(onVersion(runtime, old, lack, OPEN_ROUTE), "opened\n");
    assert.match(onVersion(runtime, old, lack, commandWith("decode", "absent")), /^nlwasm: .*absent/);
  });

  test(`${name} is not called old from the version in engines on`, () => {
    for (const claimed of [oldest, later]) assert.match(onVersion(runtime, claimed, lack, OPEN_STATE), /^DATABASE /);
  });
}

test("a Bun that is too old to open a socket is named", () => {
  assert.match(onVersion("bun", "1.2.0", NO_BUILTINS, OPEN_ROUTE), /^UNSUPPORTED Bun 1\.2\.0 is too old/);
});

test.run();
