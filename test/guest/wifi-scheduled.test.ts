// Runs in the guest's first network namespace.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { NetlinkError, NlwasmError } from "nlwasm";
import { openWifi } from "nlwasm/nl80211";
import { assert, failure, ROOT, run, scriptCommand, temporaryFolder, test, until } from "../support/harness.ts";
import { assertRefusals } from "../support/route.ts";
import "../support/wifi.ts"; // Refuses to run outside the guest.

const driver = (file: string, radio = "fakephy") =>
  JSON.parse(readFileSync(`/sys/kernel/debug/fakewifi/${radio}/${file}`, "utf8"));
const tell = (file: string, { cookie }, radio = "fakephy") =>
  writeFileSync(`/sys/kernel/debug/fakewifi/${radio}/${file}`, `${cookie}\n`);
const setLinks = (state: string, ...names: string[]) =>
  run("ip", ["-batch", "-"], { input: names.map((name) => `link set ${name} ${state}\n`).join("") });
const EVERY_MINUTE = { intervalMs: 60_000 };

test.before(() => void setLinks("up", "fake0", "fake1"));
test.after(() => void setLinks("down", "fake0", "fake1"));

test("the driver gets what was asked for, and results arrive until the loop is left", async () => {
  await using wifi = await openWifi();
  const plans = [{ intervalS: 10, iterations: 100 }, { intervalS: 600 }];
  const scan = await wifi.scheduleScan("fake0", {
    plans,
    delayS: 3,
    frequenciesMhz: [2437, 2412],
    ssids: ["é", ""],
    matches: [{ ssid: "fake", minSignalDbm: -70 }, { bssid: "02:00:00:00:fa:01" }],
  });
  assert.deepEqual(driver("sched_scan"), {
    reqid: Number(scan.cookie),
    delay: 3,
    flags: 0,
    ie: "",
    plans: [[10, 100], [600, 0]],
    freqs: [2437, 2412],
    ssids: ["c3a9", ""],
    matches: [
      { ssid: "66616b65", bssid: "00:00:00:00:00:00", rssi: -70 },
      { ssid: "", bssid: "02:00:00:00:fa:01", rssi: -300 },
    ],
  });
  assert.deepEqual([scan.plans, scan.delayS, scan.frequenciesMhz], [plans, 3, [2437, 2412]]);
  tell("results", scan);
  let reports = 0;
  for await (const networks of scan) {
    assert.deepEqual(networks.map(({ ssid, signalDbm }) => [ssid, signalDbm]), [["fake", -42]]);
    if (++reports === 2) break;
    tell("results", scan);
  }
  assert.deepEqual([reports, driver("sched_scan")], [2, { stopped: Number(scan.cookie) }]);
});

test("an interval is rounded up and capped, as the handle says, and disposal stops the scan", async () => {
  await using wifi = await openWifi();
  for (const [intervalMs, intervalS] of [[1001, 2], [900_000, 600]]) {
    await using scan = await wifi.scheduleScan("fake0", { intervalMs });
    assert.deepEqual(scan.plans, [{ intervalS }]);
    assert.deepEqual(driver("sched_scan").plans, [[intervalS, 0]]);
    assert.deepEqual(driver("sched_scan").freqs, scan.frequenciesMhz);
  }
  assert.equal(driver("running"), 0);
});

test("each limit is named", async () => {
  await using wifi = await openWifi();
  const last = { intervalS: 1 };
  const early = { intervalS: 1, iterations: 1 };
  await assertRefusals((options) => wifi.scheduleScan("fake0", options), [
    [{ plans: [last], intervalMs: 1 }, "", /exactly one of plans and intervalMs/],
    [{}, "", /exactly one of plans and intervalMs/],
    [{ plans: [] }, "plans", /at least one/],
    [{ plans: [early, early, early, last] }, "plans", /limit of 3 plans/],
    [{ plans: [{ intervalS: 601 }] }, "plans[0].intervalS", /limit of 600 seconds/],
    [{ plans: [{ intervalS: 1, iterations: 101 }, last] }, "plans[0].iterations", /limit of 100 iterations/],
    [{ plans: [last, last] }, "plans[0].iterations", /required/],
    [{ plans: [early] }, "plans[0].iterations", /left out of the last/],
    [{ ...EVERY_MINUTE, ssids: [..."abcde"] }, "ssids", /probes for at most 4/],
    [{ ...EVERY_MINUTE, matches: Array(5).fill({ ssid: "a" }) }, "matches", /limit of 4 match sets/],
    [{ ...EVERY_MINUTE, matches: [{ ssid: "a", bssid: "02:00:00:00:00:01" }] }, "matches[0]", /exactly one/],
    [{ ...EVERY_MINUTE, frequenciesMhz: [2417] }, "frequenciesMhz[0]", /no channel/],
  ]);
  assert.match((await failure(wifi.scheduleScan("fake2", EVERY_MINUTE), NetlinkError)).message, /no scheduled scans/);
  assert.equal(driver("running"), 0);
});

