// A module's way to one family: as the spec-level handle, but with errors that name the user's object.

import type { Deadline } from "../../base/deadline.ts";
import type { Advice } from "../../base/errno.ts";
import { checkOptions } from "../../base/input.ts";
import { Read } from "../../core/generated/abi.ts";
import type { Binding } from "../../socket/connection.ts";
import { DumpRequest } from "../../socket/dump/request.ts";
import { OBJECT_PAGES } from "../../socket/dump/spec-dump.ts";
import { type Family, familyOn } from "../../socket/family.ts";
import { type Listing, PagedListing, type Pages } from "../../socket/listing.ts";
import { CALL_RULES, type CallOptions, type RequestOptions } from "../../socket/options.ts";
import { request } from "../../socket/request.ts";
import type { FamilyTypes } from "../../spec/spec.ts";
import { reword } from "./family-client.ts";

/** Checks the options of a method that has none of its own. */
export function callOptions(options: CallOptions | undefined): CallOptions {
  checkOptions(options, CALL_RULES);
  return options ?? {};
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
      return (await request(
        this.binding,
        operation,
        values,
        this.binding.connection.deadline(attempt, options),
        undefined,
        true,
      ))[0] as Types["do"][Name]["reply"];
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
