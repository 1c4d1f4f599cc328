// `nlwasm state export`.

import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { toJson } from "../../../base/to-json.ts";
import { withoutLargestSet } from "../../../state/change/export/large-sets.ts";
import type { Wanted } from "../../../state/change/plan/plan.ts";
import { type Command, NETNS_FLAG, refuseOperands } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { formatYaml } from "../../output/yaml.ts";
import { openSource } from "./confirming.ts";
import { ownerOf } from "./declared.ts";
import { MOST_MIB } from "./file.ts";
import { warn } from "./remarks.ts";

const FLAGS = {
  json: { help: "Print JSON in place of YAML" },
  owner: { value: "N", help: "Write the file for this owner" },
  "key-folder": { value: "PATH", help: "Name WireGuard's key files in this folder, and not in /etc/wireguard" },
  ...NETNS_FLAG,
} as const;

/** A set with no `elements` keeps those that it has, so the file still changes nothing where it was made. */
function readableText(wanted: Wanted, format: (wanted: Wanted) => string): string {
  const fits = (text: string) => Buffer.byteLength(text) <= MOST_MIB * 2 ** 20;
  const excess = `over the ${MOST_MIB} MiB that the command reads`;
  const whole = format(wanted);
  if (fits(whole)) return whole;
  const subjects: string[] = [];
  for (let smaller = withoutLargestSet(wanted); smaller; smaller = withoutLargestSet(smaller.wanted)) {
    subjects.push(smaller.subject);
    const text = format(smaller.wanted);
    if (!fits(text)) continue;
    for (const subject of subjects) warn(`${subject} are left out, as the export would be ${excess}`);
    return text;
  }
  warn(`the export is ${excess}; only the library can apply it`);
  return whole;
}

export const command: Command<typeof FLAGS> = {
  usage: ["state export [OPTIONS]"],
  about: "Prints a file from which `state apply` makes the present network. It has no secret key.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands);
    const owner = flags.owner === undefined ? undefined : ownerOf(flags.owner);
    await using state = await openSource(flags);
    const wanted = await state.export({ owner, keyFolder: flags["key-folder"] && resolve(flags["key-folder"]) });
    const format = (value: Wanted) => flags.json ? `${toJson(value, { indent: 2 })}\n` : formatYaml(value);
    print(readableText(wanted, format));
  },
};
