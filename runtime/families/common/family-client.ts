// A module's way to one family: as the spec-level handle, but with errors that name the user's object.

import { NetlinkError } from "../../base/errors.ts";
import type { Binding } from "../../socket/connection.ts";
import { OBJECT_PAGES } from "../../socket/dump/spec-dump.ts";
import { DumpRequest } from "../../socket/dump/request.ts";
import { type Advice, refusal } from "../../base/errno.ts";
import { type Family, familyOn } from "../../socket/family.ts";
import { type Listing, PagedListing, type Pages } from "../../socket/listing.ts";
import { CALL_RULES, type CallOptions, checkOptions, type RequestOptions } from "../../socket/options.ts";
import type { Deadline } from "../../base/deadline.ts";
import { request } from "../../socket/request.ts";
import { Read } from "../../core/generated/abi.ts";
import type { FamilyTypes } from "../../spec/spec.ts";

/** Says the same refusal of `attempt`, which is as in `adding the link "v0"`. Any other error passes through. */
export function reword<E>(error: E, attempt: string, advice?: Advice): E | NetlinkError {
  if (!(error instanceof NetlinkError)) return error;
  const { errno, operation, kernelMessage, attribute } = error;
  return refusal(attempt, { errno, operation, kernelMessage, attribute, explanation: kernelMessage, advice });
}

/** Checks the options of a method that has none of its own. */
export function callOptions(options: CallOptions | undefined): CallOptions {
  checkOptions(options, CALL_RULES);
  return options ?? {};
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

export class FamilyClient<Types extends FamilyTypes> {
  readonly binding: Binding;
  readonly raw: Family<Types>;

  constructor(binding: Binding) {
    this.binding = binding;
    this.raw = familyOn(binding);
  }

  /** `advice` says, by errno name, what to do about a refusal. */
  async do<Name extends keyof Types["do"] & string>(
    attempt: string,
    operation: Name,
    request: Types["do"][Name]["request"],
    options?: RequestOptions,
    advice?: Advice,
  ): Promise<Types["do"][Name]["reply"]> {
    try {
      return await this.raw.do(operation, request, options);
    } catch (error) {
      throw reword(error, attempt, advice);
    }
  }

  /** As `do`, for an operation that only reads, and that has exactly one reply. */
  async get<Name extends keyof Types["do"] & string>(
    attempt: string,
    operation: Name,
    values: Types["do"][Name]["request"],
    options?: CallOptions,
    advice?: Advice,
  ): Promise<Types["do"][Name]["reply"]> {
    try {
      return (await request(this.binding, operation, values, options, true))[0] as Types["do"][Name]["reply"];
    } catch (error) {
      throw reword(error, attempt, advice);
    }
  }

  /** One attempt at a dump, with split objects joined. `readOptions` are further bits of `Read`. */
  async *pages<Name extends keyof Types["dump"] & string>(
    attempt: string,
    operation: Name,
    request: Types["dump"][Name]["request"],
    deadline: Deadline,
    readOptions = 0,
  ): AsyncGenerator<Types["dump"][Name]["reply"][], void> {
    const { binding } = this;
    try {
      const dump = new DumpRequest(binding, binding.connection.dumpPool, operation, request, Read.Join | readOptions);
      yield* dump.pages(OBJECT_PAGES, deadline) as AsyncGenerator<Types["dump"][Name]["reply"][], void>;
    } catch (error) {
      throw reword(error, attempt);
    }
  }

  /** What `list` returns. `pages` runs when it is read, and again if a whole dump is interrupted. */
  listing<T>(attempt: string, options: CallOptions | undefined, pages: Pages<T[]>): Listing<T> {
    const { signal, timeoutMs = this.binding.timeoutMs } = callOptions(options);
    return new PagedListing(attempt, pages, { signal, timeoutMs });
  }
}
