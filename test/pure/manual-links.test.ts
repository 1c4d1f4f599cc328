import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { COMMANDS } from "../../runtime/cli/commands/registry.ts";
import { anchorsOf, examplesOf, GENERATED_PAGES, linksOf, readPage, WRITTEN_PAGES } from "../manual/markdown.ts";
import { assert, ROOT, test } from "../support/harness.ts";

const INDEX = "docs/README.md";
const PAGES = [...WRITTEN_PAGES, ...GENERATED_PAGES];
const anchors = new Map(PAGES.map((page) => [page, anchorsOf(readPage(page))]));

function relativeLinksOf(page: string, text = readPage(page)) {
  return linksOf(text).filter((target) => !/^[a-z]+:/.test(target)).map((target) => {
    const [path, anchor] = decodeURI(target).split("#");
    return { page, target, file: path ? join(dirname(page), path) : page, anchor };
  });
}

const isBroken = ({ file, anchor }) => anchor ? !anchors.get(file)?.has(anchor) : !existsSync(ROOT + file);

test("every relative link leads to a file, and every anchor to a heading", () => {
  const broken = PAGES.flatMap((page) => relativeLinksOf(page)).filter(isBroken);
  assert.deepEqual(broken.map(({ page, target }) => `${page}: ${target}`), []);
});

test("a link to a missing file or heading is found", () => {
  const text = "[a](links.md#fields), [`b`](links.md#sorts), [c\nd](absent.md), [e](#absent) and `[f](code.md)`";
  const broken = relativeLinksOf("docs/modules/route/routes.md", text).filter(isBroken);
  assert.deepEqual(broken.map(({ target }) => target), ["links.md#sorts", "absent.md", "#absent"]);
});

test("every page can be reached from the README", () => {
  const reached = new Set(["README.md"]);
  for (const page of reached) {
    for (const { file } of relativeLinksOf(page)) if (anchors.has(file)) reached.add(file);
  }
  assert.deepEqual(PAGES.filter((page) => !reached.has(page)), []);
});

test("the index lists every hand-written page", () => {
  const listed = new Set(["README.md", INDEX, ...relativeLinksOf(INDEX).map(({ file }) => file)]);
  assert.deepEqual(WRITTEN_PAGES.filter((page) => !listed.has(page)), []);
});

test("the command's page starts with a table of every command", () => {
  const firstColumn = readPage("docs/reference/command.md").split("\n## ")[0].match(/^\|[^|]*/gm).join("");
  assert.deepEqual([...COMMANDS.keys()].filter((name) => !new RegExp(`[\` ]${name}\``).test(firstColumn)), []);
});

test("a guide quotes only lines that its file has", () => {
  const linesOf = (text: string) => text.split("\n").map((line) => line.trim());
  for (const name of ["branch-router", "container-host"]) {
    const inFile = new Set(linesOf(readPage(`docs/examples/${name}.yaml`)));
    const quotes = examplesOf(`docs/guide/${name}.md`).filter(({ language }) => language === "yaml");
    assert.ok(quotes.length > 0, name);
    assert.deepEqual(quotes.flatMap(({ code }) => linesOf(code)).filter((line) => !inFile.has(line)), []);
  }
});

test.run();
