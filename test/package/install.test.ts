// The package as users get it, from what the working tree holds now.

import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import process from "node:process";
import { assert, ROOT, run, temporaryFolder, test } from "../support/harness.ts";
import { checkGuidesBundle } from "./bundle.ts";
import { copyWorkingTree } from "./pack.js";
import { folderWithOnly, NODE } from "./path.ts";

const DUMP = `import { open } from "nlwasm";
import rtLink from "nlwasm/specs/rt-link";
await using links = await open(rtLink);
await using events = await links.subscribe("rtnlgrp-link");
console.log((await links.dump("getlink").toArray())[0].ifname);
`;

const MODULES = Object.keys(JSON.parse(readFileSync(`${ROOT}deno.json`, "utf8")).exports).map((name) =>
  `nlwasm${name.slice(1)}`
);
/** Goes through every layer, as the other tests run the sources and not what is built from them. */
const TOUR = `${MODULES.map((name, index) => `import * as module${index} from "${name}";`).join("\n")}
import { openRoute } from "nlwasm/route";
import { loadSpec } from "nlwasm/spec";
import { openState } from "nlwasm/state";
import { openTc } from "nlwasm/tc";
import { record } from "nlwasm/testing";
await using net = await openRoute({ transport: record() });
await using tc = await openTc();
await using state = await openState();
const error = await net.links.get("absent").catch((error) => error);
console.log(JSON.stringify([
  [${MODULES.map((_, index) => `module${index}`)}].map((module) => Object.keys(module)),
  error instanceof module0.NetlinkError && error.name,
  Array.isArray(await tc.qdiscs.list().toArray()),
  state.links.get(1).name,
  (await loadSpec("node_modules/nlwasm/specs/nlctrl.yaml")).name,
]));
`;
/** The transaction has no steps, as this runs in the machine's own namespace. */
const WATCHDOG = `import { openState } from "nlwasm/state";
await using state = await openState();
console.log(await state.transaction(() => "started", { watchdog: true }));
`;
const EXPORTS = await Promise.all(MODULES.map(async (name) => Object.keys(await import(name)).sort()));

const folder = temporaryFolder();
const repository = `${folder.path}/repository`;
const [bun, deno] = ["bun", "deno"].map((name) => `${ROOT}node_modules/.bin/${name}`);
// One of jco's dependencies takes the name in .bin.
const tsc = `${ROOT}node_modules/typescript/bin/tsc`;

