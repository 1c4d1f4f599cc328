// The rulesets and rules of nft's own tests.

import { SHARED } from "./harness.ts";
import { ipBatch } from "./kernel.ts";
import { listRuleset, tryNft } from "./nft.ts";

export const CORPUS = `${SHARED}/nftables-tests`;

export const addCorpusLinks = () =>
  ipBatch(["dummy0", "dummy1", "d0", "d1", "eth0"].map((name) => `link add name ${name} type bridge`));

/** nft lists the elements of a hash set in an order that differs from one set to the next. */
export function judged(): string[] {
  const sorted = (elements) => elements.split(/,\s*/).map((each) => each.trim()).sort().join(", ");
  return listRuleset().replace(/elements = \{([^}]*)\}/g, (_, elements) => `elements = { ${sorted(elements)} }`).split(
    "\n",
  );
}

/** Loads all the rules that nft and this kernel take, and gives them. */
export function loadRules(setup, rules) {
  for (;;) {
    const errors = tryNft([...setup, ...rules].join("\n") + "\n");
    if (errors === undefined) return rules;
    const lines = new Set([...errors.matchAll(/^\/dev\/stdin:(\d+)/gm)].map(([, line]) => line - 1 - setup.length));
    const left = rules.filter((_, at) => !lines.has(at));
    if (left.length === rules.length) return rules.length === 1 ? [] : undefined;
    rules = left;
  }
}
