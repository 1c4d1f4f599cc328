// A module's way to one family. Its errors name the user's object, and its requests belong to a `Call`.

import type { Deadline } from "../../base/deadline.ts";
import { matcher } from "../../base/equality.ts";
import { type Advice, refusal } from "../../base/errno.ts";
import { NetlinkError } from "../../base/errors.ts";
import { concatenated } from "../../base/slices.ts";
import { Read } from "../../core/generated/abi.ts";
import { Call } from "../../socket/call.ts";
import type { Binding } from "../../socket/connection.ts";
import { DumpRequest } from "../../socket/dump/request.ts";
import { OBJECT_PAGES } from "../../socket/dump/spec-dump.ts";
import { type Family, familyOn } from "../../socket/family.ts";
import { collectPages } from "../../socket/listing.ts";
import type { RequestFlags } from "../../socket/options.ts";
import { request } from "../../socket/request.ts";
import type { FamilyTypes } from "../../spec/spec.ts";

/** Says the same refusal of `attempt`, which is as in `adding the link "v0"`. Any other error passes through. */
export function reword<E>(error: E, attempt: string, advice?: Advice): E | NetlinkError {
  if (!(error instanceof NetlinkError)) return error;
  const { errno, operation, kernelMessage, attribute } = error;
  return refusal(attempt, { errno, operation, kernelMessage, attribute, explanation: kernelMessage, advice });
}

/** `convert` gives undefined for what is to be left out. */
export async function* convertPages<From, To>(
  pages: AsyncIterable<From[]>,
  convert: (from: From) => To | undefined,
): AsyncGenerator<To[], void> {
  for await (const page of pages) {
    const converted: To[] = [];
    for (const from of page) {
      const to = convert(from);
      if (to !== undefined) converted.push(to);
    }
    if (converted.length > 0) yield converted;
  }
}

/** The objects that `read` makes of the messages, as far as they have the values of `filter`. */
export function selectPages<Message, T extends object>(
  pages: AsyncIterable<Message[]>,
  read: (message: Message) => T | undefined,
  filter: object,
): AsyncGenerator<T[], void> {
  const isWanted = matcher(filter);
  return convertPages(pages, (message) => {
    const object = read(message);
    return object && isWanted(object) ? object : undefined;
  });
}

/** A whole listing, as one step of a call. */
export async function collect<T>(call: Call, pages: () => AsyncGenerator<T[], void>): Promise<T[]> {
  return concatenated(await collectPages(pages, call.deadline));
}

export class FamilyClient<Types extends FamilyTypes> {
  readonly binding: Binding;
  readonly raw: Family<Types>;

  constructor(binding: Binding) {
    this.binding = binding;
    this.raw = familyOn(binding);
  }

  /** The values are the module's own, which nobody changes, so that encoding them can wait too. */
  #request(operation: string, values: unknown, deadline: Deadline, flags?: RequestFlags, isAnsweredOnce?: boolean) {
    const { binding } = this;
    if (!binding.multiplexer.hasBacklog) return request(binding, operation, values, deadline, flags, isAnsweredOnce);
    return binding.multiplexer.defer(
      deadline,
      () => request(binding, operation, values, deadline, flags, isAnsweredOnce),
    );
  }

  /** `advice` says, by errno name, what to do about a refusal. */
  async do<Name extends keyof Types["do"] & string>(
    call: Call,
    operation: Name,
    values: Types["do"][Name]["request"],
    flags?: RequestFlags,
    advice?: Advice,
  ): Promise<Types["do"][Name]["reply"]> {
    try {
      return (await this.#request(operation, values, call.deadline, flags)).at(-1) as never;
    } catch (error) {
      throw reword(error, call.attempt, advice);
    }
  }

  /** As `do`, for an operation that only reads, and that has exactly one reply. */
  async get<Name extends keyof Types["do"] & string>(
    { attempt, deadline }: Call,
    operation: Name,
    values: Types["do"][Name]["request"],
    advice?: Advice | (() => Advice),
  ): Promise<Types["do"][Name]["reply"]> {
    const { outcome } = deadline;
    try {
      const replies = this.#request(operation, values, deadline, undefined, true);
      return (replies instanceof Promise ? await replies : replies)[0] as never;
    } catch (error) {
      throw reword(error, attempt, typeof advice === "function" ? advice() : advice);
    } finally {
      // A read changes nothing, so a later timeout can still say that nothing was sent.
      deadline.outcome = outcome;
    }
  }

  /** One attempt at a dump, with split objects joined. `readOptions` are further bits of `Read`. */
  async *pages<Name extends keyof Types["dump"] & string>(
    call: Call,
    operation: Name,
    values: Types["dump"][Name]["request"],
    readOptions = 0,
  ): AsyncGenerator<Types["dump"][Name]["reply"][], void> {
    const { binding } = this;
    const { outcome } = call.deadline;
    try {
      const dump = new DumpRequest(binding, binding.connection.dumpPool, operation, values, Read.Join | readOptions);
      yield* dump.pages(OBJECT_PAGES, call.deadline) as AsyncGenerator<Types["dump"][Name]["reply"][], void>;
    } catch (error) {
      throw reword(error, call.attempt);
    } finally {
      call.deadline.outcome = outcome;
    }
  }
}
