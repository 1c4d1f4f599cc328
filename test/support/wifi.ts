// Simulated radios and access points, for tests in the guest.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { assert, run, temporaryFolder, until } from "./harness.ts";

if (!process.env.NLWASM_TEST_GUEST) throw new Error("This test loads kernel modules. It runs only in the guest.");

export const iw = (command: string) => run("iw", command.split(" "));

/** Makes wlan0, wlan1 and so on, which are down. Other files run in the same guest, so dispose of them. */
export function simulatedRadios(count: number, ...parameters: string[]) {
  run("modprobe", ["mac80211_hwsim", `radios=${count}`, ...parameters]);
  return { [Symbol.dispose]: () => void run("modprobe", ["-r", "mac80211_hwsim"]) };
}

/** Sets the regulatory domain, and at the end the world's again. */
export async function country(code: string) {
  async function enter(wanted: string) {
    iw(`reg set ${wanted}`);
    await until(() => iw("reg get").includes(`global\ncountry ${wanted}`), `the domain ${wanted}`);
  }
  await enter(code);
  return { [Symbol.asyncDispose]: () => enter("00") };
}

/** Starts wpa_supplicant on an interface, with the lines of one network's block. */
export function supplicant(name: string, network: string[]) {
  const folder = temporaryFolder();
  writeFileSync(`${folder.path}/config`, ["network={", ...network, "}", ""].join("\n"));
  const child = spawn("wpa_supplicant", ["-i", name, "-c", `${folder.path}/config`], { stdio: "ignore" });
  const exited = once(child, "exit");
  return {
    async [Symbol.asyncDispose]() {
      using _folder = folder;
      child.kill();
      await exited;
    },
  };
}

/**
 * One hostapd for them all. Each is an interface and further lines of its configuration.
 *
 * A scan waits some 30 ms for the answer to its probe. The guest has one processor, and its clock runs on while the
 * host holds it back, so that time can pass before hostapd has had a turn. At a real-time priority hostapd answers
 * before the kernel's worker can end the wait, however late both are, unless it must first read its own code.
 */
export async function accessPoints(points: Record<string, string[]>) {
  using folder = temporaryFolder();
  const files = Object.entries(points).map(([name, lines]) => {
    writeFileSync(`${folder.path}/${name}`, [`interface=${name}`, ...lines, ""].join("\n"));
    return `${folder.path}/${name}`;
  });
  readFileSync("/usr/sbin/hostapd");
  const hostapd = spawn("chrt", ["--fifo", "1", "stdbuf", "-oL", "hostapd", ...files], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(hostapd, "exit");
  let output = "";
  hostapd.stdout.on("data", (chunk) => output += chunk);
  await until(() => hostapd.exitCode !== null || output.split("AP-ENABLED").length > files.length, "hostapd");
  assert.equal(hostapd.exitCode, null, output);
  return {
    /** The beacons go on, but nothing is answered. */
    pause() {
      process.kill(hostapd.pid, "SIGSTOP");
      return { [Symbol.dispose]: () => void process.kill(hostapd.pid, "SIGCONT") };
    },
    [Symbol.asyncDispose]: async () => void await (hostapd.kill(), exited),
  };
}
