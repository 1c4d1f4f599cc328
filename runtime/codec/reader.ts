// The core's reader: datagrams in; messages, acknowledgements and the state of a dump out.

import { theCore } from "../core/core.ts";
import * as abi from "../core/generated/abi.ts";
import { Builders } from "./builders.ts";
import { decodeError } from "./faults.ts";
import type { Operation, Schema } from "./schema.ts";
import { Tape } from "./tape.ts";
import { decodeText } from "./text.ts";

export interface Ack {
  /** The errno, or zero for success. */
  readonly errno: number;
  readonly text: string | undefined;
  readonly offset: number;
  readonly missing: number;
}

/** Takes what a datagram held, in order. It must not call the core. */
export interface Sink {
  /**
   * `index` is the expected request's, or else the operation's. There is no `message` where a projection leaves it out,
   * nor in JSON, whose dumps skip this. `flags` are the header's, outside a dump.
   */
  message(index: number, message: object | undefined, flags: number): void;
  ack(index: number, ack: Ack): void;
  unknown?(id: number, bytes: Uint8Array): void;
}

export const PLAIN_SUCCESS: Ack = { errno: 0, text: undefined, offset: 0, missing: 0 };
const NEXT = abi.Entry.next >> 2;
const KIND = abi.Entry.kind >> 2;
const INDEX = abi.Entry.index >> 2;
const VALUE = abi.Entry.value >> 2;
const LENGTH = abi.Entry.length >> 2;

function readAck(address: number): Ack {
  const { bytes, view } = theCore();
  const isPlain = view.getUint32(address + abi.Ack.errno) === 0 && view.getUint32(address + abi.Ack.textLength) === 0;
  if (isPlain) return PLAIN_SUCCESS;
  const { errno, text, textLength, offset, missing } = abi.readAck(view, address);
  return {
    errno,
    offset,
    missing,
    text: textLength > 0 ? decodeText(bytes.subarray(text, text + textLength)) : undefined,
  };
}

export class Reader {
  readonly #schema: Schema;
  readonly #builders: Builders | undefined;
  #address: number;

  /** `options` are bits of `Read`. JSON and columns are left as the core's output. */
  constructor(schema: Schema, options: number, port: number, builders: Builders = Builders.of(schema)) {
    this.#schema = schema;
    this.#builders = options & (abi.Read.Json | abi.Read.Columns) ? undefined : builders;
    const tables = this.#builders?.selectedTables;
    this.#address = theCore().openReader(tables ?? schema.address, options | (tables ? abi.Read.HideSecrets : 0), port);
  }

  /** Expects replies to a request. The requests of one reader must have consecutive sequence numbers. */
  expect(operation: Operation, sequence: number): void {
    if (theCore().expect(this.#address, operation.index, sequence) !== abi.Fault.None) {
      throw new RangeError("a reader was given sequence numbers with a gap");
    }
  }

  /** Says whether the field at this position can be a column. */
  addColumn(position: number): boolean {
    return theCore().addColumn(this.#address, position) === abi.Fault.None;
  }

  /** Gives bits of `State`. Throws a DecodeError for malformed bytes. */
  feed(address: number, length: number, sink: Sink): number {
    const core = theCore();
    if (core.feed(this.#address, address, length) !== abi.Fault.None) throw decodeError(this.#schema);
    const builders = this.#builders;
    const words = core.words;
    let tape: Tape | undefined;
    for (let entry = core.result(abi.Result.entries) >>> 2; entry !== 0; entry = words[entry + NEXT]! >>> 2) {
      const kind = words[entry + KIND];
      const index = words[entry + INDEX]!;
      const value = words[entry + VALUE]!;
      if (kind === abi.EntryKind.Message) {
        sink.message(index, builders?.build(tape ??= new Tape(core), value >>> 2), words[entry + LENGTH]!);
      } else if (kind === abi.EntryKind.Ack) {
        sink.ack(index, readAck(value));
      } else {
        sink.unknown?.(index, core.bytes.slice(value, value + words[entry + LENGTH]!));
      }
    }
    return core.result(abi.Result.state);
  }

  /** After a feed that threw: the index of the request whose reply was malformed. */
  get failedIndex(): number {
    return theCore().result(abi.Result.subject);
  }

  /** After a feed of JSON that is not a dump: one line for each message. */
  jsonLines(): string[] {
    return decodeText(theCore().output()).split("\n").slice(0, -1);
  }

  close(): void {
    if (this.#address !== 0) theCore().closeReader(this.#address);
    this.#address = 0;
  }
}
