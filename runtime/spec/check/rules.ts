// The mistakes that no schema can see, and that do not stop a spec from loading.

import { quote, suggest } from "../../base/wording.ts";
import { candidatesIn } from "../load/bounds.ts";
import { Definitions } from "../load/definitions.ts";
import type { SourceNode } from "../load/source.ts";
import type { Finding } from "../load/validate.ts";
import type { Family } from "../model.ts";

type Path = Finding["path"];
type Findings = Generator<Finding>;

function at(root: SourceNode, path: Path): SourceNode {
  return path.reduce<SourceNode>((node, step) => typeof step === "string" ? node.get(step) : node.items()[step]!, root);
}

/** The items of a list below `node`, each with its path. */
function entries(node: SourceNode, path: Path, ...keys: string[]): [SourceNode, Path][] {
  const list = at(node, keys);
  return Array.isArray(list.value) ? list.items().map((item, index) => [item, [...path, ...keys, index]]) : [];
}

function nameOf(node: SourceNode): string {
  return (node.isMapping ? node.get("name") : node).text() ?? "";
}

function* undefinedName(node: SourceNode, path: Path, kind: string, known: Set<string>, isWarning = false): Findings {
  const name = node.text();
  if (name === undefined || known.has(name)) return;
  yield { path, isWarning, message: `${kind} ${quote(name)} is not defined${suggest(name, candidatesIn(known))}` };
}

function* repeatedNames(items: [SourceNode, Path][], kind: string, identify = nameOf): Findings {
  const seen = new Set<string>();
  for (const [node, path] of items) {
    const name = identify(node);
    if (name && seen.has(name)) yield { path, message: `${kind} ${quote(name)} is defined twice` };
    seen.add(name);
  }
}

function* checkConstants(node: SourceNode, path: Path, definitions: Definitions): Findings {
  const checks = ["min", "max", "min-len", "max-len", "exact-len", "flags-mask"].map((key) => ["checks", key]);
  for (const keys of [["len"], ...checks]) {
    const { value } = at(node, keys);
    if (typeof value !== "string" || (keys[1] === "flags-mask" && definitions.enums.has(value))) continue;
    const { message, isNearMiss } = definitions.describeUndefined(value) ?? {};
    // Without a near miss, it may be a macro that only C knows.
    if (message) yield { path: [...path, ...keys], isWarning: !isNearMiss, message };
  }
  for (const [low, high] of [["min", "max"], ["min-len", "max-len"]] as const) {
    const [least, most] = [low, high].map((key) => definitions.constant(node.get("checks").get(key)));
    if (least === undefined || most === undefined || least <= most) continue;
    yield { path: [...path, "checks", low], message: `${low} is ${least}, which is more than ${high}, ${most}` };
  }
}

function* checkDefinitions(root: SourceNode, definitions: Definitions): Findings {
  const all = entries(root, [], "definitions");
  yield* repeatedNames(all, "definition");
  for (const [node, path] of all) {
    yield* repeatedNames(entries(node, path, "entries"), "entry");
    const members = entries(node, path, "members");
    yield* repeatedNames(members.filter(([member]) => member.get("type").value !== "pad"), "member");
    for (const [member, memberPath] of members) yield* checkConstants(member, memberPath, definitions);
  }
}

/** For each set, those that it may be nested in, and its subsets. */
function outerSets(family: Family): Map<string, Set<string>> {
  const outers = new Map([...family.sets.keys()].map((name) => [name, new Set<string>()]));
  for (const { name, subsetOf, attributes } of family.sets.values()) {
    const formats = [...new Set(attributes.map(({ subMessage }) => subMessage))].flatMap((each) => each?.formats ?? []);
    for (const inner of [subsetOf, ...[...attributes, ...formats].map(({ set }) => set?.name)]) {
      if (inner !== undefined) outers.get(inner)?.add(name);
    }
  }
  return outers;
}

/** The names in a set and in its outer sets, where a selector is looked for. */
function namesInReach(family: Family, outers: Map<string, Set<string>>, setName: string): Set<string> {
  const reached = new Set([setName]);
  for (const name of reached) for (const outer of outers.get(name) ?? []) reached.add(outer);
  const headers = family.operations.filter(({ set }) => set && reached.has(set.name)).map(({ header }) => header);
  return new Set([
    ...[...reached].flatMap((name) => family.sets.get(name)?.attributes ?? []),
    ...headers.flatMap((header) => header?.members ?? []),
  ].map(({ name }) => name));
}

