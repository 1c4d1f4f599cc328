import { writeFileSync } from "node:fs";
import { SpecError } from "nlwasm";
import { applyProfile, KeptProfile } from "../../runtime/cli/commands/sar/apply.ts";
import { openWithLinks } from "../../runtime/families/common/with-links.ts";
import nl80211 from "../../specs/generated/nl80211.ts";
import { assert, failure, temporaryFolder, test, until } from "../support/harness.ts";
import { servedRadios } from "../support/sar.ts";

const [FIRST, SECOND] = ["00:00:5e:00:53:01", "00:00:5e:00:53:02"];
const FILE = `profiles:
  lap:
    - radio: phy0
      limits: [{ band: 2.4ghz, dbm: 10 }, { band: 5ghz, dbm: 11 }]
    - radio: 00-00-5E-00-53-02
      limits: [{ range: 0, dbm: 12 }, { range: 1, dbm: 13 }]
  desk.1:
    - radio: phy0
      limits: [{ band: 2.4ghz, unlimited: true }, { band: 5ghz, dbm: 20 }]
    - radio: dongle
      limits: [{ range: 7, dbm: 20 }]
`;

async function scene() {
  const [radios, folder, warnings] = [servedRadios(), temporaryFolder(), []];
  const context = await openWithLinks(nl80211, {
    transport: radios.transport,
    onWarning: (each) => warnings.push(each),
  });
  const save = (text) => (writeFileSync(`${folder.path}/sar.yaml`, text), `${folder.path}/sar.yaml`);
  return {
    ...radios,
    context,
    save,
    both: [radios.plug(FIRST), radios.plug(SECOND)],
    apply: (text, profile = "lap") => applyProfile(context, save(text), profile, () => {}),
    [Symbol.asyncDispose]: () => (folder[Symbol.dispose](), context.close()),
  };
}

test("a profile sets each of its radios, also from a file as Windows saves it", async () => {
  await using s = await scene();
  await s.apply(`\ufeff${FILE.replaceAll("\n", "\r\n")}`);
  assert.deepEqual(s.both.map(({ dbm }) => dbm), [[10, 11], [12, 13]]);
});

test("a mistake anywhere in the file names its place, and nothing is set", async () => {
  await using s = await scene();
  for (
    const [from, to, problem, profile] of [
      [", { range: 1, dbm: 13 }", "", /:6:15: nothing was set: profiles.lap\[1\].limits leave out range 1/],
      ["5ghz, dbm: 20", "6ghz, dbm: 20", /:9:59: .*names no range/],
      ["7, dbm: 20", "7, dbm: 200", /:11:33: .*from -32 to 31.75/],
      ["dbm: 12", "dmb: 12", /:6:28: .*did you mean "dbm"/],
      ["00-00-5E-00-53-02", FIRST, /:5:14: .*already has/],
      ["00-00-5E-00-53-02", "1", /:5:14: .*name or address/],
      ["desk.1", "lap", /:7:3: "lap" is given twice/],
      ["profiles", "profile", /:1:1: .*did you mean "profiles"/],
      [FILE, "", /expected `profiles`/],
      ["", "", /:10:14: nothing was set: .*no radio "dongle"/, "desk.1"],
      ["", "", /no profile "lpa"; did you mean "lap"/, "lpa"],
    ]
  ) {
    assert.match((await failure(s.apply(FILE.replace(from, to), profile), SpecError)).message, problem);
  }
  assert.deepEqual(s.both.map(({ dbm }) => dbm), [undefined, undefined]);
});

test("a radio that refuses does not stop the others, and the error says what is in force", async () => {
  await using s = await scene();
  s.both[0].refusals = 1;
  const { message } = await failure(s.apply(FILE), Error);
  assert.match(message, /"lap" is in force on "00:00:5e:00:53:02", and the limits of "phy0" are unknown: .*EBUSY/);
  assert.deepEqual(s.both.map(({ dbm }) => dbm), [undefined, [12, 13]]);
});

test("a kept profile follows a renamed radio through a new reading, and outlasts a wrong one", async () => {
  await using s = await scene();
  await using kept = new KeptProfile(s.context, () => {});
  await kept.load(s.save(FILE), "lap");
  s.unplug(s.both[0]);
  const back = s.plug(FIRST);
  await until(() => back.dbm, "the limits");
  const wrong = FILE.replace("dbm: 12", "dbm: 5").replace(", { band: 5ghz, dbm: 11 }", "");
  await failure(kept.load(s.save(wrong), "lap"), SpecError);
  assert.deepEqual([back.dbm, s.both[1].dbm], [[10, 11], [12, 13]]);
  await kept.load(s.save(FILE.replace("dbm: 10", "dbm: 7")), "lap");
  assert.deepEqual(back.dbm, [7, 11]);
});

test.run();
