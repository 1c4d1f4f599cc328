// Simulated radios and access points, for tests in the guest.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import process from "node:process";
import { assert, run, temporaryFolder, until } from "./harness.ts";

if (!process.env.NLWASM_TEST_GUEST) throw new Error("This test loads kernel modules. It runs only in the guest.");

export const iw = (command: string) => run("iw", command.split(" "));

/** Makes wlan0, wlan1 and so on, which are down. Other files run in the same guest, so dispose of them. */
export function simulatedRadios(count: number) {
  run("modprobe", ["mac80211_hwsim", `radios=${count}`]);
  return { [Symbol.dispose]: () => void run("modprobe", ["-r", "mac80211_hwsim"]) };
}

/** One hostapd for them all. Each is an interface and further lines of its configuration. */
export async function accessPoints(points: Record<string, string[]>) {
  using folder = temporaryFolder();
  const files = Object.entries(points).map(([name, lines]) => {
    writeFileSync(`${folder.path}/${name}`, [`interface=${name}`, ...lines, ""].join("\n"));
    return `${folder.path}/${name}`;
  });
  const hostapd = spawn("stdbuf", ["-oL", "hostapd", ...files], { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(hostapd, "exit");
  let output = "";
  hostapd.stdout.on("data", (chunk) => output += chunk);
  await until(() => hostapd.exitCode !== null || output.split("AP-ENABLED").length > files.length, "hostapd");
  assert.equal(hostapd.exitCode, null, output);
  return { [Symbol.asyncDispose]: async () => void await (hostapd.kill(), exited) };
}
