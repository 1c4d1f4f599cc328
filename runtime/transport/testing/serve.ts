// A kernel played in this process, from specs and handler functions.

import nlctrl from "../../../specs/generated/nlctrl.ts";
import { errnoNamed, refusal } from "../../base/errno.ts";
import { NetlinkError, PolicyError } from "../../base/errors.ts";
import { Turns } from "../../base/turns.ts";
import { quote, suggest } from "../../base/wording.ts";
import { type Operation, Schema } from "../../codec/schema.ts";
import { OperationFlag } from "../../core/generated/abi.ts";
import {
  GENL_ID_CTRL,
  NETLINK_ROUTE,
  NLM_F_ACK,
  NLM_F_DUMP,
  NLM_F_ECHO,
  NLM_F_MULTI,
  NLMSG_DONE,
  NLMSG_ERROR,
  NLMSG_NOOP,
} from "../../core/netlink.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import { HEADER } from "../datagram.ts";
import type { NamespaceName, Transport } from "../transport.ts";
import { type FakeChannel, hostOf, type PlayedKernel, transportTo } from "./parts.ts";
import { checked, encodeAs, isPassedOn, type NumberedFamily, operationOf, refuse } from "./served-messages.ts";
import { withHeader } from "./sparse.ts";
import * as wire from "../wire.ts";

/** How a request was made. */
export interface Call extends Readonly<Record<"create" | "excl" | "replace" | "append" | "echo", boolean>> {
  readonly netns: NamespaceName | undefined;
}

type Awaitable<T> = T | Promise<T>;
/** Bytes are sent as the payload that they are, so that a test can send what no spec allows. */
type Answer<Fields> = Fields | Uint8Array;

/**
 * The handlers of a served family, by operation. One with no handler is refused with `EOPNOTSUPP`.
 * Requests have been checked against the spec.
 */
export interface Handlers<Types extends FamilyTypes> {
  readonly do?: {
    readonly [Name in keyof Types["do"]]?: (
      request: NonNullable<Types["do"][Name]["reply"]>,
      call: Call,
    ) => Awaitable<Answer<Types["do"][Name]["request"]> | void>;
  };
  readonly dump?: {
    readonly [Name in keyof Types["dump"]]?: (
      request: Types["dump"][Name]["reply"],
      call: Call,
    ) =>
      | Awaitable<Iterable<Answer<Types["dump"][Name]["request"]>>>
      | AsyncIterable<Answer<Types["dump"][Name]["request"]>>;
  };
}

/** A transport on which a family is served. */
export interface ServedFamily<Types extends FamilyTypes> extends Transport {
  /** Sends an event to whoever has joined the group. */
  emit(group: Types["group"], name: Types["event"]["name"], message: object): void;
  /** Serves another family on the same kernel, as a module that speaks several needs. */
  serve<Other extends FamilyTypes>(spec: Spec<Other>, handlers: NoInfer<Handlers<Other>>): ServedFamily<Other>;
}

type Handler = (request: object, call: Call) => unknown;

interface Served extends NumberedFamily {
  readonly groups: ReadonlyMap<string, number>;
  readonly handlers: Readonly<Partial<Record<"do" | "dump", Readonly<Record<string, Handler | undefined>>>>>;
  /** Whether it is asked only after the other families, even those that are added later. */
  readonly isFallback: boolean;
}

interface Candidate {
  readonly family: Served;
  readonly operation: Operation;
  readonly handler: Handler;
}

/** A served family, whose events may have the flags of a message's header. */
export interface Emitter<Types extends FamilyTypes> extends ServedFamily<Types> {
  emit(group: Types["group"], name: Types["event"]["name"], message: object, flags?: number): void;
}

const DUMP_PART_BYTES = 16384;

/** The result of the first candidate whose spec fits the request, and whose handler does not pass it on. */
async function firstAnswer(
  candidates: readonly Candidate[],
  request: Uint8Array,
  call: Call,
): Promise<[Candidate, unknown]> {
  let refused: unknown;
  for (const candidate of candidates) {
    let fields: object | undefined;
    try {
      fields = checked(candidate.family, candidate.operation, request);
      return [candidate, await candidate.handler(fields, call)];
    } catch (error) {
      if (!(error instanceof NetlinkError) || (fields && !isPassedOn(error))) throw error;
      if (!isPassedOn(refused)) refused = error;
    }
  }
  throw refused ?? refuse("EOPNOTSUPP", "no handler serves this request");
}

export class Server implements PlayedKernel {
  readonly channels = new Set<FakeChannel>();
  readonly host = hostOf((name, attempt) =>
    name === "listNamespaces" ? [] : Promise.reject(
      refusal(attempt, {
        errno: errnoNamed("EOPNOTSUPP")!,
        operation: name,
        explanation: "a served kernel has no namespaces, sysctls, drivers, rfkill or tun device",
      }),
    )
  );
  readonly #families: Served[] = [];
  #nextGroup = 1;
  readonly #turns = new Turns();

  constructor() {
    const describe = ({ schema, familyId, groups }: Served) => ({
      familyId,
      familyName: schema.name,
      mcastGroups: [...groups].map(([name, id]) => ({ name, id })),
    });
    const generic = () => this.#families.filter(({ schema }) => schema.isGeneric).map(describe);
    this.add(nlctrl, {
      do: {
        getfamily: ({ familyName }) =>
          generic().find((family) => family.familyName === familyName) ?? Promise.reject(refuse("ENOENT")),
      },
      dump: { getfamily: generic },
    });
  }

