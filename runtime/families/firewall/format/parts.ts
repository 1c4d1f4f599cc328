// The own settings of tables, chains, named objects and flowtables, each as the lines between its braces.

import type { ObjectModel } from "../table/model.ts";
import { formatChain, formatFlowtable } from "../table/parts.ts";
import type { TableFamily } from "../types.ts";
import type { Attributes } from "../wire/plain.ts";
import { splitUserdata } from "../wire/userdata.ts";
import { objectWord } from "./sets.ts";
import { STATEFUL } from "./stateful.ts";
import { cannot, commentWords, identifier, joined, quoted } from "./words.ts";

function present(...lines: (string | false | undefined)[]): string[] {
  return lines.filter((line) => line) as string[];
}

function linkWords(links: readonly string[] = []): string | false {
  if (links.some((link) => link.endsWith("*"))) cannot("has a pattern of links, which only nft 1.1.5 and later read");
  return links.length > 0 && `devices = { ${links.map(quoted).join(", ")} }`;
}

export function tableLines({ dormant, owned, comment }: Attributes): string[] {
  return present(commentWords(comment), dormant && "flags dormant", owned && "flags owner");
}

export function chainLines(family: TableFamily, attributes: Attributes): string[] {
  const { type, hook, links, priority, policy, offload, comment } = formatChain(family, attributes);
  const where = links?.length === 1 && linkWords(links) ? `device ${quoted(links[0]!)}` : linkWords(links);
  const base = hook && joined(`type ${type} hook ${hook}`, where, `priority ${priority}; policy ${policy};`);
  return present(commentWords(comment), base, offload && "flags offload");
}

export function flowtableLines(attributes: Attributes): string[] {
  const { links, priority, offload, counter } = formatFlowtable(attributes);
  return present(
    `hook ingress priority ${priority}`,
    linkWords(links),
    offload && "flags offload",
    counter && "counter",
  );
}

export function objectHead({ name, attributes }: ObjectModel): string {
  return `${objectWord(attributes.type)} ${identifier(name, true)}`;
}

export function objectLines({ attributes: { type, data, userdata } }: ObjectModel): string[] {
  if (typeof data !== "object") cannot("has its settings as bytes");
  return present(commentWords(splitUserdata(userdata).comment), STATEFUL[objectWord(type)]!(data));
}
