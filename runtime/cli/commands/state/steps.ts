// A plan's steps as JSON, or as the lines that scripts read.

import { toJson } from "../../../base/to-json.ts";

/** What is printed of a `PlanStep`. */
interface Step {
  readonly type: string;
  readonly action: keyof typeof SIGNS;
  readonly object: object;
  readonly before?: object | undefined;
  readonly loses?: readonly Loss[] | undefined;
}

interface Loss {
  readonly type: string;
  readonly object: object;
  readonly irreversible?: true | undefined;
}

export const NO_CHANGES = "No changes.\n";
export const SIGNS = { add: "+", delete: "-", set: "~", replace: "~" };
/** These mark the owner of a declared object. For a lost one, they say whose it was. */
const OWNER_MARKS = ["protocol", "group"];

function words(object: object, showsFalse: boolean, hidden: readonly string[] = OWNER_MARKS): string {
  return Object.entries(object)
    .filter(([key, value]) => value !== undefined && !hidden.includes(key) && (showsFalse || value !== false))
    .map(([key, value]) => `${key}=${typeof value === "string" && /^[\w.:/-]+$/.test(value) ? value : toJson(value)}`)
    .join(" ");
}

function lossLine({ type, object, irreversible }: Loss): string {
  return `    loses ${type} ${words(object, false, [])}${irreversible ? "  (cannot be undone)" : ""}\n`;
}

export function formatSteps(steps: readonly Step[], isJson: boolean): string {
  if (isJson) return `${toJson(steps)}\n`;
  return steps.map(({ type, action, object, before, loses = [] }) => {
    const was = before ? `  (was ${words(before, type === "link")})` : "";
    return `${SIGNS[action]} ${type} ${words(object, action !== "delete")}${was}\n${loses.map(lossLine).join("")}`;
  }).join("") || NO_CHANGES;
}
