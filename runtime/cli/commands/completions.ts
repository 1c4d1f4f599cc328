// `nlwasm completions`. The scripts ask this command for the words, so they never fall behind the help.

import { escapeControls, quote, suggest } from "../../base/wording.ts";
import { chooseCommand } from "../choose-command.ts";
import { type Command, type Commands, type Flags, onlyOperand, parseArguments, UsageError } from "../command.ts";
import { print } from "../output/stdout.ts";

const SCRIPTS = new Map([
  [
    "bash",
    `_nlwasm() {
  local before="\${COMP_LINE:0:COMP_POINT}" word words
  read -ra words <<<"\${before% *}"
  COMPREPLY=()
  while IFS= read -r word; do
    [[ $word == "\${before##* }"* ]] && COMPREPLY+=("$(printf %q "$word")")
  done < <(nlwasm completions --after -- "\${words[@]:1}" 2>/dev/null)
}
complete -o default -F _nlwasm nlwasm
`,
  ],
  [
    "zsh",
    `#compdef nlwasm
_nlwasm() {
  local -a found=(\${(f)"$(nlwasm completions --after -- "\${(@Q)words[2,CURRENT-1]}" 2>/dev/null)"})
  compadd -a found || _files
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _nlwasm "$@"; else compdef _nlwasm nlwasm; fi
`,
  ],
  ["fish", `complete -c nlwasm -a '(nlwasm completions --after -- (commandline -opc)[2..] 2>/dev/null)'\n`],
]);

const FLAGS = { after: { help: "Print the words that may follow the operands, one a line" } } as const;
const WORDS_BEFORE_A_LINK = ["dev", "link", "master", "iif", "oif", "--link", "--master", "--bridge"];

/** Another host is not asked, as that could stop at a password. */
async function linkNames(words: readonly string[]): Promise<string[]> {
  if (words.some((word) => word.startsWith("--host"))) return [];
  const { openRoute } = await import("../../families/route/index.ts");
  await using net = await openRoute({
    netns: words.includes("--netns") ? words[words.indexOf("--netns") + 1] : undefined,
  });
  return (await net.links.list().toArray()).map(({ name }) => name);
}

/** A value such as `ipv4|ipv6` lists its choices. Capitals stand for any text. */
function choicesOf(flags: Flags, word: string): string[] | undefined {
  return flags[word.slice(2)]?.value?.split("|").filter((choice) => /^[a-z]/.test(choice));
}

async function wordsAfter(all: Commands, words: readonly string[]): Promise<readonly string[]> {
  const last = words.at(-1) ?? "";
  if (words.length > 1 && WORDS_BEFORE_A_LINK.includes(last)) return await linkNames(words);
  const path: string[] = [];
  // With --help, a verb is not taken for a link's name.
  const { command, commands, args } = await chooseCommand(all, [...words, "--help"], path);
  const flags = command?.flags ?? {};
  const choices = last.startsWith("--") ? choicesOf(flags, last) : undefined;
  if (choices) return choices;
  const { operands } = command ? parseArguments(args, flags) : { operands: [] };
  const isFirst = operands.length === 0;
  return [
    ...isFirst ? commands?.keys() ?? [] : [],
    ...isFirst
      ? command?.usage.flatMap((way) => /^\[?([a-z]+)\b/.exec(way.split(" ")[path.length] ?? "")?.[1] ?? []) ?? []
      : [],
    ...isFirst && (command?.mayNameLink || /^link (set|delete)$/.test(path.join(" "))) ? await linkNames(words) : [],
    ...command?.complete?.(operands) ?? [],
    ...[...Object.keys(flags), "help"].map((name) => `--${name}`),
  ];
}

export const completing = (all: Commands): Command<typeof FLAGS> => ({
  usage: ["completions bash|zsh|fish"],
  about: "Prints a script that makes a shell complete commands, options, fields and the names of links.",
  flags: FLAGS,
  complete: (operands) => operands.length === 0 ? [...SCRIPTS.keys()] : [],
  async run({ after }, operands) {
    if (after) {
      const words = (await wordsAfter(all, operands)).filter((word) => escapeControls(word) === word);
      return print([...new Set(words)].map((word) => `${word}\n`).join(""));
    }
    const shell = onlyOperand(operands, "bash, zsh or fish");
    if (!SCRIPTS.has(shell)) throw new UsageError(`unknown shell ${quote(shell)}${suggest(shell, SCRIPTS.keys())}`);
    print(SCRIPTS.get(shell)!);
  },
});
