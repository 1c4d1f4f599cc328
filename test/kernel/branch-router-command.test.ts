// `nlwasm state apply --confirm` with an edit that cuts off its own ssh, on the parts of the branch router that any
// kernel has. guest/branch-router.test.ts has the whole router.
// Slow: a whole run gives it one runtime.

import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { openState } from "nlwasm/state";
import { assertUndoneAfterCutOff, editOfEverySection } from "../support/branch-router-edit.ts";
import { branchRouter } from "../support/branch-router.ts";
import { assert, temporaryFolder, test, testWith } from "../support/harness.ts";
import { ipBatch } from "../support/kernel.ts";
import { NLWASM, startProgram } from "../support/programs.ts";
import { SSH_TOOLS, startRouter } from "../support/ssh.ts";

const SECTIONS = "sysctl links addresses routes rules nexthops neighbours fdb qdiscs classes filters firewall".split(
  " ",
);

function forAnyKernel(whole) {
  const set = Object.fromEntries(["revert", ...SECTIONS].map((key) => [key, structuredClone(whole[key])]));
  delete set.sysctl["net.mpls.platform_labels"];
  set.links = set.links.map((link) => link.kind ? { name: link.name, kind: "bridge", up: true, mtu: link.mtu } : link);
  for (const entry of set.fdb ?? []) delete entry.vlan;
  for (const qdisc of set.qdiscs.filter(({ kind }) => kind === "cake")) {
    Object.assign(qdisc, { kind: "tbf", options: { rate: qdisc.options.bandwidth, burst: "32kb", limit: "64kb" } });
  }
  set.filters[0].kind = "u32";
  // Only an ifb hands back what is redirected to it.
  for (const action of set.filters[0].options.actions) if (action.kind === "redirect") action.kind = "mirror";
  return set;
}

const folder = temporaryFolder();
const { wanted } = branchRouter(folder.path);
const file = `${folder.path}/edit.json`;
writeFileSync(file, JSON.stringify(forAnyKernel(editOfEverySection(wanted))));
test.after(() => folder[Symbol.dispose]());

const APPLY = ["state", "apply", file, "--confirm", "4"];
const WAYS = {
  "in a login on the router": ["ssh", "admin", "nlwasm", ...APPLY],
  "with --host": [...NLWASM, ...APPLY, "--host", "admin"],
};

for (const [index, [way, argv]] of Object.entries(WAYS).entries()) {
  testWith(SSH_TOOLS, `an edit of every section that cuts off its own ssh is undone, ${way}`, async () => {
    const router = await startRouter();
    using _router = { [Symbol.dispose]: router.stop };
    ipBatch(
      ["lte", "lan1", "lan2"].map((card) => `link add ${card}-${index} up type veth peer name ${card} netns router`),
    );
    {
      await using state = await openState({ sources: [{ name: "router", netns: "router" }] });
      await state.apply(forAnyKernel(wanted), { adopt: true });
    }
    await assertUndoneAfterCutOff(async () => {
      using command = startProgram(argv, { env: router.env });
      const [status] = await once(command.child, "close");
      assert.equal(status, 1, command.output);
      return command.output;
    }, SECTIONS);
  });
}

test.run();
