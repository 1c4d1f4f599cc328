// Runs smoke.js from the packed package on platforms other than this machine's, which must be x86-64 with Debian.
//
//   node test/platforms/run.js [PART OF A NAME...]
//
// arm64 gets a real kernel under QEMU, as qemu-user translates only some netlink messages. musl gets a chroot.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import process from "node:process";
import { unpackedPackage } from "../package/pack.js";
import { cache, installPackages } from "../prerequisites.js";
import { env, filters, root, UNOPTIMISED } from "../runtimes.js";

const TIMEOUT_MS = 900_000;
const PASSED = "@@ the smoke test passed";
const MODULES = "veth bridge tun sch_htb crc32c_generic nf_tables";
const { packages } = JSON.parse(readFileSync(`${root}package-lock.json`, "utf8"));
const work = mkdtempSync(`${tmpdir()}/nlwasm-platforms-`);
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

const sh = (script, ...args) => execFileSync("sh", ["-ec", script, "sh", ...args], { env, stdio: ["ignore", 2, 2] });

/** A folder of the cache, which `fill` makes the first time. */
function cached(name, fill) {
  const path = `${cache}/${name}`;
  if (existsSync(path)) return path;
  console.error(`Fetching ${name}...`);
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(`${cache}/fetch-`);
  try {
    fill(folder);
    renameSync(folder, path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return path;
}

const debian = (arch, names) =>
  cached(
    `debian-${arch}-${names[0]}`,
    (folder) => sh(`DEBIAN_ARCH=${arch} "$@"`, `${root}test/guest/debian`, "bookworm", folder, ...names),
  );

/** Another build of the version of Bun or Deno that is locked, from its makers' package. */
function binaryOf({ runtime, from, path }) {
  const wanted = `${from}@${packages[`node_modules/${runtime}`].version}`;
  const unpack = 'cd "$1"; tar -xzf "$(npm pack --silent "$2")"; rm ./*.tgz';
  return `${cached(wanted.replace("/", "-"), (folder) => sh(unpack, folder, wanted))}/package/${path}`;
}

/** The files that every platform has: the runtime, the package with what it depends on, and /smoke. */
function fillRoot(folder, platform, unpacked) {
  for (const name of ["bin", "dev", "lib", "proc", "run", "sys", "tmp"]) {
    mkdirSync(`${folder}/${name}`, { recursive: true });
  }
  cpSync(binaryOf(platform), `${folder}/bin/${platform.runtime}`);
  cpSync(unpacked, `${folder}/package`, { recursive: true, filter: (path) => !path.endsWith("/node_modules") });
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev) cpSync(root + path, `${folder}/package/${path}`, { recursive: true });
  }
  cpSync(`${root}test/platforms/smoke.js`, `${folder}/package/smoke.js`);
  const start = platform.runtime === "deno" ? "deno run --allow-all --node-modules-dir=manual" : "bun";
  const settings = Object.entries(UNOPTIMISED).map((pair) => pair.join("=")).join(" ");
  writeFileSync(
    `${folder}/smoke`,
    `export PATH=/bin HOME=/tmp NO_COLOR=1 ${settings}
    busybox --install -s /bin
    mkdir /var; ln -s /run /var/run
    ip link set lo up
    cd /package && ${start} smoke.js ${platform.name.split("-").slice(0, 2).join(" ")} && echo ${PASSED}`,
  );
}

/** Each of these completes the root, and gives the command that runs /smoke in it. */
function underQemu(folder) {
  installPackages(["qemu-system-arm", "cpio", "kmod"]);
  const kernel = debian("arm64", ["linux-image-arm64"]);
  sh('cp -a "$1"/. "$2"', debian("arm64", ["busybox-static", "libc6", "libgcc-s1"]), folder);
  sh(
    `release=$(ls "$1/lib/modules")
    [ -e "$1/lib/modules/$release/modules.dep" ] || depmod -b "$1" "$release"
    cp "$1/boot/vmlinuz-$release" "$2.kernel"
    mkdir "$2/modules"
    modprobe -d "$1" -S "$release" -a --show-depends ${MODULES} | awk '$1 == "insmod" && !seen[$2]++ { print ++n + 10, $2 }' |
      while read -r order module; do cp "$module" "$2/modules/$order.ko"; done`,
    kernel,
    folder,
  );
  const init = `#!/bin/busybox sh
    b=/bin/busybox
    $b mount -t proc proc /proc; $b mount -t sysfs sysfs /sys; $b mount -t devtmpfs dev /dev; $b mount -t tmpfs run /run
    for module in /modules/*; do $b insmod $module; done
    $b sh /smoke
    $b reboot -f`;
  writeFileSync(`${folder}/init`, init, { mode: 0o755 });
  sh('cd "$1"; find . | cpio -o -H newc -R 0:0 --quiet >"$1.initrd"', folder);
  return [
    ..."qemu-system-aarch64 -M virt -cpu cortex-a72 -smp 2 -m 2G -nographic -nic none -no-reboot".split(" "),
    ...["-kernel", `${folder}.kernel`, "-initrd", `${folder}.initrd`, "-append", "quiet panic=-1 cryptomgr.notests"],
  ];
}

function inMuslChroot(folder) {
  installPackages(["g++", "iproute2"]);
  sh('cp -a "$1"/. "$2"', debian("amd64", ["musl", "busybox-static"]), folder);
  sh(
    `cd "$1"
    needed=$(nm -Duj --without-symbol-versions bin/bun | sed -n 's/^_Z\\|^__cxa_\\|^__once_proxy/-Wl,-u,&/p')
    gcc -shared -fPIC -nodefaultlibs -Wl,--gc-sections -o lib/x86_64-linux-musl/libstdc++.so.6 $needed \\
      "$2" -l:libstdc++.a -lgcc_eh -lgcc`,
    folder,
    `${root}test/platforms/glibc-names.c`,
  );
  const enter = `for name in dev proc sys; do mount --rbind /$name "$1/$name"; done
    mount -t tmpfs run "$1/run"
    exec chroot "$1" /bin/busybox sh /smoke`;
  return [`${root}test/isolate`, "sh", "-ec", enter, "sh", folder];
}

const PLATFORMS = [
  { name: "x64-musl-bun", runtime: "bun", from: "@oven/bun-linux-x64-musl", path: "bin/bun", prepare: inMuslChroot },
  { name: "arm64-glibc-bun", runtime: "bun", from: "@oven/bun-linux-aarch64", path: "bin/bun", prepare: underQemu },
  { name: "arm64-glibc-deno", runtime: "deno", from: "@deno/linux-arm64-glibc", path: "deno", prepare: underQemu },
];

const chosen = PLATFORMS.filter(({ name }) => filters.length === 0 || filters.some((part) => name.includes(part)));
if (chosen.length === 0) throw new Error(`The platforms are ${PLATFORMS.map(({ name }) => name).join(", ")}.`);
const unpacked = unpackedPackage(work);
let failed = 0;
for (const platform of chosen) {
  const folder = `${work}/${platform.name}`;
  fillRoot(folder, platform, unpacked);
  const [command, ...args] = platform.prepare(folder);
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(command, args, { env, encoding: "utf8", timeout: TIMEOUT_MS });
  const hasPassed = stdout?.includes(PASSED);
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(`${platform.name} ${hasPassed ? "passed" : "FAILED"} in ${seconds} s`);
  console.log(hasPassed ? `${stdout.match(/^ok .*/gm).join("\n")}\n` : `${stdout}${stderr}${error?.message ?? ""}`);
  if (!hasPassed) failed++;
}
console.log(`${chosen.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
