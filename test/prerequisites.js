// Fetches what the tests need beyond npm, where this machine allows it. Tests that then still lack something skip.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const PACKAGES = [
  "iproute2",
  "nftables",
  "conntrack",
  "ethtool",
  "iptables",
  "iputils-ping",
  "gcc",
  "libc6-dev",
  "git",
  "xz-utils",
  "python3-yaml",
  "wabt",
  "make",
  "cpio",
  "kmod",
  "gcc-s390x-linux-gnu",
  "libc6-dev-s390x-cross",
  "qemu-system-misc",
  "zsh",
  "fish",
  "tmux",
];
/** The tests run these themselves, in their own namespaces. */
const SERVERS = ["postgresql", "openssh-server", "openssh-client", "hostapd", "wpasupplicant"];
/** While these files exist, Debian's packages start no service and make no cluster. */
const RESTRAINTS = {
  "/usr/sbin/policy-rc.d": "#!/bin/sh\nexit 101\n",
  "/etc/postgresql-common/createcluster.d/nlwasm.conf": "create_main_cluster = false\n",
};
const KERNEL_SOURCE = "linux-source-6.12";
const TC_TESTS = "tools/testing/selftests/tc-testing/tc-tests";
const KERNEL_PARTS = [
  "include/uapi",
  "tools/net/ynl",
  "Documentation/netlink",
  "drivers/net/wireless/realtek/rtw89/txrx.h",
  TC_TESTS,
];

export const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "nlwasm");
/** The uapi headers that judge the specs, and the ynl tool that judges the JSON. */
export const kernelSource = join(cache, KERNEL_SOURCE);
/** The kernel's own tests of `tc`, whose command lines are set-ups for the conformance judge. */
export const kernelTcTests = join(kernelSource, TC_TESTS);
const newIproute = join(cache, "iproute2-backports");

const isRoot = process.getuid() === 0;
let hasFreshLists = false;

function succeeds(command, args, options) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const { status, stderr } = spawnSync(command, args, { encoding: "utf8", env, ...options });
  if (status !== 0) console.error(`${command} ${args.join(" ")} failed\n${stderr ?? ""}`);
  return status === 0;
}

function refreshLists() {
  hasFreshLists ||= isRoot && succeeds("apt-get", ["update", "-qq"]);
}

export function installPackages(names) {
  const statusOf = (name) => spawnSync("dpkg-query", ["-Wf", "${db:Status-Status}", name], { encoding: "utf8" }).stdout;
  const missing = names.filter((name) => statusOf(name) !== "installed");
  if (missing.length === 0 || !existsSync("/usr/bin/apt-get")) return;
  if (!isRoot) {
    return console.error(`Some tests need: sudo apt-get install --no-install-recommends ${missing.join(" ")}`);
  }
  console.error(`Installing ${missing.join(", ")}...`);
  refreshLists();
  const restraints = missing.some((name) => SERVERS.includes(name))
    ? Object.keys(RESTRAINTS).filter((path) => !existsSync(path))
    : [];
  try {
    for (const path of restraints) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, RESTRAINTS[path], { mode: 0o755 });
    }
    succeeds("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...missing]);
  } finally {
    for (const path of restraints) rmSync(path, { force: true });
  }
}

/** Only unpacks, so it needs no root. */
export function fetchKernelSource() {
  if (KERNEL_PARTS.every((part) => existsSync(join(kernelSource, part))) || !existsSync("/usr/bin/apt-get")) return;
  console.error(`Fetching the headers, the ynl tool and the tc tests of ${KERNEL_SOURCE}...`);
  refreshLists();
  mkdirSync(cache, { recursive: true });
  const cwd = mkdtempSync(join(cache, "fetch-"));
  const unpack = `dpkg-deb --fsys-tarfile *.deb | tar -xO ./usr/src/${KERNEL_SOURCE}.tar.xz |
    tar -xJ ${KERNEL_PARTS.map((part) => `${KERNEL_SOURCE}/${part}`).join(" ")}`;
  if (succeeds("apt-get", ["download", "-qq", KERNEL_SOURCE], { cwd }) && succeeds("sh", ["-c", unpack], { cwd })) {
    rmSync(kernelSource, { recursive: true, force: true });
    renameSync(join(cwd, KERNEL_SOURCE), kernelSource);
  }
  rmSync(cwd, { recursive: true });
}

/** Gives the folders of an `ip`, `tc` and `bridge` that know more settings than Debian 12's, or undefined. */
export function fetchNewIproute() {
  if (!existsSync(newIproute)) {
    console.error("Fetching a newer iproute2...");
    mkdirSync(cache, { recursive: true });
    const folder = mkdtempSync(join(cache, "fetch-"));
    const debian = fileURLToPath(new URL("guest/debian", import.meta.url));
    if (succeeds(debian, ["bookworm-backports", folder, "iproute2"])) renameSync(folder, newIproute);
    rmSync(folder, { recursive: true, force: true });
  }
  return existsSync(newIproute) ? ["bin", "sbin"].map((name) => join(newIproute, name)).join(":") : undefined;
}

/** Gives the path of a Node that can open sockets: the one on the PATH, or else conda-forge's. Undefined if neither. */
export function fetchNode() {
  const oldest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).engines.node.slice(2);
  const prefix = join(cache, `node-${oldest}`);
  function usable(command) {
    const code = 'require("node:ffi"); process.versions.node + process.execPath';
    const [, version, path] = /^([\d.]+)(.*)/.exec(spawnSync(command, ["--print", code]).stdout ?? "") ?? [];
    return version?.localeCompare(oldest, "en", { numeric: true }) >= 0 ? path : undefined;
  }
  const found = usable("node") ?? usable(`${prefix}/bin/node`);
  if (found || spawnSync("micromamba", ["--version"]).status !== 0) return found;
  console.error(`Fetching Node ${oldest}...`);
  succeeds("micromamba", [
    "create",
    "-qy",
    "-p",
    prefix,
    "--override-channels",
    "-c",
    "conda-forge",
    `nodejs=${oldest}`,
  ]);
  return usable(`${prefix}/bin/node`);
}

export function installPrerequisites() {
  installPackages([...PACKAGES, ...SERVERS]);
  fetchKernelSource();
}