test("of two scans started at once, each has only its own results and its own end", async () => {
  await using wifi = await openWifi();
  await using other = await openWifi();
  const [first, second] = await Promise.all([
    wifi.scheduleScan("fake0", { intervalMs: 1000 }),
    other.scheduleScan("fake0", { intervalMs: 2000 }),
  ]);
  const { reqid, plans } = driver("sched_scan");
  assert.equal([first, second][plans[0][0] - 1].cookie, BigInt(reqid));
  assert.match((await failure(wifi.scheduleScan("fake0", EVERY_MINUTE), NetlinkError)).message, /limit of 2 scheduled/);
  tell("results", second);
  assert.equal((await second.next()).done, false);
  tell("stopped", first);
  assert.deepEqual(await Array.fromAsync(first), []);
  tell("results", second);
  assert.equal((await second.next()).done, false);
  const waiting = second.next();
  await second.stop({ timeoutMs: 60_000 });
  assert.equal((await waiting).done, true);
  assert.equal(driver("running"), 0);
});

test("on a radio with one scan at a time, an old handle leaves the next scan alone", async () => {
  await using wifi = await openWifi();
  const old = await wifi.scheduleScan("fake1", EVERY_MINUTE);
  assert.match((await failure(wifi.scheduleScan("fake1", EVERY_MINUTE), NetlinkError)).message, /allows no other/);
  tell("stopped", old, "fakekhz");
  const scan = await wifi.scheduleScan("fake1", EVERY_MINUTE);
  await old.stop();
  tell("results", scan, "fakekhz");
  assert.equal((await scan.next()).done, false);
  await scan.stop();
  assert.equal(driver("running", "fakekhz"), 0);
});

test("a scan ends with its signal, its link or its handle", async () => {
  await using wifi = await openWifi();
  const controller = new AbortController();
  const aborted = await wifi.scheduleScan("fake0", { ...EVERY_MINUTE, signal: controller.signal });
  controller.abort();
  assert.equal((await failure(aborted.next(), NlwasmError)).code, "ABORTED");
  assert.equal(driver("running"), 0);

  const downed = await wifi.scheduleScan("fake1", EVERY_MINUTE);
  setLinks("down", "fake1");
  assert.deepEqual(await Array.fromAsync(downed), []);
  assert.match((await failure(wifi.scheduleScan("fake1", EVERY_MINUTE), NetlinkError)).message, /bring the interface/);

  const results = Array.fromAsync(await wifi.scheduleScan("fake0", EVERY_MINUTE));
  await wifi.close();
  assert.deepEqual(await results, []);
  await until(() => driver("running") === 0, "the kernel to stop the scan");
});

test("a scan ends with its process", async () => {
  using folder = temporaryFolder();
  writeFileSync(
    `${folder.path}/scan.mjs`,
    `import { openWifi } from ${JSON.stringify(`${ROOT}runtime/families/nl80211/index.ts`)};
     await (await openWifi()).scheduleScan("fake0", { intervalMs: 1000 });
     console.log("started");`,
  );
  const [command, ...args] = scriptCommand(`${folder.path}/scan.mjs`);
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"] });
  try {
    await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
    assert.equal(driver("running"), 1);
  } finally {
    child.kill("SIGKILL");
  }
  await until(() => driver("running") === 0, "the kernel to stop the scan");
});

test.run();
