// The one table. A benchmark reports each row as a line of JSON, and the runner prints them all at the end.
//
// A row has `work` and `who`, and any of: `value` (a spread) in `unit`, `ratio` (a spread), `baseline` (in `unit`),
// `peakMb`, `stallMs`, `rounds`, `goal`, `isMissed` and `note`.

export function median(values) {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function spreadOf(values) {
  return { median: median(values), ...values.length > 1 && { least: Math.min(...values), most: Math.max(...values) } };
}

const amount = (value) =>
  value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0 });
const factor = (value) => value.toFixed(value < 100 ? 2 : 0);
const range = (spread, format) => spread?.least === undefined ? "" : `${format(spread.least)}-${format(spread.most)}`;

const COLUMNS = [
  { title: "Work", cell: (row) => row.work },
  { title: "Who", cell: (row) => row.who },
  { title: "Median", isNumber: true, cell: (row) => row.value && amount(row.value.median) },
  { title: "Unit", cell: (row) => row.unit },
  { title: "Spread", isNumber: true, cell: (row) => range(row.value, amount) },
  { title: "Baseline", isNumber: true, cell: (row) => row.baseline && amount(row.baseline) },
  { title: "Ratio", isNumber: true, cell: (row) => row.ratio && factor(row.ratio.median) },
  { title: "Its spread", isNumber: true, cell: (row) => range(row.ratio, factor) },
  { title: "Peak MB", isNumber: true, cell: (row) => row.peakMb?.toFixed(1) },
  { title: "Longest stall, ms", isNumber: true, cell: (row) => row.stallMs?.toFixed(1) },
  { title: "Rounds", isNumber: true, cell: (row) => row.rounds },
  { title: "Goal", cell: (row) => row.goal },
  { title: "Notes", cell: (row) => [row.isMissed && "MISSED", row.note].filter(Boolean).join("; ") },
];

const cellsOf = (row, columns) => columns.map(({ cell }) => String(cell(row) ?? "").replaceAll("|", "\\|"));

export function report(row) {
  console.log(JSON.stringify(row));
  console.error(`  ${cellsOf(row, COLUMNS).filter(Boolean).join("  ")}`);
}

/** Markdown, in which the rows of one work are together and empty columns are left out. */
export function formatTable(rows) {
  const works = [...new Set(rows.map(({ work }) => work))];
  const grouped = works.flatMap((work) =>
    rows.filter((row) => row.work === work).map((row, index) => index === 0 ? row : { ...row, work: "" })
  );
  const columns = COLUMNS.filter(({ cell }) => rows.some(cell));
  const [titles, ...body] = [columns.map(({ title }) => title), ...grouped.map((row) => cellsOf(row, columns))];
  const widths = titles.map((title, at) => Math.max(title.length, ...body.map((cells) => cells[at].length)));
  const rule = columns.map(({ isNumber }, at) => (isNumber ? ":" : "").padStart(widths[at], "-"));
  const pad = (cell, at) => columns[at].isNumber ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return [titles, rule, ...body].map((cells) => `| ${cells.map(pad).join(" | ")} |`).join("\n");
}