function* checkSet(
  node: SourceNode,
  path: Path,
  family: Family,
  definitions: Definitions,
  outers: Map<string, Set<string>>,
): Findings {
  const set = family.sets.get(nameOf(node));
  if (!set) return;
  if (node.has("subset-of") && node.has("name-prefix")) {
    const message = "name-prefix cannot go with subset-of: a subset takes its names from the superset";
    yield { path: [...path, "name-prefix"], isAtKey: true, message };
  }
  const byName = new Map(set.attributes.map((attribute) => [attribute.name, attribute]));
  const owners = new Map<number, string>();
  let reach: Set<string> | undefined;
  for (const [item, itemPath] of entries(node, path, "attributes")) {
    yield* checkConstants(item, itemPath, definitions);
    const attribute = byName.get(nameOf(item));
    if (!attribute || attribute.type === "pad" || attribute.type === "unused") continue;
    const { name, id, type, selector } = attribute;
    const valuePath = [...itemPath, "value"];
    if (set.subsetOf !== undefined && (item.get("value").bigint() ?? BigInt(id)) !== BigInt(id)) {
      yield { path: valuePath, message: `a subset cannot change an id: ${quote(name)} is ${id} in the superset` };
    }
    const owner = owners.get(id) ?? name;
    owners.set(id, owner);
    // Two forms of one attribute stand for the same C constant.
    if (owner !== name && !set.subsetOf && (!attribute.cName || byName.get(owner)!.cName !== attribute.cName)) {
      yield { path: valuePath, message: `attribute ${quote(name)} repeats id ${id} of ${quote(owner)}` };
    }
    if (type === "nest" && !attribute.set && !attribute.struct && !item.has("nested-attributes")) {
      yield { path: itemPath, isWarning: true, message: `nest ${quote(name)} has no nested-attributes` };
    }
    if (selector === undefined || byName.has(selector)) continue;
    reach ??= namesInReach(family, outers, set.name);
    yield* undefinedName(item.get("selector"), [...itemPath, "selector"], "selector", reach);
  }
}

const ATTRIBUTE_LISTS = [["do", "request"], ["do", "reply"], ["dump", "request"], ["dump", "reply"], ["event"]];

function* checkOperations(root: SourceNode, family: Family): Findings {
  const groups = new Set(family.groups.map(({ name }) => name));
  const byName = new Map(family.operations.map((operation) => [operation.name, operation]));
  const owners = new Map<string, string>();
  const namesBySet = new Map(
    [...family.sets.values()].map((set) => [set, new Set(set.attributes.map(({ name }) => name))]),
  );
  for (const [node, path] of entries(root, [], "operations", "list")) {
    const operation = byName.get(nameOf(node));
    if (!operation) continue;
    const { name } = operation;
    yield* undefinedName(node.get("mcgrp"), [...path, "mcgrp"], "group", groups);
    const isUnified = root.get("operations").get("enum-model").value !== "directional";
    const ids = isUnified ? { message: operation.replyIds[0] } : { do: operation.doId, dump: operation.dumpId };
    for (const [kind, id] of Object.entries(ids)) {
      if (id === undefined) continue;
      const owner = owners.get(`${kind} ${id}`) ?? name;
      owners.set(`${kind} ${id}`, owner);
      if (owner === name) continue;
      yield {
        path: isUnified ? [...path, "value"] : [...path, kind, "request", "value"],
        // In a raw family the header may tell two requests apart.
        isWarning: family.level === "netlink-raw",
        message: `operation ${quote(name)} repeats id ${id} of ${quote(owner)}`,
      };
    }
    for (const keys of ATTRIBUTE_LISTS) {
      const { set, header } = keys.at(-1) === "reply" && operation.reply || operation;
      if (!set) continue;
      for (const [item, itemPath] of entries(node, path, ...keys, "attributes")) {
        if (header?.members.some((member) => member.name === item.value)) continue;
        yield* undefinedName(item, itemPath, `in set ${quote(set.name)}, attribute`, namesBySet.get(set)!, true);
      }
    }
  }
}

export function* checkRules(root: SourceNode, family: Family): Findings {
  const definitions = new Definitions(root.get("definitions"), family.name);
  yield* checkDefinitions(root, definitions);
  const outers = outerSets(family);
  for (const [node, path] of entries(root, [], "attribute-sets")) {
    yield* checkSet(node, path, family, definitions, outers);
  }
  for (const [node, path] of entries(root, [], "sub-messages")) {
    yield* repeatedNames(entries(node, path, "formats"), "format", (format) => format.get("value").text() ?? "");
  }
  yield* checkOperations(root, family);
  yield* repeatedNames(entries(root, [], "mcast-groups", "list"), "group");
}
