// What `nlwasm link`, `address`, `route`, `neighbour` and `rule` have in common.

import { PolicyError } from "../../../base/errors.ts";
import { type IpFamily, openRoute, type RouteHandle } from "../../../families/route/index.ts";
import { quote } from "../../../base/wording.ts";
import {
  type Command,
  type Flags,
  handleOptionsOf,
  NETNS_FLAG,
  refuseOperands,
  UsageError,
  type Values,
} from "../../command.ts";
import { LinkNames } from "../../output/link-names.ts";
import { type Batches, FORMAT_FLAGS, formatOf, printResults, type View } from "../../output/results.ts";

export const LINK_FLAG = { link: { value: "LINK", help: "Only this link, by name or index" } } as const satisfies Flags;

export const FAMILY_FLAGS = {
  family: { value: "ipv4|ipv6", help: "Only this family" },
  ipv4: { short: "4", help: "The same as --family ipv4" },
  ipv6: { short: "6", help: "The same as --family ipv6" },
} as const satisfies Flags;

const COMMON_FLAGS = { ...FORMAT_FLAGS, ...NETNS_FLAG } as const;
const FAMILIES = new Map<string, IpFamily>([["ipv4", "ipv4"], ["inet", "ipv4"], ["ipv6", "ipv6"], ["inet6", "ipv6"]]);

export function familyOf({ family, ipv4, ipv6 }: Values<typeof FAMILY_FLAGS>): IpFamily | undefined {
  const named = family === undefined ? undefined : FAMILIES.get(family.toLowerCase());
  if (family !== undefined && !named) throw new UsageError(`--family must be ipv4 or ipv6, not ${quote(family)}`);
  const [chosen, other] = new Set([named, ipv4 && "ipv4", ipv6 && "ipv6"].filter(Boolean) as IpFamily[]);
  if (other) throw new UsageError("give only one family; with none, both are shown");
  return chosen;
}

export interface ListCommand<F extends Flags, T> {
  readonly name: string;
  readonly about: string;
  readonly filters: F;
  /** The filter that may also be given as an operand. It is `link` if left out, where there is one. */
  readonly operand?: keyof F & string;
  list(net: RouteHandle, flags: Values<F>, names: LinkNames): Batches<T> | Promise<Batches<T>>;
  view(names: LinkNames, flags: Values<F>): View<T>;
}

/** What `ip` calls some filters. */
const FILTER_WORDS = new Map([["dev", "link"], ["type", "kind"], ["proto", "protocol"], ["lookup", "table"]]);

/** The operands may be a link, or filters as `ip` takes them: `dev v0 table 7`. */
function withOperands(
  given: Values<Flags>,
  operands: readonly string[],
  filters: Flags,
  operand: string,
): Values<Flags> {
  const words = operands.slice(operands[0] === "show" || operands[0] === "list" ? 1 : 0);
  const flags: Record<string, unknown> = { ...given };
  if (words.length === 1 && operand in filters) {
    if (flags[operand] !== undefined) throw new UsageError(`give the ${operand} once, with --${operand} or without`);
    flags[operand] = words.pop();
  }
  while (words.length > 0) {
    const name = Object.hasOwn(filters, words[0]!) ? words[0]! : FILTER_WORDS.get(words[0]!);
    if (!name || !filters[name]?.value || words.length < 2 || flags[name] !== undefined) {
      refuseOperands(words.slice(operand in filters && !name ? 1 : 0));
    }
    flags[name!] = words.splice(0, 2)[1];
  }
  return flags as Values<Flags>;
}

/** The module checks the filters. Its fields have the names of the flags, unless `flag` is given. */
export function asUsageError({ message, attribute }: PolicyError, filters: Flags, flag = attribute): UsageError {
  const start = Object.hasOwn(filters, flag) ? message.indexOf(`: ${attribute} `) : -1;
  return new UsageError(start < 0 ? message : `--${flag}${message.slice(start + 2 + attribute.length)}`);
}

export function listCommand<F extends Flags, T>(definition: ListCommand<F, T>): Command {
  const { name, about, filters, operand = "link", list, view } = definition;
  return {
    usage: [`${name} [show]${operand in filters ? ` [${filters[operand]!.value}]` : ""} [OPTIONS]`],
    about,
    mayNameLink: "link" in filters,
    flags: { ...filters, ...COMMON_FLAGS },
    async run(given, operands) {
      const flags = withOperands(given, operands, filters, operand) as Values<F> & Values<typeof COMMON_FLAGS>;
      const format = formatOf(flags);
      await using net = await openRoute(handleOptionsOf(flags));
      const names = new LinkNames(await net.links.list().toArray());
      try {
        await printResults(format, await list(net, flags, names), view(names, flags));
      } catch (error) {
        throw error instanceof PolicyError ? asUsageError(error, filters) : error;
      }
    },
  };
}
