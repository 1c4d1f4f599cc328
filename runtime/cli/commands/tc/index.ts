// `nlwasm tc`.

import { openRoute } from "../../../families/route/index.ts";
import { openTc } from "../../../families/tc/index.ts";
import { toJson } from "../../../base/to-json.ts";
import { type Command, type Commands, handleOptionsOf, NETNS_FLAG, refuseOperands } from "../../command.ts";
import { LinkNames } from "../../output/link-names.ts";
import { print } from "../../output/stdout.ts";
import { writing } from "../write/index.ts";
import { drawTrees } from "./tree.ts";

const FLAGS = { json: { help: "Print the qdiscs, classes and filters as JSON" }, ...NETNS_FLAG } as const;

export const command: Command<typeof FLAGS> = {
  usage: ["tc [show] [LINK] [OPTIONS]"],
  about: "Draws the tree of qdiscs, classes and filters of each link, with their rates and counters.",
  flags: FLAGS,
  mayNameLink: true,
  async run(flags, operands) {
    const [wanted, ...others] = operands.slice(operands[0] === "show" ? 1 : 0);
    refuseOperands(others);
    await using net = await openRoute(handleOptionsOf(flags));
    await using tc = await openTc(handleOptionsOf(flags));
    const names = new LinkNames(await net.links.list().toArray());
    const filter = { link: names.reference(wanted) };
    const qdiscs = await tc.qdiscs.list(filter).toArray();
    const objects = {
      qdiscs,
      classes: await tc.classes.list(filter).toArray(),
      filters: await tc.filters.list(filter).toArray(),
    };
    print(
      flags.json
        ? `${toJson(objects)}\n`
        : drawTrees(objects, names) || "No qdiscs: a link has one once it has been up.\n",
    );
  },
};

export const commands: Commands = new Map([
  writing("tc qdisc", "Changes qdiscs"),
  writing("tc class", "Changes classes"),
  writing("tc filter", "Changes filters"),
]);
