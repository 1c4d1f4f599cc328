import process from "node:process";
import { openRoute } from "nlwasm/route";
import { assert, ROOT, run, scriptCommand, temporaryFolder } from "../support/harness.ts";
import { compare, cProgram, figure, scaled, timed } from "./measure.ts";
import { saveAsBytes, textRoutes } from "./route-table.ts";
import { addUplinks, removeRoutes } from "./uplinks.ts";

const [COUNT, MANY] = [scaled(200_000), scaled(1_000_000)];
const [ROUTES, MANY_ROUTES] = [COUNT, MANY].map((count) => `${count.toLocaleString("en")} routes`);
addUplinks();
using folder = temporaryFolder();
process.chdir(folder.path);
saveAsBytes(COUNT);
await using net = await openRoute();
// Parsed strings are flat, as those of a file or a request are.
const routes = JSON.parse(JSON.stringify([...textRoutes(COUNT)]));

const fromEmpty = (contender) => () => removeRoutes().then(contender);
await compare(
  `addMany of ${ROUTES}, beside C`,
  fromEmpty(timed(async () => (await net.routes.addMany(routes)).succeeded)),
  fromEmpty(cProgram("peers/programs/floor", "write", "0", String(COUNT))),
  { goal: 1.15, rounds: 9, warmUps: 1 },
);
const streamed = timed(async () => {
  let count = 0;
  for await (const route of net.routes.list()) count += Number(route.table > 0);
  return count;
});
await compare(`routes.list of ${ROUTES}, beside C`, streamed, cProgram("dump-floor", "all"), { goal: 1.8, rounds: 15 });

/** Runs a script that streams the large table in a process of its own. */
function reportPeak(work, script, ...args) {
  const [command, ...flags] = scriptCommand(`${ROOT}test/bench/${script}`);
  const [count, addedMb, stallMs] = run(command, [...flags, ...args]).split(" ").map(Number);
  assert.ok(count >= MANY, `${script} handled only ${count} routes`);
  figure(`Peak memory that ${work} adds`, [addedMb], "MB", { goal: 64, stalls: [stallMs] });
}

await removeRoutes();
reportPeak(`addMany of ${MANY_ROUTES} from a generator`, "write-memory.ts", String(MANY));
reportPeak(`streaming ${MANY_ROUTES}`, "stream-memory.ts");
