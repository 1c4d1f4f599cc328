// The package as users get it, from what the working tree holds now.

import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { assert, ROOT, run, temporaryFolder, test } from "../support/harness.ts";

const DUMP = `import { open } from "nlwasm";
import rtLink from "nlwasm/specs/rt-link";
await using links = await open(rtLink);
await using events = await links.subscribe("rtnlgrp-link");
console.log((await links.dump("getlink").toArray())[0].ifname);
`;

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

function install(name: string, [command, ...args]: string[]) {
  const cwd = `${folder.path}/${name}`;
  mkdirSync(cwd);
  writeFileSync(`${cwd}/package.json`, '{ "type": "module" }');
  writeFileSync(`${cwd}/dump.ts`, DUMP);
  run(command, args, { cwd });
  assert.equal(run(bun, ["dump.ts"], { cwd }), "lo\n");
  assert.match(run(bun, ["node_modules/.bin/nlwasm"], { cwd }), /^lo /m);
  return cwd;
}

function checkUnderDeno(cwd: string) {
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
  checkUnderDeno(cwd);

  copyFileSync(`${ROOT}test/fixtures/typed-use.ts`, `${cwd}/typed-use.ts`);
  run(tsc, ["--noEmit", "--strict", "--module", "nodenext", "--target", "esnext", "typed-use.ts"], { cwd });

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

  run(bun, ["build", "--compile", "dump.ts", "--outfile", "single"], { cwd });
  assert.equal(run(`${cwd}/single`, [], { cwd: "/" }), "lo\n");
});

test("a git install by npm runs under Bun and Deno", () => {
  checkUnderDeno(install("npm-git", ["npm", "install", "--no-audit", `git+file://${repository}`]));
});

test("a git install by Bun, which builds nothing, runs under Bun", () => {
  const cwd = install("bun-git", [bun, "add", `git+file://${repository}`]);
  assert.ok(!existsSync(`${cwd}/node_modules/nlwasm/dist`));
});

test.run();
