// `nlwasm firewall show`.

import { toJson } from "../../../base/to-json.ts";
import { quote, suggest } from "../../../base/wording.ts";
import { showTable } from "../../../families/firewall/format/table.ts";
import { openFirewall, type TableFamily } from "../../../families/firewall/index.ts";
import { FAMILY_NUMBERS } from "../../../families/firewall/wire/messages.ts";
import { type Command, handleOptionsOf, NETNS_FLAG, refuseOperands, UsageError } from "../../command.ts";
import { print } from "../../output/stdout.ts";
import { remark } from "../state/remarks.ts";

const FLAGS = {
  terse: { help: "Leave out the elements of named sets" },
  json: { help: "Print the tables as JSON, which `firewall apply` takes" },
  ...NETNS_FLAG,
} as const;
const FAMILIES = Object.keys(FAMILY_NUMBERS);

/** One word is a family if it can be, and otherwise a table's name. */
function filterOf([first, second, ...others]: readonly string[]): { family?: TableFamily; name?: string } {
  refuseOperands(others);
  if (first === undefined) return {};
  if (FAMILIES.includes(first)) return { family: first as TableFamily, ...second !== undefined && { name: second } };
  if (second === undefined) return { name: first };
  throw new UsageError(`there is no family ${quote(first)}${suggest(first, FAMILIES)}`);
}

export const command: Command<typeof FLAGS> = {
  usage: ["firewall show [FAMILY] [TABLE] [OPTIONS]"],
  about: "Prints tables as text that `nft -f` loads. What has no words there is a line of JSON that begins with !!.",
  flags: FLAGS,
  async run(flags, operands) {
    const filter = filterOf(operands);
    await using fw = await openFirewall(handleOptionsOf(flags));
    const tables = await fw.tables.list(filter, { elements: !flags.terse }).toArray();
    if (tables.length === 0 && filter.name !== undefined) throw new Error(`there is no table ${quote(filter.name)}`);
    if (flags.json) return print(`${toJson(tables)}\n`);
    const text = tables.map(showTable).join("");
    print(text);
    if (/^\t*!!/m.test(text)) {
      remark("nlwasm: warning: the lines that begin with !! are not nft's, and it refuses them");
    }
  },
};