  add<Types extends FamilyTypes>(
    spec: Spec<Types>,
    handlers: NoInfer<Handlers<Types>>,
    isFallback = false,
  ): Emitter<Types> {
    const schema = Schema.of(spec);
    for (const [way, byName] of Object.entries(handlers ?? {})) {
      if (way !== "do" && way !== "dump") {
        throw new PolicyError(`handlers go under do and dump, not ${quote(way)}`, way);
      }
      for (const name of Object.keys(byName)) schema.operation(name, way);
    }
    const groups = new Map([...schema.groups].map(([name, id]) => [name, id || this.#nextGroup++]));
    const familyId = GENL_ID_CTRL + this.#families.length;
    const family = { schema, familyId, groups, handlers: handlers ?? {}, isFallback } as Served;
    this.#families.push(family);
    this.#families.sort((one, other) => Number(one.isFallback) - Number(other.isFallback));
    return {
      ...transportTo(this),
      emit: (...event) => this.#emit(family, ...event),
      serve: (other, own) => this.add(other, own),
    };
  }

  #emit(family: Served, groupName: string, name: string, fields: object, flags = 0): void {
    const { schema, groups } = family;
    const group = groups.get(groupName);
    if (group === undefined) {
      throw new PolicyError(`${schema.name} has no group ${quote(groupName)}${suggest(groupName, groups.keys())}`);
    }
    const events = schema.operations.filter(({ flags }) => flags & OperationFlag.Event);
    const event = events.find((operation) => operation.name === name);
    if (!event) {
      throw new PolicyError(
        `${schema.name} has no event ${quote(name)}${suggest(name, events.map((other) => other.name))}`,
      );
    }
    const bytes = encodeAs(family, event, event.eventId, withHeader(schema.name, fields), flags);
    for (const channel of this.channels) {
      if (channel.protocol === schema.protocol && channel.groups.has(group)) channel.deliver({ bytes, group });
    }
  }

  /** Requests run one at a time, as under the kernel's lock. A handler's own fault breaks its socket, and so shows. */
  take(channel: FakeChannel, requests: Uint8Array[]): void {
    for (const request of requests) {
      this.#turns.take(() => this.#answer(channel, request)).catch((error) => channel.fail(error));
    }
  }

  #find(protocol: number, request: Uint8Array, isDump: boolean): Candidate[] {
    const candidates: Candidate[] = [];
    for (const family of this.#families) {
      const operation = operationOf(family, protocol, request);
      const handler = operation && family.handlers[isDump ? "dump" : "do"]?.[operation.name];
      if (handler) candidates.push({ family, operation, handler });
    }
    return candidates;
  }

  async #answer(channel: FakeChannel, request: Uint8Array): Promise<void> {
    const view = wire.viewOf(request);
    const [flags, sequence] = [view.getUint16(HEADER.flags, true), view.getUint32(HEADER.sequence, true)];
    const isDump = (flags & NLM_F_DUMP) === NLM_F_DUMP;
    const parts: Uint8Array[] = [];
    const flush = () => parts.length > 0 && channel.deliver({ bytes: wire.joinAligned(parts.splice(0)) });
    let refused: NetlinkError | undefined;
    let isAcknowledged = (flags & NLM_F_ACK) !== 0;
    try {
      if (view.getUint16(HEADER.type, true) !== NLMSG_NOOP) {
        const has = (bit: number) => !isDump && (flags & bit) !== 0;
        const call = {
          replace: has(0x100),
          excl: has(0x200),
          create: has(0x400),
          append: has(0x800),
          echo: has(NLM_F_ECHO),
          netns: channel.namespace,
        };
        const candidates = this.#find(channel.protocol, request, isDump);
        const [{ family, operation }, result] = await firstAnswer(candidates, request, call);
        const asked = isDump ? operation.dumpId : operation.doId;
        // rtnetlink answers with the first id of each four, which is the one that makes such an object.
        const id = channel.protocol === NETLINK_ROUTE && (asked & 3) === 2 ? asked & ~3 : asked;
        const isWanted = result !== undefined && (call.echo || operation.flags & OperationFlag.Replies);
        // Whoever waits for the reply alone would wait for ever.
        if (result === undefined && operation.flags & OperationFlag.Replies) isAcknowledged = true;
        let size = 0;
        for await (const fields of isDump ? result as Iterable<unknown> : isWanted ? [result] : []) {
          if (!this.channels.has(channel)) return;
          parts.push(
            encodeAs(
              family,
              family.schema.replyOf(operation),
              id,
              withHeader(family.schema.name, fields),
              isDump ? NLM_F_MULTI : 0,
              sequence,
              channel.port,
            ),
          );
          if ((size += parts.at(-1)!.length) >= DUMP_PART_BYTES) size = (flush(), 0);
        }
      }
    } catch (error) {
      if (!(error instanceof NetlinkError)) throw error;
      refused = error;
    }
    flush();
    if (!isDump && !refused && !isAcknowledged) return;
    const type = isDump ? NLMSG_DONE : NLMSG_ERROR;
    channel.deliver({ bytes: wire.ending(type, request, channel.port, refused?.errno, refused?.kernelMessage) });
  }
}

/**
 * Serves a family from its spec. Pass the result as the `transport` of `open`, or of a module.
 *
 * ```ts
 * const transport = serve(rtLink, { dump: { getlink: () => [{ ifiIndex: 1, ifname: "lo", mtu: 65536 }] } });
 * ```
 */
export function serve<Types extends FamilyTypes>(
  spec: Spec<Types>,
  handlers: NoInfer<Handlers<Types>>,
): ServedFamily<Types> {
  return new Server().add(spec, handlers);
}
