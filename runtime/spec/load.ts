// A spec's file or text, to its model.

import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { messageOf, PolicyError, SpecError } from "../errors.ts";
import { Attributes } from "./attributes.ts";
import { Definitions } from "./definitions.ts";
import { type Family, LEVELS } from "./model.ts";
import { constantName, readNamed } from "./names.ts";
import { readOperations } from "./operations.ts";
import { addRtnetlinkGuards } from "./rtnetlink.ts";
import { Source, type SourceNode } from "./source.ts";

/** A spec's path or file URL, or its text with a name for errors. */
export type SpecInput = string | URL | { readonly text: string; readonly file?: string };

const NETLINK_GENERIC = 16;
const LARGEST_PROTOCOL = 31;

function resolveFamily(root: SourceNode): Family {
  const { name, doc } = readNamed(root);
  const level = root.get("protocol").oneOf(LEVELS) ?? "genetlink";
  const isRaw = level === "netlink-raw";
  const definitions = new Definitions(root.get("definitions"), name);
  const attributes = new Attributes(root, name, definitions);
  return {
    name,
    doc,
    level,
    protocol: isRaw ? root.get("protonum").required().integer(LARGEST_PROTOCOL) ?? 0 : NETLINK_GENERIC,
    version: root.get("version").integer(0xff) ?? 1,
    headers: root.get("x-nlwasm-headers").items().flatMap((header) => header.text() ?? []),
    enums: definitions.enums,
    structs: definitions.structs,
    sets: attributes.sets,
    subMessages: attributes.subMessages,
    operations: readOperations(root.get("operations"), name, isRaw, attributes),
    groups: root.get("mcast-groups").mapping().get("list").mappings().map((group) => ({
      ...readNamed(group, isRaw ? constantName("") : undefined),
      id: isRaw ? group.get("value").integer(0xffffffff) : undefined,
    })),
  };
}

export function parseFamily(text: string, file: string): Family {
  const { root, problems } = new Source(text, file);
  if (!root.isMapping) {
    throw new SpecError("not a YNL spec: expected a mapping with a name", { file, line: 1, column: 1 });
  }
  const family = resolveFamily(root);
  const [first] = problems.sort((left, right) => left.line - right.line || left.column - right.column);
  if (first) throw first;
  addRtnetlinkGuards(family);
  return family;
}

/** Windows editors may save UTF-16, which a byte order mark then announces. */
function decodeFile(bytes: Uint8Array): string {
  const mark = bytes[0] === 0xff && bytes[1] === 0xfe
    ? "utf-16le"
    : bytes[0] === 0xfe && bytes[1] === 0xff && "utf-16be";
  return new TextDecoder(mark || "utf-8").decode(bytes);
}

export async function readFamily(input: SpecInput): Promise<Family> {
  if (typeof input !== "string" && !(input instanceof URL)) {
    if (typeof input?.text !== "string") throw new PolicyError("a spec is given as a path, a file URL or { text }");
    return parseFamily(input.text, input.file ?? "<text>");
  }
  let file = String(input);
  let bytes: Uint8Array;
  try {
    if (input instanceof URL) file = fileURLToPath(input);
    bytes = await readFile(file);
  } catch (cause) {
    throw new SpecError(`cannot read the spec: ${messageOf(cause)}`, { file, line: 0, column: 0 }, { cause });
  }
  return parseFamily(decodeFile(bytes), file);
}
