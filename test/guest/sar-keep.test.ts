// Runs in the guest's first network namespace. The test driver judges, and is left loaded as it was found.

import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { openSar } from "nlwasm/sar";
import { assert, run, startNlwasm, temporaryFolder, test, until } from "../support/harness.ts";
import { byBand } from "../support/sar.ts";
import { iw } from "../support/wifi.ts";

const BUILT = /kmod='(.*?)'/.exec(readFileSync("/run/guest/stage2", "utf8"))[1];
const MODULE = `${BUILT}/fakewifi.ko`;
/** The other test drivers, which hold cfg80211 too. */
const OTHERS = readdirSync("/sys/module/cfg80211/holders")
  .filter((name) => name !== "fakewifi" && existsSync(`${BUILT}/${name}.ko`));
const unload = () => run("rmmod", ["fakewifi"]);
const load = (...parameters) => run("insmod", [MODULE, ...parameters]);
const handed = (radio: string) =>
  JSON.parse(readFileSync(`/sys/kernel/debug/fakewifi/${radio}/sar`, "utf8"))?.specs.map(({ power }) => power / 4)
    .join();

test.after(() => {
  run("sh", ["-c", "rmmod fakewifi; modprobe cfg80211"]);
  load();
  for (const name of OTHERS) if (!existsSync(`/sys/module/${name}`)) run("insmod", [`${BUILT}/${name}.ko`]);
});

test("the limits return with the driver, and follow a card through new names, a namespace and a new cfg80211", async () => {
  const [warnings, errors, names] = [[], [], []];
  await using sar = await openSar({ onWarning: ({ message }) => warnings.push(message) });
  const options = { onError: ({ message }) => errors.push(message), onApplied: (_, { name }) => names.push(name) };
  const returns = async (wanted) => {
    const count = names.length;
    await until(() => names.length > count, "the limits");
    assert.deepEqual([handed("fakephy"), handed("fakekhz")], [wanted, undefined]);
  };
  {
    // The radio has its name again, and a new random address.
    await using _ = await sar.keep("fakephy", byBand(10, 11), options);
    await sar.set("fakephy", byBand(20, 20));
    unload();
    load();
    await returns("10,11,11,11");
    assert.deepEqual(errors, []);
    assert.match(warnings.join(), /other limits had been set since/);
  }

  unload();
  load("numbered=1");
  await using keeper = await sar.keep("00:00:5e:00:53:00", byBand(10, 11), options);
  const firstName = names.at(-1);
  unload();
  assert.equal(await keeper.update(byBand(6, 7)), undefined);
  load("numbered=1", "refusals=2");
  await returns("6,7,7,7");
  assert.notEqual(names.at(-1), firstName);
  assert.match(errors.join(), /EBUSY/);

  run("ip", ["netns", "add", "away"]);
  iw(`phy ${names.at(-1)} set netns name away`);
  assert.equal(await keeper.update(byBand(8, 9)), undefined);
  run("ip", ["netns", "exec", "away", "iw", "phy", names.at(-1), "set", "netns", "1"]);
  run("ip", ["netns", "del", "away"]);
  await returns("8,9,9,9");

  unload();
  for (const name of OTHERS) run("rmmod", [name]);
  run("sh", ["-c", "modprobe -rq mac80211_hwsim mac80211; ! test -d /sys/module/cfg80211 || rmmod cfg80211"]);
  run("modprobe", ["cfg80211"]);
  load("numbered=1");
  await returns("8,9,9,9");
  assert.equal(names.at(-1), "phy0");
});

test("`sar apply --watch` waits for a radio, reads its file again, and ends at SIGTERM", async () => {
  using folder = temporaryFolder();
  const file = `${folder.path}/sar.json`;
  const save = (dbm) =>
    writeFileSync(file, JSON.stringify({ profiles: { lap: [{ radio: "fakekhz", limits: byBand(dbm, 12) }] } }));
  save(9);
  unload();
  const child = startNlwasm(["sar", "apply", file, "lap", "--watch", "--json"]);
  using _ = { [Symbol.dispose]: () => void child.kill("SIGKILL") };
  const closed = once(child, "close");
  let [output, errors] = ["", ""];
  child.stdout.on("data", (chunk) => output += chunk);
  await new Promise((resolve) => child.stderr.on("data", (chunk) => resolve(errors += chunk)));
  assert.match(errors, /"fakekhz".*when it appears/);
  load();
  await until(() => handed("fakekhz") === "9,12", "the profile");
  save(-1);
  // Under Deno, `child.kill` sends only its first signal, and reports that in place of the exit status.
  process.kill(child.pid, "SIGHUP");
  await until(() => /warning: .*-1 dBm on range 0/.test(errors), "the warning of the new profile");
  process.kill(child.pid, "SIGTERM");
  assert.deepEqual([(await closed)[0], handed("fakekhz")], [0, "-1,12"]);
  assert.deepEqual(output.trim().split("\n").map((line) => JSON.parse(line).table[0].dbm), [9, -1]);
});

test.run();
