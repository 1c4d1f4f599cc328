// A spec's file or text, to its model.

import { Buffer } from "node:buffer";
import { createReadStream } from "node:fs";
import { fileURLToPath } from "node:url";
import { messageOf, PolicyError, SpecError } from "../../base/errors.ts";
import { decodeFile } from "../../base/file-text.ts";
import { NETLINK_GENERIC } from "../../core/netlink.ts";
import { Attributes } from "./attributes.ts";
import { checkSchema } from "./validate.ts";
import { Definitions } from "./definitions.ts";
import { type Family, LEVELS } from "../model.ts";
import { constantName, readNamed } from "../names.ts";
import { readOperations } from "./operations.ts";
import { addRtnetlinkGuards } from "./rtnetlink.ts";
import { MOST_PROBLEMS, MOST_SPEC_BYTES, Source, type SourceNode } from "./source.ts";

/** A spec's path or file URL, or its text with a name for errors. */
export type SpecInput = string | URL | { readonly text: string; readonly file?: string };

const LARGEST_PROTOCOL = 31;

export function resolveFamily(root: SourceNode): Family {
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

export interface SpecText {
  readonly text: string;
  readonly file: string;
}

export function parseSpec({ text, file }: SpecText): Source {
  const source = new Source(text, file);
  if (source.root.isMapping) return source;
  throw new SpecError("not a YNL spec: expected a mapping with a name", { file, line: 1, column: 1 });
}

export function overlaidRoot(sources: readonly Source[]): SourceNode {
  return sources.map(({ root }) => root).reduce((below, above) => below.overlaid(above));
}

/** A spec may come from a newer kernel, but an overlay is written for this loader, so its unknown key is a mistake. */
export async function unknownKeysIn(overlay: Source): Promise<SpecError[]> {
  const errors: SpecError[] = [];
  for (const { path, isUnknownKey, message } of await checkSchema(overlay.root.value, "netlink-raw")) {
    if (isUnknownKey) errors.push(new SpecError(message, overlay.positionOf(path, { key: true })));
    if (errors.length > MOST_PROBLEMS) break;
  }
  return errors;
}

function familyOf(sources: readonly Source[]): Family {
  const family = resolveFamily(overlaidRoot(sources));
  const [first] = sources.flatMap(({ problems }) =>
    problems.sort((left, right) => left.line - right.line || left.column - right.column)
  );
  if (first) throw first;
  addRtnetlinkGuards(family);
  return family;
}

export function parseFamily(text: string, file: string): Family {
  return familyOf([parseSpec({ text, file })]);
}

export async function readSpecText(input: SpecInput): Promise<SpecText> {
  if (typeof input !== "string" && !(input instanceof URL)) {
    if (typeof input?.text !== "string") throw new PolicyError("a spec is given as a path, a file URL or { text }");
    return { text: input.text, file: input.file ?? "<text>" };
  }
  let file = String(input);
  const chunks: Uint8Array[] = [];
  try {
    if (input instanceof URL) file = fileURLToPath(input);
    // In chunks, so that a huge or endless file is not read whole.
    let size = 0;
    for await (const chunk of createReadStream(file)) {
      if ((size += chunk.length) > MOST_SPEC_BYTES) throw new Error("a spec may have at most 2 MiB");
      chunks.push(chunk);
    }
  } catch (cause) {
    throw new SpecError(`cannot read the spec: ${messageOf(cause)}`, { file, line: 0, column: 0 }, { cause });
  }
  return { text: decodeFile(Buffer.concat(chunks)), file };
}

export async function readFamily(input: SpecInput, overlays: readonly SpecInput[] = []): Promise<Family> {
  const sources = [parseSpec(await readSpecText(input))];
  for (const overlay of overlays) {
    const source = parseSpec(await readSpecText(overlay));
    const [unknownKey] = await unknownKeysIn(source);
    if (unknownKey) throw unknownKey;
    sources.push(source);
  }
  return familyOf(sources);
}
