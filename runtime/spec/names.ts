import type { Named } from "./model.ts";
import type { SourceNode } from "./load/source.ts";

/** `rtm-dst-len` becomes `rtmDstLen`. Separators at either end stay, so that `__proto__` is still that name. */
export function camelCase(name: string): string {
  return name.replace(/(?<=[^-_ ])[-_ ]+([^-_ ])/g, (_, first: string) => first.toUpperCase());
}

export function snakeCase(name: string): string {
  return name.replace(/[- ]/g, "_");
}

/** The C constant that a prefix and a name stand for. */
export function constantName(prefix: string): (name: string) => string {
  return (name) => snakeCase(prefix + name).toUpperCase();
}

/** Reads what everything with a name has. An entry of an enum may be the name alone. */
export function readNamed(node: SourceNode, toCName?: (name: string) => string): Named {
  const name = (node.isMapping ? node.get("name") : node).required().name() ?? "";
  const doc = node.get("doc").value;
  const override = node.get("x-nlwasm-c-name");
  return {
    name,
    doc: typeof doc === "string" ? doc.trim() : undefined,
    cName: override.value === false ? undefined : override.text() ?? toCName?.(name),
    since: node.get("x-nlwasm-since").text(),
  };
}
