// `nlwasm netns`.

import { openRoute } from "../../../../families/route/index.ts";
import { type Command, type Commands, handleOptionsOf, NETNS_FLAG, onlyOperand } from "../../../command.ts";
import { listCommand } from "../list.ts";

export const command: Command = listCommand({
  name: "netns",
  about: "Shows the named network namespaces, and the id that each has in this one.",
  filters: {},
  async list({ namespaces }) {
    const ids = new Map((await namespaces.ids()).map(({ id, name }) => [name, id]));
    return [(await namespaces.list().toArray()).map(({ name }) => ({ name, id: ids.get(name) }))];
  },
  view: () => ({ columns: ["name", "id"], rows: ({ name, id }) => [[name, id]] }),
});

function calling(method: "add" | "delete", about: string): [string, () => Promise<{ command: Command }>] {
  const own: Command<typeof NETNS_FLAG> = {
    usage: [`netns ${method} NAME [OPTIONS]`],
    about: `${about}.`,
    flags: NETNS_FLAG,
    async run(flags, operands) {
      const name = onlyOperand(operands, "the namespace's name");
      await using net = await openRoute(handleOptionsOf(flags));
      await net.namespaces[method](name);
    },
  };
  return [about, () => Promise.resolve({ command: own })];
}

export const commands: Commands = new Map([
  ["add", calling("add", "Makes an empty namespace")],
  ["delete", calling("delete", "Removes a namespace's name")],
]);
