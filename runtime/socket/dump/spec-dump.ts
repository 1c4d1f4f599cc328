// A dump of a spec's operation, which can also be read as columns or as JSON.

import { chooseColumns, type ColumnPage, ColumnPages, type Columns, joinColumnPages } from "../../codec/columns.ts";
import type { Field } from "../../codec/schema.ts";
import { theCore } from "../../core/core.ts";
import { Read } from "../../core/generated/abi.ts";
import type { DumpRequest, PageFormat } from "./request.ts";
import { type Listing, PagedListing, type Pages } from "../listing.ts";
import type { CallOptions } from "../options.ts";

/** What `dump` returns. Nothing is sent until it is read, and it can be read once. */
export interface Dump<Reply, ColumnTypes> extends Listing<Reply> {
  /** Integer fields as typed arrays, with no object built. Starts again when interrupted, as `toArray` does. */
  columns<Name extends keyof ColumnTypes & string>(
    names: readonly Name[],
    options?: CallOptions,
  ): Promise<Columns<Pick<ColumnTypes, Name>>>;
  /** One array in the JSON of the kernel's ynl tool, with no object built. */
  json(options?: CallOptions): ReadableStream<Uint8Array>;
}

export const OBJECT_PAGES: PageFormat<unknown[]> = {
  options: 0,
  page: (objects) => objects.length > 0 ? objects : undefined,
};

const JSON_PAGES: PageFormat<Uint8Array> = {
  options: Read.Json,
  page() {
    const json = theCore().output();
    return json.length > 0 ? json.slice() : undefined;
  },
};

export class SpecDump<Reply, ColumnTypes> extends PagedListing<Reply> implements Dump<Reply, ColumnTypes> {
  readonly #pagesIn: <Page>(format: PageFormat<Page>) => Pages<Page>;
  readonly #request: () => DumpRequest;

  /** `request` throws if the request was refused, so that every error comes from reading the dump. */
  constructor(attempt: string, request: () => DumpRequest, options: CallOptions) {
    const pagesIn = <Page>(format: PageFormat<Page>): Pages<Page> => (deadline) => request().pages(format, deadline);
    super(attempt, pagesIn(OBJECT_PAGES) as Pages<Reply[]>, options);
    this.#pagesIn = pagesIn;
    this.#request = request;
  }

  async columns<Name extends keyof ColumnTypes & string>(
    names: readonly Name[],
    options?: CallOptions,
  ): Promise<Columns<Pick<ColumnTypes, Name>>> {
    const { context, operation } = this.#request();
    let fields: Field[] = [];
    using kept = new ColumnPages();
    const format: PageFormat<ColumnPage> = {
      options: Read.Columns,
      prepare: (reader) =>
        void (fields = chooseColumns(reader, context.schema.layout(context.schema.replyOf(operation).layout), names)),
      page: () => kept.keep(),
    };
    const pages = await this.collect(this.#pagesIn(format), options);
    return joinColumnPages(fields, pages) as Columns<Pick<ColumnTypes, Name>>;
  }

  json(options?: CallOptions): ReadableStream<Uint8Array> {
    const pages = this.stream(this.#pagesIn(JSON_PAGES), options);
    return new ReadableStream<Uint8Array>({
      async pull(controller) {
        const { done, value } = await pages.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: async () => void await pages.return(),
    }, { highWaterMark: 0 });
  }
}
