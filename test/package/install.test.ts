// The package as users get it, from what the working tree holds now.

import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { assert, ROOT, run, temporaryFolder, test } from "../support/harness.ts";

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
const EXPORTS = await Promise.all(MODULES.map(async (name) => Object.keys(await import(name)).sort()));

const folder = temporaryFolder();
const repository = `${folder.path}/repository`;
const [bun, deno] = ["bun", "deno"].map((name) => `${ROOT}node_modules/.bin/${name}`);
// One of jco's dependencies takes the name in .bin.
const tsc = `${ROOT}node_modules/typescript/bin/tsc`;

test.before(() => {
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT }).split("\0");
  for (const file of files.filter((file) => file && existsSync(ROOT + file))) {
    mkdirSync(dirname(`${repository}/${file}`), { recursive: true });
    copyFileSync(ROOT + file, `${repository}/${file}`);
  }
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
  copyFileSync(`${ROOT}test/fixtures/typed-use.ts`, `${cwd}/typed-use.ts`);
  run(command, args, { cwd });
  checkTour(cwd, bun);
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
  assert.equal(run(deno, ["run", "--allow-ffi", "dump.ts"], { cwd }), "lo\n");
  assert.match(
    run(deno, ["run", "--allow-ffi", "npm:nlwasm", "ynl", "--family", "rt-link", "--dump", "getlink"], { cwd }),
    /"ifname":"lo"/,
  );
}

test("the packed package runs under Bun and Deno, has its types, and its command hands over from Node", () => {
  symlinkSync(`${ROOT}node_modules`, `${repository}/node_modules`);
  const tarball = run("npm", ["pack", "--silent", "--pack-destination", folder.path], { cwd: repository }).trim();
  const cwd = install("packed", ["npm", "install", "--no-audit", `${folder.path}/${tarball}`]);
  checkBuilt(cwd);
  assert.equal(readFileSync(`${repository}/package.json`, "utf8"), readFileSync(`${ROOT}package.json`, "utf8"));
  assert.match(run(bun, ["--print", 'import.meta.resolve("nlwasm/route")'], { cwd }), /nlwasm\/dist\//);
  const bundleOf = (name: string) => run(bun, ["build", `node_modules/nlwasm/dist/runtime/${name}index.js`], { cwd });
  assert.deepEqual(
    ["codec/", "", "families/route/"].map(bundleOf).map((text) => [/dlopen/.test(text), /"rt-rule"/.test(text)]),
    [[false, false], [true, false], [true, true]],
  );
  const commands = readFileSync(`${ROOT}test/api/generated/commands.txt`, "utf8").match(/(?<=^nlwasm ).*/gm);
  for (const command of commands) {
    assert.match(run(bun, ["node_modules/.bin/nlwasm", ...command.split(" "), "--help"], { cwd }), /^Usage/, command);
  }

  const node = run("node", ["--print", "process.execPath"]).trim();
  copyFileSync(`${ROOT}test/fixtures/on-node.js`, `${cwd}/on-node.js`);
  assert.equal(run(node, ["on-node.js"], { cwd }), "v0 3 1500 1\n");

  const underNode = (runtimes: string[]) => {
    const path = `${cwd}/path-${runtimes.length}-${runtimes[0]?.split("/").at(-1)}`;
    mkdirSync(path);
    for (const runtime of runtimes) symlinkSync(runtime, `${path}/${runtime.split("/").at(-1)}`);
    return spawnSync(node, ["node_modules/.bin/nlwasm"], { cwd, env: { PATH: path, HOME: cwd }, encoding: "utf8" });
  };
  for (const runtime of [bun, deno]) assert.match(underNode([runtime]).stdout, /^lo /m);
  const { status, stderr } = underNode([]);
  assert.deepEqual([status, /needs Bun or Deno/.test(stderr)], [1, true]);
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
