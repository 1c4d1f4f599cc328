// Where descriptors are composed: in the vector module if there are many and the engine takes it, or else in the core.

import { fromBase64 } from "../base/base64.ts";
import { NlwasmError } from "../base/errors.ts";
import { Block, type Core, theCore } from "../core/core.ts";
import { type Fault, Result } from "../core/generated/abi.ts";
import { VECTOR_BASE64 } from "./generated/vector.ts";

export interface Builder {
  readonly core: Pick<Core, "bytes" | "view" | "result" | "output" | "buildDescriptors">;
  /** For a layout and a batch of its columns. */
  readonly inputs: Pick<Block, "reserve">;
  /** For whole descriptors. */
  readonly staged: Pick<Block, "reserve">;
}

interface VectorExports {
  memory: WebAssembly.Memory;
  result_address(): number;
  allocate(size: number): number;
  release(address: number): void;
  build_descriptors: Core["buildDescriptors"];
}

/** Fewer rows would never repay compiling the vector module. */
const LEAST_VECTOR_ROWS = 256;

/** The vector module has a memory of its own. As with the core's, any call may detach the views of it. */
class VectorCore {
  bytes!: Uint8Array<ArrayBuffer>;
  view!: DataView<ArrayBuffer>;
  readonly #exports: VectorExports;

  constructor(binary: Uint8Array<ArrayBuffer>) {
    this.#exports = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as VectorExports;
    this.#after(undefined);
  }

  #after<T>(returned: T): T {
    if (this.bytes?.length) return returned;
    this.bytes = new Uint8Array(this.#exports.memory.buffer as ArrayBuffer);
    this.view = new DataView(this.bytes.buffer);
    return returned;
  }

  result(member: number): number {
    return this.view.getUint32(this.#exports.result_address() + member, true);
  }

  output(): Uint8Array<ArrayBuffer> {
    const start = this.result(Result.output);
    return this.bytes.subarray(start, start + this.result(Result.outputLength));
  }

  buildDescriptors(layout: number, columns: number, count: number, target: number): Fault {
    return this.#after(this.#exports.build_descriptors(layout, columns, count, target));
  }

  /** Memory that grows on demand, and loses its contents when it does. */
  newBlock(): Pick<Block, "reserve"> {
    let [address, capacity] = [0, -1];
    const reserve = (size: number) => {
      if (size <= capacity) return address;
      this.#exports.release(address);
      address = this.#after(this.#exports.allocate(Math.min(size, 0x7fffffff)));
      capacity = address === 0 ? -1 : size;
      if (address === 0) throw new NlwasmError("TOO_LARGE", `${size} bytes are more than the core can hold`);
      return address;
    };
    return { reserve };
  }
}

let plain: Builder | undefined;
/** Null where the engine refuses vector instructions, as Bun does on a processor without AVX. */
let vector: Builder | null | undefined;

export function coreBuilder(): Builder {
  return plain ??= { core: theCore(), inputs: new Block(), staged: new Block() };
}

function loadVectorBuilder(): Builder | null {
  const binary = fromBase64(VECTOR_BASE64);
  if (!WebAssembly.validate(binary)) return null;
  const core = new VectorCore(binary);
  return { core, inputs: core.newBlock(), staged: core.newBlock() };
}

export function builderFor(rows: number): Builder {
  if (rows < LEAST_VECTOR_ROWS) return coreBuilder();
  if (vector === undefined) vector = loadVectorBuilder();
  return vector ?? coreBuilder();
}
