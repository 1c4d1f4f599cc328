// The `operations` of a spec, with their message ids.

import { toJson } from "../../base/to-json.ts";
import { quote } from "../../base/wording.ts";
import type { Attributes } from "./attributes.ts";
import type { Operation } from "../model.ts";
import { constantName, readNamed } from "../names.ts";
import type { SourceNode } from "./source.ts";

type Ids = Pick<Operation, "doId" | "dumpId" | "replyIds">;

const LONGEST_DEFAULTS = 1024;

function isEvent(node: SourceNode): boolean {
  return node.has("notify") || node.has("event");
}

/** Hands out ids in the order of the list, where a `value` sets the count. */
class Numbering {
  #request = 1;
  #reply = 1;
  readonly #largest: number;

  constructor(largest: number) {
    this.#largest = largest;
  }

  #id(value: SourceNode, counted: number): number {
    if (!value.exists && counted > this.#largest) value.report(`a message id here is at most ${this.#largest}`);
    return value.integer(this.#largest) ?? counted;
  }

  unified(node: SourceNode): Ids {
    const id = this.#id(node.get("value"), this.#request);
    this.#request = id + 1;
    const hasDo = node.has("do") || !(node.has("dump") || isEvent(node));
    return { doId: hasDo ? id : undefined, dumpId: node.has("dump") ? id : undefined, replyIds: [id] };
  }

  directional(node: SourceNode): Ids {
    // An event may be a request too, as nl80211's `connect` is.
    const replyIds = isEvent(node) ? [this.#nextReply(node.get("value"))] : [];
    if (!node.has("do") && !node.has("dump")) return { doId: undefined, dumpId: undefined, replyIds };
    const [first, dump] = [node.get(node.has("do") ? "do" : "dump"), node.get("dump")];
    const request = this.#id(first.get("request").get("value"), this.#request);
    this.#request = request + 1;
    if (first.has("reply")) replyIds.push(this.#nextReply(first.get("reply").get("value")));
    const dumpReply = dump.get("reply").get("value").integer(this.#largest);
    if (dumpReply !== undefined) replyIds.push(dumpReply);
    return {
      doId: node.has("do") ? request : undefined,
      dumpId: node.has("dump") ? this.#id(dump.get("request").get("value"), request) : undefined,
      replyIds: [...new Set(replyIds)],
    };
  }

  #nextReply(value: SourceNode): number {
    const id = this.#id(value, this.#reply);
    this.#reply = id + 1;
    return id;
  }
}

/**
 * Decides which operation names each id when it comes unasked for. Declared events go first. A raw family announces a
 * change with the id of the request that makes it. Failing both, the id is that of some reply.
 */
function assignEventIds(operations: readonly Operation[], isRaw: boolean): void {
  const claims: ((operation: Operation) => readonly (number | undefined)[])[] = [
    ({ isEvent, replyIds }) => isEvent ? replyIds : [],
    ({ doId, replyIds }) => isRaw && replyIds.length === 0 ? [doId] : [],
    ({ replyIds, reply }) => reply ? [] : replyIds,
  ];
  const taken = new Set<number | undefined>([undefined]);
  for (const claim of claims) {
    for (const operation of operations) {
      operation.eventId ??= claim(operation).find((id) => !taken.has(id));
      taken.add(operation.eventId);
    }
  }
}

function readDumpDefaults(node: SourceNode): string | undefined {
  if (!node.mapping().isMapping) return undefined;
  const json = toJson(node.value);
  return json.length <= LONGEST_DEFAULTS ? json : node.report(`defaults take at most ${LONGEST_DEFAULTS} characters`);
}

export function readOperations(
  section: SourceNode,
  family: string,
  isRaw: boolean,
  attributes: Attributes,
): Operation[] {
  const model = section.required().mapping().get("enum-model").oneOf(["unified", "directional"]) ?? "unified";
  const numbering = new Numbering(isRaw ? 0xffff : 0xff);
  const toCName = constantName(section.get("name-prefix").text() ?? `${family}-cmd-`);
  const defaultHeader = attributes.body(section).header;
  const nodes = section.get("list").mappings();
  const nodesByName = new Map(nodes.map((node) => [node.get("name").spelling, node]));

  const operations = nodes.flatMap((node): Operation[] => {
    const named = readNamed(node, toCName);
    if (nodesByName.get(named.name) !== node && named.name) {
      node.report(`operation ${quote(named.name)} is defined twice`);
    }
    const notified = node.get("notify").reference("operation", nodesByName);
    const { header, set } = attributes.body(notified ? node.inheriting(notified) : node);
    const replyNode = node.get("x-nlwasm-reply");
    const replyBody = replyNode.mapping().isMapping ? attributes.body(replyNode) : undefined;
    const own: Operation = {
      ...named,
      ...numbering[model](node),
      header: header ?? defaultHeader,
      set,
      doReplies: node.get("do").has("reply"),
      isEvent: isEvent(node),
      eventId: undefined,
      join: attributes.join(node.get("dump").get("x-nlwasm-join"), replyBody ? replyBody.set : set),
      dumpDefaults: readDumpDefaults(node.get("dump").get("x-nlwasm-defaults")),
      reply: undefined,
    };
    if (!replyBody) return [own];
    const name = `${named.name}-reply`;
    if (nodesByName.has(name)) replyNode.report(`it needs the name ${quote(name)}, which another operation has`);
    const noRequest = { doId: undefined, dumpId: undefined, doReplies: false, dumpDefaults: undefined };
    const reply = { ...own, ...replyBody, ...noRequest, name, cName: undefined };
    return [{ ...own, reply }, reply];
  });
  assignEventIds(operations, isRaw);
  return operations;
}
