// A view's `tx`. It has only the methods named here. The undo runs beneath it, where no manager is asked.

import { Turns } from "../../base/turns.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Listing } from "../../socket/listing.ts";
import type { CallOptions } from "../../socket/options.ts";
import type { Transaction } from "../change/types.ts";
import { deepCopy } from "./copies.ts";
import type { AccessKind, Gate, Question, Tag } from "./gate.ts";

type Fields = Record<string, unknown>;
type Methods = Record<string, (...args: unknown[]) => unknown>;

const READS = ["get", "lookup"];
const EDITS = ["list", "get", "add", "replace", "delete"];
const METHODS = {
  links: ["list", "get", "add", "set", "delete"],
  addresses: EDITS,
  routes: ["list", "lookup", "add", "replace", "delete", "addMany", "deleteMany"],
  nexthops: EDITS,
  rules: ["list", "add", "delete"],
  neighbours: EDITS,
  fdb: EDITS,
  vlans: EDITS,
  qdiscs: [...EDITS, "change"],
  classes: [...EDITS, "change"],
  filters: ["list", "add", "replace", "delete"],
  wireguard: ["list", "get", "create", "set", "sync", "delete"],
} satisfies Partial<Record<AccessKind, string[]>>;

type StepKind = keyof typeof METHODS;
export const STEP_KINDS = Object.keys(METHODS) as StepKind[];

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

function namespacesIn(value: unknown): unknown[] {
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([name, field]) =>
    name === "netns" && field !== undefined ? [field] : namespacesIn(field)
  );
}

class Steps {
  readonly #tx: Transaction;
  readonly #gate: Gate;
  readonly #source: string;
  /** Finding a link takes time, in which a later step must not overtake. */
  readonly #turns = new Turns();
  #denial: { error: unknown } | undefined;
  #failure: { error: unknown } | undefined;

  constructor(tx: Transaction, gate: Gate, source: string) {
    this.#tx = tx;
    this.#gate = gate;
    this.#source = source;
  }

  /** Throws if a step was denied or failed, even one that the caller caught or never awaited. */
  async finish(): Promise<void> {
    await this.#turns.drain();
    const fault = this.#denial ?? this.#failure;
    if (fault) throw fault.error;
  }

  methodsOf(kind: StepKind): Methods {
    return Object.fromEntries(METHODS[kind].map((operation) => [operation, (...args: unknown[]) => {
      if (operation === "list") return this.#list(kind, deepCopy(args));
      const step = operation.endsWith("Many")
        ? this.#changeMany(kind, operation, args)
        : this.#step(kind, operation, args);
      const ended = step.catch((error) => {
        // A read that finds nothing is the caller's to handle.
        if (!READS.includes(operation)) this.#failure ??= { error };
      });
      // A step copies its arguments at once and then waits for its turn, which it holds until it ends.
      void this.#turns.take(() => ended);
      return step;
    }]));
  }

  #judging<T>(ask: () => T): T {
    if (this.#denial) throw this.#denial.error;
    try {
      return ask();
    } catch (error) {
      this.#denial = { error };
      throw error;
    }
  }

