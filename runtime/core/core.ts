// The one instance of the WebAssembly core, and its memory.

import { fromBase64 } from "../base/base64.ts";
import { NlwasmError } from "../base/errors.ts";
import { Fault, Result } from "./generated/abi.ts";
import { CORE_BASE64 } from "./generated/wasm.ts";

interface Exports {
  memory: WebAssembly.Memory;
  result_address(): number;
  allocate(size: number): number;
  release(address: number): void;
  check_tables(address: number, length: number): Fault;
  make_tables_big_endian(address: number, length: number): Fault;
  encode(
    tables: number,
    operation: number,
    options: number,
    familyId: number,
    flags: number,
    sequence: number,
    request: number,
    length: number,
  ): Fault;
  locate(
    tables: number,
    operation: number,
    options: number,
    request: number,
    length: number,
    offset: number,
    missing: number,
  ): Fault;
  read_address(text: number, length: number): Fault;
  walk(bytes: number, length: number, ofMessages: number): Fault;
  walk_big_endian(bytes: number, length: number, ofMessages: number): Fault;
  reader_open(tables: number, options: number, port: number): number;
  reader_expect(reader: number, operation: number, sequence: number): Fault;
  reader_column(reader: number, position: number): Fault;
  reader_feed(reader: number, datagram: number, length: number): Fault;
  reader_close(reader: number): void;
  check_descriptor_layout(layout: number, length: number): Fault;
  build_descriptors(layout: number, columns: number, count: number, target: number): Fault;
  parse_descriptors(layout: number, columns: number, count: number, source: number): Fault;
}

/** Any call may grow the memory, which detaches every view of it. So take views from here, and never keep one. */
export class Core {
  bytes!: Uint8Array<ArrayBuffer>;
  words!: Uint32Array<ArrayBuffer>;
  view!: DataView<ArrayBuffer>;
  readonly #exports: Exports;
  readonly #result: number;

  constructor() {
    const instance = new WebAssembly.Instance(new WebAssembly.Module(fromBase64(CORE_BASE64)));
    this.#exports = instance.exports as unknown as Exports;
    this.#result = this.#exports.result_address();
    this.#takeViews();
  }

  #takeViews(): void {
    const buffer = this.#exports.memory.buffer as ArrayBuffer;
    this.bytes = new Uint8Array(buffer);
    this.words = new Uint32Array(buffer);
    this.view = new DataView(buffer);
  }

  #after<T>(returned: T): T {
    if (this.words.length === 0) this.#takeViews();
    return returned;
  }

  /** A member of the last call's Result, by its offset. */
  result(member: number): number {
    return this.words[(this.#result + member) >>> 2]!;
  }

  /** The last call's output, until the next call. */
  output(): Uint8Array<ArrayBuffer> {
    const start = this.result(Result.output);
    return this.bytes.subarray(start, start + this.result(Result.outputLength));
  }

  allocate(size: number): number {
    const address = this.#after(this.#exports.allocate(Math.min(size, 0x7fffffff)));
    if (address === 0) throw new NlwasmError("TOO_LARGE", `${size} bytes are more than the core can hold`);
    return address;
  }

  release(address: number): void {
    this.#exports.release(address);
  }

  checkTables(address: number, length: number): Fault {
    return this.#after(this.#exports.check_tables(address, length));
  }

  makeTablesBigEndian(address: number, length: number): Fault {
    return this.#after(this.#exports.make_tables_big_endian(address, length));
  }

  // Named one by one, as spreading them costs a large batch several per cent.
  readonly encode: Exports["encode"] = (tables, operation, options, familyId, flags, sequence, input, length) =>
    this.#after(this.#exports.encode(tables, operation, options, familyId, flags, sequence, input, length));

  locate(...parameters: Parameters<Exports["locate"]>): Fault {
    return this.#after(this.#exports.locate(...parameters));
  }

  readAddress(text: number, length: number): Fault {
    return this.#after(this.#exports.read_address(text, length));
  }

  walk(bytes: number, length: number, ofMessages: boolean, isBigEndian = false): Fault {
    return this.#after(this.#exports[isBigEndian ? "walk_big_endian" : "walk"](bytes, length, Number(ofMessages)));
  }

  openReader(tables: number, options: number, port: number): number {
    return this.#after(this.#exports.reader_open(tables, options, port));
  }

  expect(reader: number, operation: number, sequence: number): Fault {
    return this.#after(this.#exports.reader_expect(reader, operation, sequence));
  }

  addColumn(reader: number, position: number): Fault {
    return this.#after(this.#exports.reader_column(reader, position));
  }

  feed(reader: number, datagram: number, length: number): Fault {
    return this.#after(this.#exports.reader_feed(reader, datagram, length));
  }

  closeReader(reader: number): void {
    this.#exports.reader_close(reader);
  }

  checkDescriptorLayout(layout: number, length: number): Fault {
    return this.#after(this.#exports.check_descriptor_layout(layout, length));
  }

  buildDescriptors(layout: number, columns: number, count: number, target: number): Fault {
    return this.#after(this.#exports.build_descriptors(layout, columns, count, target));
  }

  parseDescriptors(layout: number, columns: number, count: number, source: number): Fault {
    return this.#after(this.#exports.parse_descriptors(layout, columns, count, source));
  }
}

let instance: Core | undefined;

/** Compiled at first use, so that importing costs nothing. */
export function theCore(): Core {
  return instance ??= new Core();
}

/** Memory in the core that grows on demand. */
export class Block {
  address = 0;
  capacity = 0;

  /** Makes room for `size` bytes, keeping the first `kept`, and gives the address. */
  reserve(size: number, kept = 0): number {
    if (size <= this.capacity && this.address !== 0) return this.address;
    const core = theCore();
    const capacity = Math.max(size, this.capacity * 2, 64);
    const address = core.allocate(capacity);
    core.bytes.copyWithin(address, this.address, this.address + kept);
    core.release(this.address);
    this.capacity = capacity;
    return this.address = address;
  }

  /** Replaces the contents, and gives the address. */
  fill(bytes: Uint8Array): number {
    const address = this.reserve(bytes.length);
    theCore().bytes.set(bytes, address);
    return address;
  }

  release(): void {
    if (this.address !== 0) theCore().release(this.address);
    this.address = this.capacity = 0;
  }
}

/** For input that is handed to the core at once, such as a datagram just received. */
export const inbox: Block = new Block();
