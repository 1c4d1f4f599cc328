// `nlwasm state export`.

import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { toJson } from "../../../base/to-json.ts";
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

export const command: Command<typeof FLAGS> = {
  usage: ["state export [OPTIONS]"],
  about: "Prints a file from which `state apply` makes the present network. It has no secret key.",
  flags: FLAGS,
  async run(flags, operands) {
    refuseOperands(operands);
    const owner = flags.owner === undefined ? undefined : ownerOf(flags.owner);
    await using state = await openSource(flags);
    const wanted = await state.export({ owner, keyFolder: flags["key-folder"] && resolve(flags["key-folder"]) });
    const text = flags.json ? `${toJson(wanted, { indent: 2 })}\n` : formatYaml(wanted);
    if (Buffer.byteLength(text) > MOST_MIB * 2 ** 20) {
      warn(
        `the export is over the ${MOST_MIB} MiB that the command reads; only the library can apply it`,
      );
    }
    print(text);
  },
};
