// The check of the public API, on edited copies of the released one.
// Slow: a whole run gives it one runtime.

import { readFileSync } from "node:fs";
import { brokenTypes } from "../api/compare-types.js";
import { commandFacts, coreFacts, lostNames, publicNames } from "../api/names.js";
import { assert, ROOT, test } from "../support/harness.ts";

const read = (name) => readFileSync(`${ROOT}test/api/${name}`, "utf8");
const RELEASED = read("released/declarations.txt");

/** An edit replaces the first `from` that follows `start`. */
function edited(text, edits) {
  for (const [start, from, to] of edits) {
    const at = text.indexOf(start);
    const rest = text.slice(at).replace(from, to);
    assert.ok(at >= 0 && rest !== text.slice(at), `there is no ${from} after ${start}`);
    text = text.slice(0, at) + rest;
  }
  return text;
}
const line = (name) => RegExp(`^ +(readonly )?${name}\\b.*\n`, "m");

/** Each is an edit, and what the check must say of it. */
const BREAKS = [
  ["declare namespace nlwasm_state ", line("tagManager"), "", /^nlwasm\/state\.tagManager is gone/],
  ["declare namespace nlwasm_route ", line("RouteFilter"), "", /^nlwasm\/route\.RouteFilter is gone/],
  ["declare namespace nlwasm_sar ", "nlwasm_sar", "nlwasm_power", /^nlwasm\/sar is gone/],
  ["interface Routes ", line("lookup"), "", /\.lookup is gone/],
  ["interface Report_2<", line("toCsv"), "", /\.toCsv is gone/],
  ["class NetlinkError ", line("kernelMessage"), "", /NetlinkError\.kernelMessage is gone/],
  ["interface BondOptions ", line("resendIgmp"), "", /\.resendIgmp is gone/],
  ["interface LossState<", line("p23Percent"), "", /\.lossState\.p23Percent is gone/],
  ["interface LinkOptionsByKind ", line("vrf"), "", /"vrf"/],
  ["interface VxlanOptions ", ' | "inherit"', "", /\.dontFragment no longer has "inherit"/],
  ["type Verdict ", ' | "stolen"', "", /no longer has "stolen"/],
  ["type RadioReference ", " | number", "", /no longer has number/],
  ["type TcEvent<", '"resync"', '"other"', /TcEvent no longer has \{ type: "resync"/],
  ["interface Links ", /add\([^]*?Promise<undefined>;/, "", /\.add has lost the overload/],
  ["interface Vlans ", ", options?: CallOptions", "", /\.add\(options\) is gone/],
  ["interface Rules ", "filter?:", "filter:", /\.list\(filter\) is now required/],
  ["interface ScanOptions ", "passive?:", "passive:", /\.passive is now required/],
  ["interface RouteMetrics ", "advmss?:", "advmss:", /\.advmss is now required/],
  ["interface ConnectOptions ", "{", "{ password: string;", /\.password is new and required/],
  ["interface Survey ", "inUse:", "inUse?:", /\.inUse may now be absent/],
  ["interface Station ", "flags: string[]", "flags: number[]", /\.flags\[\] no longer has string/],
];

test("each kind of break in the types is named", () => {
  const found = brokenTypes(RELEASED, edited(RELEASED, BREAKS));
  const patterns = BREAKS.map((edit) => edit[3]);
  assert.deepEqual(patterns.filter((pattern) => !found.some((text) => pattern.test(text))), [], found.join("\n"));
});

test("additions, and other ways to write the same types, pass", () => {
  const renamed = RELEASED.replace(/\b(Ipv4TunnelOptions|Given_2|Nodes|ActionOf)\b/g, "$1Renamed");
  const present = edited(renamed, [
    ["interface VrfOptions ", /interface VrfOptions [^}]*\}/, 'type VrfOptions = { [Key in "table"]: number };'],
    ["interface Realms ", /interface Realms [^}]*\}/, 'interface Realms extends Record<"from" | "to", number> {}'],
    ["type ActionOfRenamed<", "kind: Verdict;", 'kind: "drop" } | { kind: Exclude<Verdict, "drop">;'],
    ["interface LinkBase ", "{", "{ gsoMaxSize: number;"],
    ["interface BondOptions ", "{", "{ coupledControl: boolean;"],
    ["interface Rule ", "{", "{ isNew: boolean;"],
    ["interface LookupOptions ", "{", "{ flowLabel?: number;"],
    ["interface Routes ", "{", "{ flush(): Promise<void>;"],
    ["interface Rules ", "options?: CallOptions", "options?: CallOptions, more?: number"],
    ["type Verdict ", '"pass"', '"pass" | "queue"'],
    ["interface LinkOptionsByKind ", "{", "{ geneve: { id: number };"],
    ["interface QueueQdiscs ", "{", "{ pie: { listed: { limit: number }; given: { limit?: number } };"],
    ["interface WatchedObjects ", "{", "{ mdb: { group: string };"],
    ["const KIND_TYPES", "{", '{ readonly mdb: "mdb";'],
    ["declare namespace nlwasm_route ", "export {", "export { Verdict,"],
  ]);
  assert.deepEqual(brokenTypes(RELEASED, present), []);
});

test("declarations that do not compile are refused", () => {
  assert.throws(() => brokenTypes(RELEASED, edited(RELEASED, [["interface Realms ", "Realms", "Other"]])), /'Realms'/);
});

test("a lost command, flag or keyword is named, and a new one or other wording passes", () => {
  const report = "nlwasm wg\n  usage: nlwasm wg show NAME\n  --family ipv4|ipv6 (-f) (repeats)\n  --json\n";
  const lost = (from, to) => lostNames(commandFacts(report), commandFacts(report.replace(from, to))).join("\n");
  assert.match(lost(/wg/g, "other"), /command nlwasm wg$/m);
  assert.match(lost("show", "list"), /word show of nlwasm wg$/);
  assert.match(lost("  --json\n", ""), /flag --json of/);
  assert.match(lost("--json", "--json TEXT"), /--json of nlwasm wg takes 0 values$/);
  assert.match(lost(" (-f)", ""), /is also -f$/);
  assert.match(lost(" (repeats)", ""), /repeats$/);
  assert.match(lost("|ipv6", ""), /takes ipv6$/);
  assert.equal(lost("show NAME", "show DEVICE [all]\n  --csv"), "");
});

test("a lost or changed export or constant of the core is named", () => {
  const [exports, constants] = [{ walk: (_bytes, _length) => {} }, { MAX: 4, Span: { offset: 0, END: 4 } }];
  const lost = (...present) => lostNames(coreFacts(exports, constants), coreFacts(...present)).join("\n");
  assert.match(lost({}, constants), /core export walk/);
  assert.match(lost({ walk: (_bytes) => {} }, constants), /walk takes 2 arguments$/);
  assert.match(lost(exports, { ...constants, MAX: 5 }), /MAX = 4$/);
  assert.match(lost(exports, { ...constants, Span: { END: 4 } }), /Span\.offset = 0$/);
  assert.equal(lost({ ...exports, more() {} }, { ...constants, MORE: 1 }), "");
});

test("a lost entry point or value is named", async () => {
  const released = read("released/names.txt").trim().split("\n");
  const absent = ["import nlwasm/tables/absent", "value absent of nlwasm/route"];
  assert.deepEqual(
    lostNames([...released, ...absent], await publicNames(read("generated/commands.txt"))),
    absent.map((fact) => `no longer true: ${fact}`),
  );
});

test.run();
