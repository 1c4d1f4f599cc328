// Links that are tied to another namespace, whose id means something else everywhere, with `ip` as the judge.

import { PolicyError, RollbackError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { assert, failure, test } from "../support/harness.ts";
import { openLab } from "../support/state-lab.ts";

const TIED = {
  macvlan: "ip -n $OTHER link add up0 type ifb; ip -n $OTHER link add t0 link up0 netns $$ type macvlan",
  vxlan: "ip -n $OTHER link add t0 netns $$ type vxlan id 4 dstport 4789",
  veth: "ip -n $OTHER link add host0 type veth peer name t0 netns $$",
};
/** The id 0 leads to a namespace that has links at the low indexes. */
const TENANT = "ip netns set $OTHER 0; ip -n $OTHER link add secret0 type veth peer name secret1";
const tie = (lab) => lab.look("ip -o link show t0 2>&1 | grep -o 'link-netns [^ \\\\]*'");

for (const [kind, setUp] of Object.entries(TIED)) {
  test(`a ${kind} that is tied to another namespace is added only where it was listed`, async () => {
    await using home = await openLab(setUp);
    await using away = await openLab(TENANT);
    await using lister = await openRoute({ netns: home.netns });
    const listed = JSON.parse(JSON.stringify({ ...await lister.links.get("t0"), stats: undefined }));
    assert.equal((await lister.links.list({ kind }).toArray()).at(-1).listedIn, listed.listedIn);

    await using there = await openRoute({ netns: away.netns });
    const error = await failure(there.links.add(listed), PolicyError);
    assert.match(error.message, /parentNamespaceId was listed in another namespace/);
    assert.equal(tie(away), "");

    const warnings = [];
    await using again = await openRoute({ netns: home.netns, onWarning: ({ message }) => warnings.push(message) });
    await again.links.delete("t0");
    await again.links.add(listed);
    assert.deepEqual([tie(home), warnings], [`link-netns ${home.netns}-other`, []]);

    await again.links.delete("t0");
    await again.links.add({ ...listed, listedIn: undefined });
    assert.match(warnings.join(), /tied to the namespace that has the id 0 here/);
  });
}

test("a snapshot with a tied link fits only its own namespace, where an undo brings the link back too", async () => {
  await using home = await openLab(TIED.macvlan);
  await using away = await openLab(TENANT);
  const snapshot = await home.state.snapshot();
  assert.match((await failure(away.state.restore(snapshot), PolicyError)).message, /"t0".*listed in another namespace/);
  assert.equal(tie(away), "");
  assert.equal((await home.undo((tx) => tx.links.delete("t0"))).code, "UNCONFIRMED");
  home.sh("ip link delete t0");
  await home.state.restore(snapshot);
  assert.deepEqual([tie(home), home.warnings], [`link-netns ${home.netns}-other`, []]);
});

test("a link sits on another only if its parent's index counts in that one's namespace", async () => {
  await using lab = await openLab(`ip -n $OTHER link add up0 index 70 type ifb
    ip -n $OTHER link add m0 link up0 netns $$ type macvlan; ip link add i0 index 70 type ifb
    ip link add m1 link v0 netns $OTHER type macvlan`);
  await lab.state.transaction((tx) => tx.links.delete("i0"), { requireUndo: true });
  assert.doesNotMatch(lab.look("ip -br link"), /^i0/m);
  const error = await lab.undo((tx) => tx.links.delete("v0"), { requireUndo: true });
  assert.match(error.message, /"m1" sits on "v0"/);
});

for (const name of ["i0", "p0"]) {
  test(`an undo takes back the link ${name} that a pod has renamed, and warns of the pod's address`, async () => {
    await using lab = await openLab("ip link add i0 type ifb");
    const judge = `ip -br link show ${name} | awk '{ print $1, $3 }'; ip -n $OTHER -br link`;
    const before = lab.look(judge);
    const error = await lab.undo(async (tx) => {
      await tx.links.set(name, { netns: `${lab.netns}-other` });
      lab.sh(`ip -n $OTHER link set ${name} name eth0; ip -n $OTHER address add 10.0.0.1/24 dev eth0`);
    });
    assert.equal(error.code, "UNCONFIRMED", error.stack);
    assert.equal(lab.look(judge), before);
    assert.match(lab.warnings.join(), /10\.0\.0\.1 in another namespace depended on what was undone/);
  });
}

test("an undo makes no second link for one that was moved on", async () => {
  await using lab = await openLab("ip link add i0 type ifb");
  await using third = await openLab();
  const error = await lab.undo(async (tx) => {
    await tx.links.set("i0", { netns: `${lab.netns}-other` });
    lab.sh(`ip -n $OTHER link set i0 netns ${third.netns}; ip -n $OTHER link add i0 type ifb`);
  });
  assert.ok(error instanceof RollbackError, error.stack);
  assert.match(error.remaining[0].error.message, /"i0" has left the namespace/);
  assert.equal(lab.look("ip -br link show type ifb"), "");
  assert.match(lab.look("ip -n $OTHER -br link"), /^i0/m);
});

test("an undo deletes a link that it made in a pod, under its new name", async () => {
  await using lab = await openLab();
  const error = await lab.undo(async (tx) => {
    await tx.links.add({ name: "m0", kind: "macvlan", parent: "v0", netns: `${lab.netns}-other` });
    lab.sh("ip -n $OTHER link set m0 name eth0");
  });
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assert.equal(lab.look("ip -n $OTHER -br link show type macvlan"), "");
});

test.run();
