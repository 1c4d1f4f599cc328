// Runs a shell script under Debian's s390x kernel in QEMU, with busybox, the shipped C host and the bundled tables.

import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { cache } from "../prerequisites.js";
import { assert, ROOT, run } from "../support/harness.ts";
import { buildCHost, C_HOST_TOOLS } from "./c-host.ts";

const COMPILER = "/usr/bin/s390x-linux-gnu-gcc";
const QEMU = "/usr/bin/qemu-system-s390x";
const TOOLS = [...C_HOST_TOOLS, COMPILER, QEMU, "/usr/bin/cpio", "/sbin/modprobe", "/usr/bin/apt-get"];
const MODULES = ["dummy", "nlmon", "vxlan", "wireguard"];
const GUEST = join(cache, `s390x-${MODULES.join("-")}`);
const TIMEOUT_MS = 120_000;
/**
 * By the host's clock, interrupts fall at other instructions in each boot, and a rare boot panics while it loads its
 * modules. By a count of instructions, the boots are alike.
 */
const REPEATABLE = ["-icount", "shift=2,sleep=off", "-rtc", "base=2020-01-01,clock=vm", "-seed", "1"];

/** `step NAME COMMAND...` reports a command's status and output. Base64 keeps the console from changing them. */
const STEPS = `step() {
  name=$1; shift
  "$@" >/stdout 2>/stderr
  echo "@@ $name $? :$(base64 </stdout | tr -d '\\n'):$(base64 </stderr | tr -d '\\n'):"
}
`;
const PRELUDE = `#!/bin/busybox sh
/bin/busybox --install -s /bin
mount -t devtmpfs dev /dev
for module in /modules/*; do insmod $module; done
. /steps
`;

/** Keeps only the kernel, busybox, and the modules in the order in which they load. */
function fetchGuest(): void {
  mkdirSync(cache, { recursive: true });
  const work = mkdtempSync(join(cache, "fetch-"));
  try {
    const packages = ["linux-image-s390x", "busybox-static"];
    const env = { ...process.env, DEBIAN_ARCH: "s390x" };
    const { status, stderr } = spawnSync(join(ROOT, "test/guest/debian"), ["bookworm", work, ...packages], { env });
    if (status !== 0) return console.log(`Debian's s390x kernel could not be fetched: ${stderr}`);
    const [release] = readdirSync(join(work, "lib/modules"));
    const kept = join(work, "kept");
    for (const name of ["root/bin", "root/modules", "root/dev"]) mkdirSync(join(kept, name), { recursive: true });
    copyFileSync(join(work, "boot", `vmlinuz-${release}`), join(kept, "kernel"));
    copyFileSync(join(work, "bin/busybox"), join(kept, "root/bin/busybox"));
    run("/sbin/depmod", ["-b", work, release]);
    const needed = run("/sbin/modprobe", ["-d", work, "-S", release, "-a", "--show-depends", ...MODULES]);
    [...new Set(needed.match(/(?<=^insmod )\S+/gm))].forEach((module, index) =>
      copyFileSync(module, join(kept, "root/modules", `${index + 10}-${basename(module)}`))
    );
    renameSync(kept, GUEST);
  } finally {
    rmSync(work, { recursive: true });
  }
}

/** Fetches the guest if it can, and gives the paths that `testWith` must find. */
export function prepareS390x(): string[] {
  if (TOOLS.every((tool) => existsSync(tool)) && !existsSync(GUEST)) fetchGuest();
  return [...TOOLS, GUEST];
}

/** Gives each step's `{ status, bytes, stdout, stderr }` by its name. `files` are put in the guest's root folder. */
export function runOnS390x(folder: string, script: string, files: Record<string, string>) {
  const root = join(folder, "root");
  cpSync(join(GUEST, "root"), root, { recursive: true });
  copyFileSync(buildCHost(folder, `CC=${COMPILER}`, "LDFLAGS=-static"), join(root, "bin/nlhost"));
  run(COMPILER, ["-Wall", "-Werror", "-static", join(ROOT, "test/hosts/capture.c"), "-o", join(root, "bin/capture")]);
  cpSync(join(ROOT, "specs/generated"), join(root, "tables"), { recursive: true });
  for (const [name, contents] of Object.entries({ ...files, steps: STEPS })) writeFileSync(join(root, name), contents);
  writeFileSync(join(root, "init"), `${PRELUDE}${script}\necho @@ end\npoweroff -f\n`, { mode: 0o755 });
  run("sh", ["-c", "find . | cpio -o -H newc -R 0:0 --quiet >../initrd"], { cwd: root });
  const output = run(QEMU, [
    ...["-M", "s390-ccw-virtio", "-m", "512", "-nographic", "-nic", "none", "-no-reboot"],
    ...REPEATABLE,
    ...["-kernel", join(GUEST, "kernel"), "-initrd", join(folder, "initrd")],
    ...["-append", "loglevel=1 panic=-1 cryptomgr.notests"],
  ], { stdio: ["ignore", "pipe", "pipe"], timeout: TIMEOUT_MS });
  assert.ok(output.includes("@@ end"), `the guest stopped early:\n${output.slice(-3000)}`);
  return Object.fromEntries(
    [...output.matchAll(/@@ (\S+) (\d+) :([^:]*):([^:]*):/g)].map(([, name, status, ...streams]) => {
      const [bytes, errors] = streams.map((text) => Buffer.from(text, "base64"));
      return [name, { status: Number(status), bytes, stdout: String(bytes), stderr: String(errors) }];
    }),
  );
}
