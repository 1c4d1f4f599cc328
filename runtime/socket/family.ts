// The handle that `open` gives.

import { checkOptions, listOf, unchecked } from "../base/input.ts";
import { Schema } from "../codec/schema.ts";
import { Read } from "../core/generated/abi.ts";
import type { FamilyTypes, Spec, UntypedFamily } from "../spec/spec.ts";
import { type BatchItem as UntypedItem, type BatchResult, checkedItem, runBatch } from "./batch.ts";
import { type Binding, connect, groupIds } from "./connection.ts";
import { DumpRequest } from "./dump/request.ts";
import { type Dump, SpecDump } from "./dump/spec-dump.ts";
import { eventsAsValues, type FamilyEvent } from "./events.ts";
import {
  BATCH_RULES,
  type BatchOptions,
  DUMP_RULES,
  type DumpOptions,
  OPEN_RULES,
  type OpenOptions,
  REQUEST_RULES,
  type RequestFlags,
  type RequestOptions,
  SUBSCRIBE_RULES,
  type SubscribeOptions,
} from "./options.ts";
import { request, requestOnStream } from "./request.ts";
import type { Subscription } from "./subscription.ts";

/** One request of a batch. */
export type BatchItem<Types extends FamilyTypes = UntypedFamily> = {
  [Name in keyof Types["do"] & string]: {
    readonly op: Name;
    readonly request?: Types["do"][Name]["request"] | undefined;
    readonly options?: RequestFlags | undefined;
  };
}[keyof Types["do"] & string];

/** A netlink family, spoken in the terms of its spec. Its calls may overlap freely. */
export interface Family<Types extends FamilyTypes = UntypedFamily> extends AsyncDisposable {
  /** Sends one request. Resolves to its reply, or to undefined if there is none; of several, to the last. */
  do<Name extends keyof Types["do"] & string>(
    operation: Name,
    request?: Types["do"][Name]["request"],
    options?: RequestOptions,
  ): Promise<Types["do"][Name]["reply"]>;

  /** Prepares a dump. A bad request is reported when the dump is read. */
  dump<Name extends keyof Types["dump"] & string>(
    operation: Name,
    request?: Types["dump"][Name]["request"],
    options?: DumpOptions,
  ): Dump<Types["dump"][Name]["reply"], Types["dump"][Name]["columns"]>;

  /**
   * Sends requests in order, many to a system call. Every item is tried, and if any fails this rejects with a
   * `BatchError`. If the iterable throws after some were sent, it rejects with a `PartialError` whose `applied` has
   * `succeeded` and `failures`.
   */
  batch(
    items: Iterable<BatchItem<Types>> | AsyncIterable<BatchItem<Types>>,
    options?: BatchOptions,
  ): Promise<BatchResult<NonNullable<Types["do"][keyof Types["do"]]["reply"]>>>;

  /**
   * Listens to multicast groups, given by name or id. They have been joined when this resolves. `requests` are sent on
   * the subscription's own socket first, for a family that sends its events to the socket that asked. No group is then
   * needed.
   */
  subscribe(
    groups: Types["group"] | number | readonly (Types["group"] | number)[],
    options?: SubscribeOptions & { readonly requests?: readonly BatchItem<Types>[] | undefined },
  ): Promise<Subscription<FamilyEvent<Types["event"]>>>;

  /** Closes every socket. Pending calls reject, and subscriptions end. */
  close(): Promise<void>;
}

const SUBSCRIBE_AND_SEND_RULES = { ...SUBSCRIBE_RULES, requests: listOf(unchecked) };

function prepareDump(
  binding: Binding,
  name: string,
  values: unknown,
  options: DumpOptions | undefined,
): () => DumpRequest {
  try {
    checkOptions(options, DUMP_RULES);
    const readOptions = options?.join === false ? 0 : Read.Join;
    const prepared = new DumpRequest(binding, binding.connection.dumpPool, name, values, readOptions);
    return () => prepared;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

export function familyOn<Types extends FamilyTypes>(binding: Binding): Family<Types> {
  const { schema, connection } = binding;
  const close = () => connection.close();
  const family: Family = {
    async do(name, values, options) {
      checkOptions(options, REQUEST_RULES);
      const deadline = connection.deadline(`${schema.name} ${name}`, options);
      return (await request(binding, name, values, deadline, options)).at(-1) as never;
    },
    dump: (name, values, options) =>
      new SpecDump(`${schema.name} ${String(name)}`, prepareDump(binding, name, values, options), {
        signal: options?.signal,
        timeoutMs: options?.timeoutMs ?? binding.timeoutMs,
      }),
    async batch(items, options) {
      checkOptions(options, BATCH_RULES);
      const deadline = connection.deadline(`a batch of ${schema.name} requests`, options);
      return await runBatch<UntypedItem>(binding, items, { read: checkedItem }, deadline, options?.together) as never;
    },
    async subscribe(groups, options) {
      checkOptions(options, SUBSCRIBE_AND_SEND_RULES);
      const { requests: given = [], ...rest } = options ?? {};
      const requests = given.map(checkedItem);
      const needsNoGroup = requests.length > 0 && Array.isArray(groups) && groups.length === 0;
      const ids = needsNoGroup ? [] : groupIds(binding, groups);
      const makeDecoder = () => eventsAsValues(schema);
      return await connection.subscribe(`${schema.name} events`, ids, makeDecoder, rest, async (stream, deadline) => {
        for (const { op, request, options } of requests) {
          await requestOnStream(binding, stream, op, request, deadline, options);
        }
      }) as never;
    },
    close,
    [Symbol.asyncDispose]: close,
  };
  return family as unknown as Family<Types>;
}

/**
 * Opens a family: a bundled one from `nlwasm/specs/NAME`, or any other from `loadSpec`.
 *
 * ```ts
 * await using links = await open(rtLink);
 * for await (const link of links.dump("getlink")) console.log(link.ifname);
 * ```
 */
export async function open<Types extends FamilyTypes>(
  spec: Spec<Types>,
  options: OpenOptions = {},
): Promise<Family<Types>> {
  checkOptions(options, OPEN_RULES);
  return familyOn(await connect(Schema.of(spec), options));
}
