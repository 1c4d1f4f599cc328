// `nlwasm state`.

import { cellOf } from "../../../base/text-table.ts";
import { openState } from "../../../state/index.ts";
import { type Command, type Commands, handleOptionsOf, NETNS_FLAG, UsageError } from "../../command.ts";
import { FORMAT_FLAGS, formatOf, printResults } from "../../output/results.ts";

const FLAGS = { ...FORMAT_FLAGS, ...NETNS_FLAG } as const;

const query: Command<typeof FLAGS> = {
  usage: ["state query SQL [PARAMETER...] [OPTIONS]"],
  about: "Runs one SQL statement that reads the network's tables. Each PARAMETER fills a `?`, as text.",
  flags: FLAGS,
  async run(flags, [sql, ...parameters]) {
    if (sql === undefined) throw new UsageError("give an SQL statement");
    const format = formatOf(flags);
    await using state = await openState({ sources: [{ name: "local", ...handleOptionsOf(flags) }] });
    const rows = state.query(sql, parameters);
    if (rows.length === 0 && format !== "json") return;
    const columns = Object.keys(rows[0] ?? {});
    await printResults(format, [rows], { columns, rows: (row) => [Object.values(row).map(cellOf)] });
  },
};

export const commands: Commands = new Map([
  ["query", ["Reads the network with SQL", () => Promise.resolve({ command: query })]],
  ["plan", ["Shows what a file would change", async () => ({ command: (await import("./apply.ts")).plan })]],
  ["apply", ["Makes the network as a file says", async () => ({ command: (await import("./apply.ts")).apply })]],
  ["export", ["Prints the network as a file to apply", () => import("./export.ts")]],
  ["confirm", ["Keeps detached changes", async () => ({ command: (await import("./pending.ts")).confirm })]],
  ["rollback", ["Undoes detached changes", async () => ({ command: (await import("./pending.ts")).rollback })]],
  ["publish", ["Keeps the network's tables in PostgreSQL", () => import("./publish.ts")]],
]);
