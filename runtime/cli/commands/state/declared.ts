// The declared set that a command works with: a file, and the flags that say whose it is.

import { Invalid } from "../../../base/input.ts";
import { owner as parseOwner, refuse } from "../../../state/change/plan/input.ts";
import type { Wanted } from "../../../state/index.ts";
import { type Flags, numberOf, UsageError, type Values } from "../../command.ts";
import { withWanted } from "./file.ts";

export const OWNER_FLAGS = {
  owner: { value: "N", help: "Own what is made as N, from 5 to 255, which keeps two files apart" },
  adopt: { help: "Take over what FILE declares and is already there" },
} as const satisfies Flags;

export function ownerOf(text: string): number {
  try {
    return parseOwner(numberOf("--owner", text));
  } catch (error) {
    throw error instanceof Invalid ? new UsageError(`--owner ${error.reason}`) : error;
  }
}

/** As `withWanted`, with the owner of `--owner`. */
export function withDeclared<T>(
  file: string,
  flags: Values<typeof OWNER_FLAGS>,
  use: (wanted: Wanted) => Promise<T>,
): Promise<T> {
  if (flags.owner === undefined) return withWanted(file, use);
  const owner = ownerOf(flags.owner);
  return withWanted(file, (wanted) => {
    // Either choice could delete the objects of the other owner.
    if ((wanted.owner ?? owner) !== owner) refuse("owner", `is not the ${owner} that --owner gives`);
    return use({ ...wanted, owner });
  });
}
