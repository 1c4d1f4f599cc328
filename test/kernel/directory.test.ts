import { readFileSync } from "node:fs";
import { getPolicy, listFamilies, NetlinkError, PolicyError } from "nlwasm";
import { compareWithKernel } from "../../runtime/cli/commands/spec/kernel.ts";
import { parseFamily } from "../../runtime/spec/load/load.ts";
import { assert, failure, nlwasm, ROOT, run, test } from "../support/harness.ts";

const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)];

test("the families, operations and groups are those that genl lists", async () => {
  const judged = run("genl", ["ctrl", "list"]).split("Name: ").slice(1).map((text) => ({
    name: text.split("\n")[0],
    numbers: /ID: (\w+) +Version: (\w+) +header size: (\d+)/.exec(text).slice(1).map(Number),
    operations: matches(text, /ID-(\w+) *$/gm).map((match) => Number(match[1])),
    groups: matches(text, /ID-(\w+) +name: (\S+)/g).map(([, id, name]) => ({ name, id: Number(id) })),
  }));
  assert.ok(judged.length > 1);
  assert.deepEqual(
    (await listFamilies()).map(({ name, id, version, headerSize, operations, groups }) => (
      { name, numbers: [id, version, headerSize], operations: operations.map(({ id }) => id), groups }
    )),
    judged,
  );
});

test("each policy of ethtool is the tree that genl's lines make", async () => {
  const text = run("genl", ["ctrl", "policy", "name", "ethtool"]);
  const judged = (policy: string) =>
    matches(text, new RegExp(`policy\\[${policy}\\]:attr\\[(\\d+)\\]: type=(\\w+)(.*)`, "g")).map((
      [, id, type, rest],
    ) => {
      const inner = /policy:(\d+)/.exec(rest)?.[1];
      const range = /range:\[(.*?)\]/.exec(rest)?.[1];
      return [Number(id), type, range, /max len:(\d+)/.exec(rest)?.[1], inner && judged(inner)];
    });
  const shown = (rules) =>
    rules.map(({ id, type, min, max, maxLength, attributes }) => [
      id,
      /^[su]int$/.test(type) && !/type=UINT/.test(text) ? "unknown" : type.toUpperCase().replace("-", "_"),
      min === undefined ? undefined : `${min},${max}`,
      maxLength?.toString(),
      attributes && shown(attributes),
    ]);
  const operations = matches(text, /op (\d+) policies:(?: do=(\d+))?(?: dump=(\d+))?/g);
  assert.ok(operations.length > 10);
  for (const [, id, doPolicy, dumpPolicy] of operations) {
    const policy = await getPolicy("ethtool", Number(id));
    assert.deepEqual(policy.do && shown(policy.do), doPolicy && judged(doPolicy));
    assert.deepEqual(policy.dump && shown(policy.dump), dumpPolicy && judged(dumpPolicy));
  }
});

test("what is missing or wrong is named", async () => {
  assert.match((await failure(getPolicy("absent", 1), NetlinkError)).message, /no generic family "absent"/);
  assert.match((await failure(getPolicy("nlctrl", 99), NetlinkError)).message, /no operation 99/);
  await failure(getPolicy("nlctrl", 259), PolicyError);
});

test("the command lists, shows a policy and suggests a name", async () => {
  assert.deepEqual(JSON.parse(nlwasm(["families", "--json"]).stdout), await listFamilies());
  assert.match(nlwasm(["families", "nlctrl"]).stdout, /^3 +do,dump +yes$[^]*^notify +16$/m);
  assert.match(nlwasm(["families", "nlctrl", "--policy", "3"]).stdout, /^do +2 +nul-string +0\.\.15$/m);
  const { status, stderr } = nlwasm(["families", "nlctl"]);
  assert.equal(status, 1);
  assert.match(stderr, /no generic family "nlctl".*nlctrl/);
  assert.equal(nlwasm(["families", "--policy", "3"]).status, 2);
});

test("a spec differs from the kernel just where it was changed", async () => {
  const yaml = readFileSync(`${ROOT}specs/nlctrl.yaml`, "utf8");
  const compare = (text: string) => compareWithKernel(parseFamily(text, "nlctrl.yaml"), {});
  assert.deepEqual(await compare(yaml), []);
  for (
    const [from, to, expected] of [
      ["family-id, type: u16", "family-id, type: u32", /^[^\n]*"family-id".* u16 in the kernel, but u32 in the spec.$/],
      ["max-len: 15", "max-len: 16", /^[^\n]*maximum length of 15 in the kernel, but 16 in the spec.$/],
      ["name: op, type", "name: op, value: 11, type", /^The kernel accepts attribute 10 \(u32\)[^\n]*$/],
      ["- name: notify", "- name: other", /no group "other".\n.*the group "notify"/],
      ["request: { value: 10 }", "request: { value: 11 }", /no dump for "getpolicy".*\n.*dump for operation 10/],
      ["name: nlctrl", "name: absent", /^The kernel has no generic family "absent".$/],
    ]
  ) assert.match((await compare(yaml.replace(from, to))).join("\n"), expected);
});

test.run();