  #demand(question: Question, tag: Tag): void {
    this.#judging(() => this.#gate.demand({ ...question, source: this.#source }, tag));
  }

  #call(kind: StepKind, operation: string, args: unknown[]): unknown {
    const isTc = kind === "qdiscs" || kind === "classes" || kind === "filters";
    const methods = (isTc ? this.#tx.tc[kind] : this.#tx[kind]) as unknown as Methods;
    return methods[operation]!(...args);
  }

  #demandSecrets(operation: string, args: unknown[]): void {
    if (args.some((arg) => isObject(arg) && arg.secrets)) this.#demand({ kind: "secrets", operation }, "obj:modify");
  }

  #list(kind: StepKind, args: unknown[]): Listing<unknown> {
    const question = { kind, operation: "list", source: this.#source };
    const demand = () => {
      this.#demand(question, "obj:list");
      this.#demandSecrets("list", args);
    };
    const isVisible = (fields: unknown) => this.#judging(() => this.#gate.allows({ ...question, fields }, "obj:read"));
    const sifted = (objects: unknown[]) => {
      const kept = objects.filter(isVisible);
      demand();
      return kept;
    };
    demand();
    const listing = this.#call(kind, "list", args) as Listing<unknown>;
    const turn = async () => {
      await this.#turns.idle;
      demand();
    };
    return {
      async *[Symbol.asyncIterator]() {
        await turn();
        for await (const object of listing) yield* sifted([object]);
      },
      async *batches(options?: CallOptions) {
        await turn();
        for await (const batch of listing.batches(options)) yield sifted(batch);
      },
      async toArray(options?: CallOptions) {
        await turn();
        return sifted(await listing.toArray(options));
      },
    };
  }

  async #step(kind: StepKind, operation: string, given: unknown[]): Promise<unknown> {
    const args = deepCopy(given);
    await this.#turns.idle;
    if (READS.includes(operation)) return await this.#read(kind, operation, args);
    this.#demand({ kind, operation }, "obj:modify");
    for (const netns of namespacesIn(args)) {
      this.#demand({ kind: "namespaces", operation, fields: { netns } }, "obj:modify");
    }
    const [subject, change] = args;
    if (operation === "create") {
      this.#demand({ kind, operation, fields: { name: subject } }, "obj:modify");
    } else if ((kind === "links" || kind === "wireguard") && operation !== "add") {
      // Judged as it is, and then named by index, so that an alternative name or a forged object changes nothing.
      const fields = await this.#tx.links.get((isObject(subject) ? subject.index : subject) as LinkReference);
      this.#demand({ kind, operation, fields, change: operation === "delete" ? undefined : change }, "obj:modify");
      args[0] = fields.index;
    } else {
      await this.#demandChange(kind, operation, subject, new Map());
    }
    return await this.#call(kind, operation, args);
  }

  async #read(kind: StepKind, operation: string, args: unknown[]): Promise<unknown> {
    this.#demand({ kind, operation }, "obj:read");
    this.#demandSecrets(operation, args);
    const fields = await this.#call(kind, operation, args);
    this.#demand({ kind, operation, fields }, "obj:read");
    return fields;
  }

  async #demandChange(
    kind: StepKind,
    operation: string,
    subject: unknown,
    links: Map<unknown, unknown>,
  ): Promise<void> {
    const fields = isObject(subject) ? subject : { id: subject };
    if (fields.link !== undefined && !links.has(fields.link)) {
      links.set(fields.link, await this.#tx.links.get(fields.link as LinkReference));
    }
    this.#demand({ kind, operation, fields, link: links.get(fields.link) }, "obj:modify");
  }

  /** No item is sent until all are allowed. */
  async #changeMany(kind: StepKind, operation: string, [given, givenOptions]: unknown[]): Promise<unknown> {
    const earlier = this.#turns.idle;
    const options = deepCopy(givenOptions);
    this.#demand({ kind, operation }, "obj:modify");
    const items: unknown[] = [];
    for await (const item of given as AsyncIterable<unknown>) items.push(deepCopy(item));
    await earlier;
    const links = new Map();
    for (const item of items) await this.#demandChange(kind, operation, item, links);
    return await this.#call(kind, operation, [items, options]);
  }
}

/** Runs `work` on a guarded `tx`. It rejects if any step was denied, so that the transaction is undone. */
export async function runGuarded<T>(
  work: (tx: Transaction) => T | Promise<T>,
  tx: Transaction,
  gate: Gate,
  source: string,
): Promise<T> {
  const steps = new Steps(tx, gate, source);
  const { qdiscs, classes, filters, ...others } = Object.fromEntries(
    STEP_KINDS.map((kind) => [kind, steps.methodsOf(kind)]),
  );
  const result = await work({ ...others, tc: { qdiscs, classes, filters } } as unknown as Transaction);
  await steps.finish();
  return result;
}
