// Says how a request differs from those of a recording. It names fields and never shows a value, which could be a key.

import nlctrl from "../../../specs/generated/nlctrl.ts";
import { isSame } from "../../base/equality.ts";
import { NlwasmError } from "../../base/errors.ts";
import { decode, decodeRequest } from "../../codec/messages.ts";
import { type Operation, Schema } from "../../codec/schema.ts";
import { GENL_ID_CTRL, NETLINK_GENERIC, NLM_F_ACK, NLM_F_DUMP } from "../../core/netlink.ts";
import { HEADER } from "../datagram.ts";
import { viewOf } from "../wire.ts";
import type { Exchange } from "./recording.ts";
import { operationOf } from "./served-messages.ts";

const MOST_FIELDS = 5;
const FLAGS = "the request's flags";

const typeOf = (request: Uint8Array) => viewOf(request).getUint16(HEADER.type, true);
const flagsOf = (request: Uint8Array) => viewOf(request).getUint16(HEADER.flags, true);
const isDump = (request: Uint8Array) => (flagsOf(request) & NLM_F_DUMP) === NLM_F_DUMP;

function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof NlwasmError) return undefined;
    throw error;
  }
}

/** The id that the recorded kernel gave a generic family. */
function familyIdOf(name: string, recorded: readonly Exchange<Uint8Array>[]): number | undefined {
  if (name === nlctrl.name) return GENL_ID_CTRL;
  return recorded.filter(({ protocol, request }) => protocol === NETLINK_GENERIC && typeOf(request) === GENL_ID_CTRL)
    .flatMap(({ replies }) => replies)
    .flatMap(({ bytes }) => bytes && unlessMalformed(() => decode(nlctrl, "getfamily", bytes)) || [])
    .find(({ familyName }) => familyName === name)?.familyId;
}

function differingPaths(one: unknown, other: unknown, path = ""): string[] {
  if (isSame(one, other)) return [];
  const isNest = (value: unknown) =>
    Array.isArray(value) ? typeof value[0] === "object" : typeof value === "object" && !(value instanceof Uint8Array);
  if (!isNest(one) || !isNest(other)) return [path];
  const [left, right] = [one, other] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...left, ...right }).flatMap((key) =>
    differingPaths(left[key], right[key], Array.isArray(one) ? `${path}[${key}]` : path ? `${path}.${key}` : key)
  );
}

function differences(
  schema: Schema,
  operation: Operation,
  sent: Uint8Array,
  { request, masked }: Exchange<Uint8Array>,
) {
  // A key that was overwritten matches any.
  const read = (bytes: Uint8Array) =>
    unlessMalformed(() =>
      masked
        ? decode(schema.spec, operation.name, bytes, { secrets: false })[0]
        : decodeRequest(schema, operation, bytes)
    );
  const paths = differingPaths(read(sent) ?? {}, read(request) ?? {});
  return (flagsOf(sent) ^ flagsOf(request)) & ~NLM_F_ACK ? [...paths, FLAGS] : paths;
}

/** `recorded` is the whole recording, and `isUnused` tells what has not been played. Gives the subject and a remark. */
export function describeMismatch(
  sent: Pick<Exchange<Uint8Array>, "protocol" | "netns" | "request">,
  recorded: readonly Exchange<Uint8Array>[],
  isUnused: (exchange: Exchange<Uint8Array>) => boolean,
): [what: string, remark: string] {
  const { protocol, netns, request } = sent;
  for (
    const schema of Schema.specsInUse().map((spec) => Schema.of(spec)).filter((each) => each.protocol === protocol)
  ) {
    const family = { schema, familyId: schema.isGeneric && familyIdOf(schema.name, recorded) || 0 };
    const operation = operationOf(family, protocol, request);
    if (!operation || !unlessMalformed(() => decodeRequest(schema, operation, request))) continue;
    const what = `this ${isDump(request) ? "dump" : "request"}, ${schema.name} ${operation.name},`;
    const alike = recorded.filter((each) =>
      isDump(each.request) === isDump(request) && operationOf(family, each.protocol, each.request) === operation
    );
    if (alike.length === 0) return [what, `It has no ${operation.name} of that kind`];
    const compared = alike.map((each) => {
      const paths = [...differences(schema, operation, request, each), ...each.netns === netns ? [] : ["netns"]];
      return { paths, isUnused: isUnused(each) };
    });
    const [{ paths }] = compared.sort((one, other) =>
      one.paths.length - other.paths.length || Number(other.isUnused) - Number(one.isUnused)
    ) as [typeof compared[0]];
    if (paths.length === 0) return [what, "The recorded ones with these fields are used up, or are encoded otherwise"];
    const more = paths.length > MOST_FIELDS ? ` and ${paths.length - MOST_FIELDS} more` : "";
    return [what, `The nearest recorded one differs in ${paths.slice(0, MOST_FIELDS).join(", ")}${more}`];
  }
  return [`this request, of type ${typeOf(request)} and ${request.length} bytes,`, ""];
}