test.before(() => {
  copyWorkingTree(repository);
  const git = (...args) =>
    run("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], { cwd: repository });
  git("init", "--quiet");
  git("add", "--all");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot");
});
test.after(() => folder[Symbol.dispose]());

function checkTour(cwd: string, command: string, ...flags: string[]) {
  const [names, ...results] = JSON.parse(run(command, [...flags, "tour.js"], { cwd }));
  assert.deepEqual([names.map((some) => some.sort()), ...results], [EXPORTS, "NetlinkError", true, "lo", "nlctrl"]);
}

function install(name: string, [command, ...args]: string[]) {
  const cwd = `${folder.path}/${name}`;
  mkdirSync(cwd);
  writeFileSync(`${cwd}/package.json`, '{ "type": "module" }');
  writeFileSync(`${cwd}/dump.ts`, DUMP);
  writeFileSync(`${cwd}/tour.js`, TOUR);
  writeFileSync(`${cwd}/watchdog.js`, WATCHDOG);
  copyFileSync(`${ROOT}test/fixtures/typed-use.ts`, `${cwd}/typed-use.ts`);
  run(command, args, { cwd });
  checkTour(cwd, bun);
  assert.equal(run(bun, ["watchdog.js"], { cwd }), "started\n");
  assert.equal(run(bun, ["dump.ts"], { cwd }), "lo\n");
  assert.match(run(bun, ["node_modules/.bin/nlwasm"], { cwd }), /^lo /m);
  run(bun, ["build", "--compile", "dump.ts", "--outfile", "single"], { cwd });
  assert.equal(run(`${cwd}/single`, [], { cwd: "/" }), "lo\n");
  return cwd;
}

function checkBuilt(cwd: string) {
  run(tsc, ["--noEmit", "--strict", "--module", "nodenext", "--target", "esnext", "typed-use.ts"], { cwd });
  run(deno, ["check", "--quiet", "typed-use.ts"], { cwd });
  checkTour(cwd, deno, "run", "--allow-ffi", "--allow-read");
  assert.equal(run(deno, ["run", "--allow-ffi", "--allow-run", "--allow-env", "watchdog.js"], { cwd }), "started\n");
  assert.equal(run(deno, ["run", "--allow-ffi", "dump.ts"], { cwd }), "lo\n");
  assert.match(
    run(deno, ["run", "--allow-ffi", "npm:nlwasm", "ynl", "--family", "rt-link", "--dump", "getlink"], { cwd }),
    /"ifname":"lo"/,
  );
}

/** Whether Bun, started in `cwd`, takes the library from dist/. */
function bunRunsDist(cwd: string): boolean {
  const script =
    'try { (await import("nlwasm/codec")).specFromTables(new Uint8Array(1)) } catch (e) { console.log(e.stack) }';
  return /\/(dist|runtime)\//.exec(run(bun, ["--eval", script], { cwd }))[1] === "dist";
}

function checkStartsWithoutNode(command: string) {
  for (const runtime of ["bun", "deno"]) {
    const env = { PATH: folderWithOnly(folder.path, [runtime]), HOME: folder.path };
    assert.match(run(command, [], { cwd: "/", env }), /^lo /m);
  }
}

const tarball = `${folder.path}/nlwasm-${JSON.parse(readFileSync(`${ROOT}package.json`, "utf8")).version}.tgz`;

test("packing writes no tracked file, and leaves Bun running a checkout's sources", () => {
  const tracked = run("git", ["ls-files", "-z"], { cwd: repository }).split("\0").filter(Boolean);
  const changeTimes = () => tracked.map((file) => [file, statSync(`${repository}/${file}`).ctimeMs]);
  const before = changeTimes();
  symlinkSync(`${ROOT}node_modules`, `${repository}/node_modules`);
  run("npm", ["pack", "--silent", "--pack-destination", folder.path], { cwd: repository });
  assert.deepEqual(changeTimes(), before);
  assert.ok(!bunRunsDist(repository));
});

test("the packed package runs under Bun and Deno, and has its types", () => {
  const cwd = install("packed", ["npm", "install", "--no-audit", tarball]);
  checkBuilt(cwd);
  assert.ok(bunRunsDist(cwd));
  run("npm", ["run", "prepare"], { cwd: `${cwd}/node_modules/nlwasm` });
  const bundleOf = (name: string) => run(bun, ["build", `node_modules/nlwasm/dist/${name}.js`], { cwd });
  assert.deepEqual(
    ["modules/codec", "index", "modules/route"].map(bundleOf).map((
      text,
    ) => [/dlopen/.test(text), /"rt-rule"/.test(text)]),
    [[false, false], [true, false], [true, true]],
  );
  const commands = readFileSync(`${ROOT}test/api/generated/commands.txt`, "utf8").match(/(?<=^nlwasm ).*/gm);
  for (const command of commands) {
    assert.match(run(bun, ["node_modules/.bin/nlwasm", ...command.split(" "), "--help"], { cwd }), /^Usage/, command);
  }

  copyFileSync(`${ROOT}test/fixtures/on-node.js`, `${cwd}/on-node.js`);
  assert.equal(run(NODE, ["on-node.js"], { cwd }), "v0 3 1500 1\n");
  copyFileSync(`${ROOT}test/fixtures/on-old-node.js`, `${cwd}/on-old-node.js`);
  assert.match(
    run(NODE, ["on-old-node.js", ...MODULES], { cwd }),
    /^nlctrl\n(UNSUPPORTED Node 20.20.2 is too old; upgrade to 26.*\n){11}$/,
  );

  checkStartsWithoutNode(`${cwd}/node_modules/.bin/nlwasm`);
  for (const [program, ...args] of [["npx", "--no"], [bun, "x", "--no-install"]]) {
    assert.match(run(program, [...args, "nlwasm"], { cwd }), /^lo /m, program);
  }
  const env = { PATH: folderWithOnly(folder.path, []), HOME: folder.path };
  for (const runtime of [bun, deno]) assert.match(run(runtime, ["x", "nlwasm"], { cwd, env }), /^lo /m, runtime);
});

test("Bun loads the packed library from bytecode, and from its text where that has changed or the bytecode is bad", () => {
  const cwd = install("bytecode", ["npm", "install", "--no-audit", tarball]);
  const chunks = `${cwd}/node_modules/nlwasm/dist/bun/chunks`;
  function filesFromBytecode() {
    const env = { ...process.env, BUN_JSC_verboseDiskCache: "1" };
    const { stdout, stderr } = spawnSync(bun, ["dump.ts"], { cwd, env, encoding: "utf8" });
    return [stdout, stderr.match(/Cache hit/g)?.length ?? 0];
  }
  const [printed, count] = filesFromBytecode();
  assert.ok(printed === "lo\n" && count >= 4, `${count} files came from bytecode`);

  const text = readFileSync(`${chunks}/socket.cjs`, "utf8");
  writeFileSync(`${chunks}/socket.cjs`, text.replace('"use strict";', '"use strict"; console.log("patched");'));
  assert.deepEqual(filesFromBytecode(), ["patched\nlo\n", count - 1]);
  writeFileSync(`${chunks}/codec.cjs.jsc`, readFileSync(`${chunks}/codec.cjs.jsc`).fill(0, 0, 64));
  assert.deepEqual(filesFromBytecode(), ["patched\nlo\n", count - 2]);
});

test("the precompiled library works in Bun's bundles of each format, and with a global `module`", () => {
  const cwd = `${folder.path}/packed`;
  const program = `${MODULES.map((name) => `export * as "${name}" from "${name}";`).join("\n")}
    import { NetlinkError } from "nlwasm";
    import { openRoute } from "nlwasm/route";
    import { openState } from "nlwasm/state";
    (async () => {
      await using net = await openRoute();
      await using state = await openState();
      const watched = await state.transaction(() => "started", { watchdog: true }).catch(({ code }) => code);
      console.log(await net.links.get("absent").catch((error) => error instanceof NetlinkError), watched);
    })();`;
  writeFileSync(`${cwd}/bundled.js`, program);
  for (const flags of [["--format=esm", "--minify"], ["--format=cjs"], ["--bytecode"]]) {
    using outside = temporaryFolder();
    run(bun, ["build", "--target=bun", ...flags, "bundled.js", "--outdir", outside.path], { cwd });
    assert.equal(
      run(bun, ["--no-install", "bundled.js"], { cwd: outside.path }),
      "true NO_WATCHDOG\n",
      flags.join(" "),
    );
  }
  assert.equal(run(bun, ["--eval", `globalThis.module = {}; await import("./bundled.js")`], { cwd }), "true started\n");
});

test("the guide's bundle needs no other file, and no capability but CAP_NET_ADMIN", () => {
  checkGuidesBundle(`${folder.path}/packed`);
});

test("a global install by npm or by Bun starts with no Node", () => {
  run("npm", ["install", "--global", "--no-audit", "--prefix", `${folder.path}/npm-global`, tarball]);
  checkStartsWithoutNode(`${folder.path}/npm-global/bin/nlwasm`);
  run(bun, ["add", "--global", tarball], { env: { ...process.env, BUN_INSTALL: `${folder.path}/bun-global` } });
  checkStartsWithoutNode(`${folder.path}/bun-global/bin/nlwasm`);
});

test("a git install by npm runs under Bun and Deno, and has its types", () => {
  checkBuilt(install("npm-git", ["npm", "install", "--no-audit", `git+file://${repository}`]));
});

test("a git install by Bun, which builds nothing, runs under Bun, and has its types", () => {
  const cwd = install("bun-git", [bun, "add", `git+file://${repository}`]);
  assert.ok(!existsSync(`${cwd}/node_modules/nlwasm/dist`));
  // They come from the sources, and these are the settings that `bun init` writes.
  const compilerOptions = {
    ...{ lib: ["esnext"], target: "esnext", module: "preserve", moduleResolution: "bundler", strict: true },
    ...{ allowImportingTsExtensions: true, noEmit: true, skipLibCheck: true, types: [`${ROOT}node_modules/bun-types`] },
  };
  writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ["typed-use.ts"] }));
  run(tsc, [], { cwd });
});

test.run();
