// What the ethtool program prints, as values.

import { run } from "./harness.ts";

export const ethtoolSays = (words: string) => run("ethtool", words.split(" "));

/** The lines of the form "name: value". Of two with one name, the later counts, which is the setting after its limit. */
export function linesOf(text: string): Record<string, string> {
  return Object.fromEntries(
    [...text.matchAll(/^[ \t]*([^:\n]+):[ \t]*(.*)$/gm)].map(([, name, value]) => [name, value]),
  );
}

export const shownBy = (words: string) => linesOf(ethtoolSays(words));
