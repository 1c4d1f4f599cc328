// What reading and writing a configuration file agree on. No refusal shows a value, which could be a misplaced key.

import { Invalid, type Parse, string } from "../../../base/input.ts";
import type { WgQuickConfig } from "../types.ts";

export interface WgQuickKey {
  readonly name: string;
  readonly field: keyof WgQuickConfig;
  /** A list's items are separated by commas. A command takes a whole line, and a `#` in it is left to the shell. */
  readonly kind: "list" | "single" | "command";
}

export const WG_QUICK_KEYS: readonly WgQuickKey[] = [
  { name: "Address", field: "address", kind: "list" },
  { name: "DNS", field: "dns", kind: "list" },
  { name: "MTU", field: "mtu", kind: "single" },
  { name: "Table", field: "table", kind: "single" },
  { name: "PreUp", field: "preUp", kind: "command" },
  { name: "PostUp", field: "postUp", kind: "command" },
  { name: "PreDown", field: "preDown", kind: "command" },
  { name: "PostDown", field: "postDown", kind: "command" },
  { name: "SaveConfig", field: "saveConfig", kind: "single" },
];

/** Accepts only text that would read back the same from one line of a file. */
export function wgQuickText(kind: WgQuickKey["kind"]): Parse<string> {
  return (value) => {
    const text = string(value);
    if (/(?!\t)[\p{Cc}\u2028\u2029]/u.test(text)) throw new Invalid("cannot hold a line break or control character");
    if (/[\p{Cs}\ufffd]/u.test(text)) throw new Invalid("must be valid UTF-8");
    if (kind !== "command" && text.includes("#")) throw new Invalid("cannot hold a #");
    if (kind === "list" && /[,\s]/.test(text.trim())) throw new Invalid("must be one item, with no comma or space");
    if (text.trim() === "") throw new Invalid("cannot be empty");
    return text.trim();
  };
}
