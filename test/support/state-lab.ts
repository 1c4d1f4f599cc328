// A namespace for one case of `apply` or of an undo, with a shell in it for the set-up and the judges.

import { openState } from "nlwasm/state";
import { assert, run, until } from "./harness.ts";
import { ip } from "./kernel.ts";

const UPLINKS = [0, 1, 2].flatMap((n) => [
  `link add v${n} up type veth peer name p${n}`,
  `link set p${n} up`,
  `address add 192.168.${n}.1/24 dev v${n}`,
  `address add fd00:${n}::1/64 dev v${n} nodad`,
]);
let count = 0;

/**
 * Three veth pairs, v0-p0 to v2-p2, with 192.168.N.1/24 and fd00:N::1/64 on vN, and then `setUp`. Its commands have
 * the name of a second, empty namespace in $OTHER.
 */
export async function openLab(setUp = "", source = {}) {
  const netns = `lab${count++}`;
  const names = [netns, `${netns}-other`];
  for (const name of names) ip(`netns add ${name}`);
  const sh = (script, input = undefined) =>
    run("ip", ["netns", "exec", netns, "sh", "-ec", `OTHER=${names[1]}\n${script}`], { input }).trim();
  sh("echo 0 >/proc/sys/net/ipv6/conf/default/accept_dad; ip link set lo up; ip -batch -", `${UPLINKS.join("\n")}\n`);
  await until(() => !sh("ip -br link show type veth").match(/DOWN|UNKNOWN/), "the carriers");
  sh(setUp);
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const state = await openState({ sources: [{ name: "lab", netns, onWarning, ...source }] });
  return {
    netns,
    state,
    warnings,
    sh,
    /** What a judge prints, without the carrier, which the kernel settles in its own time. */
    look: (script) => sh(`{ ${script}; } || true`).replace(/ linkdown/g, ""),
    /** Resolves to the error of a transaction that is not confirmed. */
    undo: (work, options = {}) =>
      state.transaction(work, { confirm: () => false, ...options }).then(
        () => assert.fail("it was kept"),
        (error) => error,
      ),
    /** Applies the set, checks that nothing is left to do, and resolves to the steps. */
    async reach(wanted) {
      const steps = await state.apply(wanted);
      assert.deepEqual(await state.plan(wanted), []);
      return steps;
    },
    async [Symbol.asyncDispose]() {
      await state.close();
      for (const name of names) ip(`netns delete ${name}`);
    },
  };
}

/** A case is a set-up, a transaction's work, and a judge that must print something else while the work is in force. */
export async function assertUndone([setUp, work, judge]) {
  await using lab = await openLab(setUp);
  const before = lab.look(judge);
  let during = before;
  const error = await lab.undo(async (tx) => {
    await work(tx);
    during = lab.look(judge);
  });
  assert.equal(error.code, "UNCONFIRMED", error.stack);
  assert.notEqual(during, before, "the judge does not see the change");
  assert.equal(lab.look(judge), before);
}
