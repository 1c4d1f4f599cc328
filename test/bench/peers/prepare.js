// Builds and installs the contenders. This may need the network, so it comes before the namespace.

import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import process from "node:process";
import { cache, installPackages } from "../../prerequisites.js";
import { root } from "../../runtimes.js";

const PROGRAMS = `${root}test/bench/peers/programs`;
const NPM_NETLINK = "0.3.0";
const PYTHON = "/usr/bin/python3";
const NPM_INSTALL = ["install", "--prefix", ".", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error"];

function run(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", ...options });
  if (status === 0) return stdout.trim();
  throw new Error(`${command}: ${error?.message ?? (stderr.trim() || stdout.trim())}`);
}

/** The folder has a new name each time, so what Deno caches for it should go with it. */
export const cachesIn = (folder) => ({ DENO_DIR: `${folder}/deno-cache`, DENO_NO_UPDATE_CHECK: "1" });

const versionOf = (name) => /^\d+(\.\d+){0,2}/.exec(run("dpkg-query", ["-Wf", "${Version}", name]))[0];

function compile(folder, name, ...flags) {
  run("gcc", ["-O2", "-o", `${folder}/${name}`, `${PROGRAMS}/${name}.c`, ...flags]);
  return [`${folder}/${name}`];
}

/** Keeps the layout of test/bench, for the programs' imports. */
function copyScripts(folder) {
  cpSync(PROGRAMS, `${folder}/peers/programs`, { recursive: true });
  cpSync(`${root}test/bench/stall.mjs`, `${folder}/stall.mjs`);
}

/** As users get it: packed, and installed under node_modules. */
function installNlwasm(checkout, home) {
  if (existsSync(home)) return;
  mkdirSync(home);
  const tarball = run("npm", ["pack", "--silent", "--pack-destination", home], { cwd: checkout }).split("\n").at(-1);
  writeFileSync(`${home}/package.json`, '{ "type": "module" }');
  run("npm", [...NPM_INSTALL, `./${tarball}`], { cwd: home });
  copyScripts(home);
}

const RUNTIMES = {
  bun: { title: "Bun", flags: [] },
  deno: { title: "Deno", flags: ["run", "--allow-ffi", "--allow-read=routes.json"] },
};

/** `against` is another checkout, whose nlwasm is wanted in place of this one's. */
function nlwasmOn(folder, name, against) {
  const isEarlier = against !== undefined;
  const home = `${folder}/${isEarlier ? "earlier" : "ours"}`;
  installNlwasm(against ?? root, home);
  const binary = realpathSync(`${root}node_modules/.bin/${name}`);
  const { title, flags } = RUNTIMES[name];
  const runtime = `${title} ${/\d+\.\d+\.\d+/.exec(run(binary, ["--version"]))[0]}`;
  // The first run compiles the script, which would raise one sample's peak.
  const env = { ...process.env, ...cachesIn(folder) };
  run(binary, [...flags, `${home}/peers/programs/nlwasm.ts`, "get", "0", "1"], { cwd: folder, env });
  return {
    label: `${isEarlier ? "earlier" : "nlwasm"}, ${runtime}`,
    runtime,
    home,
    isEarlier,
    command: [binary, ...flags],
  };
}

const BUILDERS = {
  floor: (folder) => ({ label: "C floor", command: compile(folder, "floor") }),
  ip: () => ({ label: `ip ${/iproute2-([^,\s]+)/.exec(run("ip", ["-V"]))[1]}`, command: ["ip"] }),
  libnl(folder) {
    installPackages(["libnl-3-dev", "libnl-route-3-dev", "pkg-config"]);
    const ask = (...flags) => run("pkg-config", [...flags, "libnl-route-3.0"]).split(" ");
    return { label: `libnl ${ask("--modversion")}`, command: compile(folder, "libnl", ...ask("--cflags", "--libs")) };
  },
  go(folder) {
    installPackages(["golang-go", "golang-github-vishvananda-netlink-dev"]);
    const env = { ...process.env, GO111MODULE: "off", GOPATH: "/usr/share/gocode", GOFLAGS: "", CGO_ENABLED: "0" };
    run("go", ["build", "-o", `${folder}/go`, `${PROGRAMS}/vishvananda.go`], { env });
    const label = `vishvananda/netlink ${versionOf("golang-github-vishvananda-netlink-dev")}`;
    return { label, command: [`${folder}/go`] };
  },
  node() {
    const cwd = `${cache}/npm-netlink-${NPM_NETLINK}`;
    mkdirSync(cwd, { recursive: true });
    if (!existsSync(`${cwd}/node_modules/netlink`)) run("npm", [...NPM_INSTALL, `netlink@${NPM_NETLINK}`], { cwd });
    copyScripts(cwd);
    run(process.execPath, ["--eval", "require('netlink')"], { cwd });
    const label = `netlink ${NPM_NETLINK}, Node ${process.versions.node}`;
    return { label, command: [process.execPath, `${cwd}/peers/programs/npm-netlink.mjs`] };
  },
  pyroute2() {
    installPackages(["python3-pyroute2"]);
    run(PYTHON, ["-c", "import pyroute2"]);
    return { label: `pyroute2 ${versionOf("python3-pyroute2")}`, command: [PYTHON, `${PROGRAMS}/with-pyroute2.py`] };
  },
  bun: (folder) => nlwasmOn(folder, "bun"),
  deno: (folder) => nlwasmOn(folder, "deno"),
};

export const NAMES = Object.keys(BUILDERS);

/** Gives each contender's `label` and `command`, or why a peer is `absent`. */
export function prepare(folder, { names, against }) {
  compile(folder, "launch");
  const contenders = names.map((name) => {
    console.error(`Preparing ${name}...`);
    try {
      return { name, ...BUILDERS[name](folder) };
    } catch (error) {
      if (["floor", "bun", "deno"].includes(name)) throw error;
      console.error(error.message);
      return { name, label: name, absent: error.message.split("\n")[0] };
    }
  });
  const earlier = names.filter((name) => against !== undefined && name in RUNTIMES);
  return [...contenders, ...earlier.map((name) => ({ name: `earlier-${name}`, ...nlwasmOn(folder, name, against) }))];
}
