// A real sshd in a namespace of its own, behind a veth. It shares no key, folder or configuration with the machine's.

import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { assert, ROOT, run, scriptCommand, sleep, temporaryFolder } from "./harness.ts";
import { ip, ipBatch } from "./kernel.ts";

const SSH = "/usr/bin/ssh";
const SSHD = "/usr/sbin/sshd";
const SSH_KEYGEN = "/usr/bin/ssh-keygen";
export const SSH_TOOLS = [SSH, SSHD, SSH_KEYGEN];

const NAMESPACE = "router";
const ADDRESS = "198.51.100.2";
const START_TIMEOUT_MS = 60_000;

const quote = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;
const writeLines = (path: string, lines: string[], mode = 0o600) =>
  writeFileSync(path, lines.join("\n") + "\n", { mode });
const writeProgram = (path: string, argv: string[]) =>
  writeLines(path, ["#!/bin/sh", `exec ${argv.map(quote).join(" ")} "$@"`], 0o700);

/** The processes in a namespace that the test made, all of which descend from the test. */
export function processesIn(namespace: string): number[] {
  return ip(`netns pids ${namespace}`).split("\n").filter(Boolean).map(Number);
}

export function signalProcessesIn(namespace: string, signal: string) {
  for (const pid of processesIn(namespace)) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  }
}

function writeConfiguration(folder: string) {
  const file = (name: string) => join(folder, name);
  const [hostKey, adminKey, viewerKey] = ["host", "admin", "viewer"].map((name) => {
    run(SSH_KEYGEN, ["-q", "-t", "ed25519", "-N", "", "-C", name, "-f", file(name)]);
    return readFileSync(file(`${name}.pub`), "utf8").trim();
  });
  writeLines(file("known_hosts"), [`${ADDRESS} ${hostKey}`]);
  writeLines(file("authorized_keys"), [adminKey, `restrict,command="nlwasm relay --read-only" ${viewerKey}`]);
  writeLines(file("sshd_config"), [
    `ListenAddress ${ADDRESS}`,
    `HostKey ${file("host")}`,
    `AuthorizedKeysFile ${file("authorized_keys")}`,
    `SetEnv "HOME=${folder}" "PATH=${file("bin")}:${process.env.PATH}"`,
    "AuthenticationMethods publickey",
    "PermitUserRC no",
    "PidFile none",
    "StrictModes no",
    "UsePAM no",
  ]);
  writeLines(file("ssh_config"), [
    ...["admin", "viewer"].flatMap((name) => [`Host ${name}`, `IdentityFile ${file(name)}`]),
    "Host *",
    `HostName ${ADDRESS}`,
    `User ${userInfo().username}`,
    `UserKnownHostsFile ${file("known_hosts")}`,
    "GlobalKnownHostsFile /dev/null",
    "IdentitiesOnly yes",
    "IdentityAgent none",
    "BatchMode yes",
  ]);
  mkdirSync(file("bin"));
  writeProgram(file("bin/ssh"), [SSH, "-F", file("ssh_config")]);
  writeProgram(file("bin/nlwasm"), scriptCommand(`${ROOT}runtime/cli/nlwasm.js`));
}

/**
 * The namespace `router` is reached through its link `wan`. The destination `admin` may run anything there, and
 * `viewer` has a read-only relay as its forced command.
 */
export async function startRouter() {
  const folder = temporaryFolder();
  writeConfiguration(folder.path);
  ipBatch([
    `netns add ${NAMESPACE}`,
    `link add to-router up type veth peer name wan netns ${NAMESPACE}`,
    "address add 198.51.100.1/24 dev to-router",
  ]);
  ipBatch(["link set lo up", "link set wan up", `address add ${ADDRESS}/24 dev wan`], "-n", NAMESPACE);
  // sshd insists on this folder. The /run here is the test's own.
  mkdirSync("/run/sshd", { recursive: true, mode: 0o755 });
  const argv = [`--net=/run/netns/${NAMESPACE}`, SSHD, "-D", "-e", "-f", join(folder.path, "sshd_config")];
  const sshd = spawn("nsenter", argv, { stdio: ["ignore", "ignore", "pipe"] });
  let log = "";
  sshd.stderr.on("data", (chunk) => log += chunk);
  const router = {
    /** With this environment, `ssh` knows the two destinations. */
    env: { ...process.env, PATH: `${join(folder.path, "bin")}:${process.env.PATH}` },
    relayCommand: (destination: string) => [join(folder.path, "bin/ssh"), destination, "nlwasm", "relay"],
    stop() {
      signalProcessesIn(NAMESPACE, "SIGKILL");
      ipBatch(["link del to-router", `netns del ${NAMESPACE}`]);
      folder[Symbol.dispose]();
    },
  };
  for (const deadline = Date.now() + START_TIMEOUT_MS; !log.includes("Server listening"); await sleep(20)) {
    if (sshd.exitCode === null && Date.now() < deadline) continue;
    router.stop();
    assert.fail(`sshd did not start: ${log}`);
  }
  return router;
}
