// Counts the verdicts, and decides whether they are good enough.

/** The least share of a suite's set-ups that must come back the same, by each way and under each runtime. */
const FLOORS = { route: 0.95, deployed: 0.95, tc: 0.97 };
/** Some set-ups need what the guest's kernel or `tc` lacks. More than this share means that the rig is broken. */
const MOST_UNMADE = 0.15;
const RESULTS = { same: "same", refused: "refused", different: "different", crashed: "crashed", unmade: "not made" };

const percent = (share) => `${(Math.floor(share * 1000) / 10).toFixed(1)}%`;

function faultsOf(floor, { same, different, crashed, unmade }, total) {
  const share = same / (total - unmade);
  return [
    different > 0 && `${different} silently different`,
    crashed > 0 && `${crashed} crashed`,
    share < floor && `${percent(share)} the same, and ${percent(floor)} is needed`,
    unmade > total * MOST_UNMADE && `${unmade} of ${total} set-ups could not be made`,
  ].filter(Boolean);
}

/** Gives the lines of a table, and the reasons to fail. */
export function tally(rows) {
  const groups = new Map();
  for (const { suite, runtime, way, result } of rows) {
    const name = `${suite} ${runtime} ${way}`;
    groups.set(name, [...groups.get(name) ?? [], result]);
  }
  const line = (name, cells) => name.padEnd(22) + cells.map((cell) => String(cell).padStart(11)).join("");
  const table = [line("", Object.values(RESULTS))];
  const faults = rows.length === 0 ? ["no set-up was chosen"] : [];
  for (const [name, results] of [...groups].sort()) {
    const counts = Object.keys(RESULTS).map((result) => [result, results.filter((each) => each === result).length]);
    table.push(line(name, counts.map(([, count]) => count)));
    const found = faultsOf(FLOORS[name.split(" ")[0]], Object.fromEntries(counts), results.length);
    faults.push(...found.map((fault) => `${name}: ${fault}`));
  }
  return { table, faults };
}
