// Set-ups from the kernel's own tests of `tc`: the command lines of those that should succeed on one dummy link.
// They are the kernel's data, so they are read from its source on each run and are never stored here.

import { readdirSync, readFileSync } from "node:fs";

/** Regression tests for crashes, overflows and races are not configuration. */
const REGRESSION_NAME =
  /crash|overflow|underflow|big mtu|small mtu|leak|use.after|race|panic|oops|null|out.of.bound|reference counter|refcount|innocent|concurrent|parallel|infinite|loop/i;
const REGRESSION_IDS = ["3e1e", "bef4", "5993", "4d25", "3992", "ae1e"];
const DEVICE = /\$(DUMMY|DEV[012]|ETH)/g;
/** A test that asks for a simulated card needs only its number of queues, which a dummy link can have too. */
const SIMULATED_CARD = /^echo "1 1 (\d+)" > .*new_device/;
const PREPARATION = /^\$TC actions? flush|^\$IP link add dev \$DUMMY type dummy$|^\/bin\/true$|^$/;

const isAction = (line) => /^tc actions? /.test(line);
const needsShell = (line) =>
  !/^\$(TC|IP) /.test(line) || /\$(EBPFDIR|BATCH)|[;`]|\$\(| \| |&&/.test(line.replace(/'[^']*'/g, ""));

/** From the shell's quoting to that of `tc -batch`. */
function batchLine(line) {
  const plain = line.replace(DEVICE, "$$DEV").replace("$TC", "tc").replace("$IP", "ip").replace(/\\(["' ])/g, "$1");
  return [...plain.matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g)].map((match) => match[1] ?? match[2] ?? match[3])
    .map((word) => /\s/.test(word) ? `"${word}"` : word).join(" ");
}

/** An action that no filter uses does nothing, so the action under test goes in a matchall filter. */
function withActionInFilter(lines) {
  const action = lines.at(-1).replace(/^tc actions? \w+ (action )?/, "");
  const others = lines.filter((line) => !isAction(line));
  const side = others.some((line) => line.includes("ingress_block")) ? "egress" : "ingress";
  return [
    ...others,
    ...others.some((line) => /qdisc add .*(ingress|clsact)/.test(line)) ? [] : ["tc qdisc add dev $DEV clsact"],
    `tc filter add dev $DEV ${side} prio 77 protocol all matchall action ${action}`,
  ];
}

function setUpOf({ id, name, expExitCode, skip, setup = [], cmdUnderTest }, kind) {
  if (expExitCode !== "0" || skip === "yes" || REGRESSION_NAME.test(name) || REGRESSION_IDS.includes(id)) return [];
  const steps = setup.map((step) => Array.isArray(step) ? step[0] : step);
  const queues = Number(steps.map((line) => SIMULATED_CARD.exec(line)?.[1]).find(Boolean) ?? 1);
  const written = [...steps.filter((line) => !SIMULATED_CARD.test(line) && !PREPARATION.test(line)), cmdUnderTest]
    .map((line) => line.replace(/ \|\| .*true$/, ""));
  if (written.some(needsShell) || new Set(written.join(" ").match(DEVICE)).size > 1) return [];
  const lines = written.map(batchLine);
  const onlyReadsOrDeletes = /^tc (actions? (?!add|replace|change)|\w+ (show|get))/.test(lines.at(-1));
  if (onlyReadsOrDeletes) return [];
  return [{ id, kind, queues, lines: isAction(lines.at(-1)) ? withActionInFilter(lines) : lines }];
}

export function kernelTcSetUps(folder) {
  return ["qdiscs", "filters", "actions"].flatMap((group) =>
    readdirSync(`${folder}/${group}`).sort().flatMap((file) =>
      JSON.parse(readFileSync(`${folder}/${group}/${file}`, "utf8"))
        .flatMap((test) => setUpOf(test, `${group}/${file.replace(".json", "")}`))
    )
  );
}
