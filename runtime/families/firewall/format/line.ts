// One rule while it is printed. nft has no registers, so each holds the words for what was loaded into it.

import { Invalid } from "../../../base/input.ts";
import type { Need, PacketField } from "../rule/fields.ts";
import { type Check, keysFor, Knowledge, PROTOCOL_KEYS } from "../rule/knowledge.ts";
import type { Scope } from "../rule/program.ts";
import { paddedSize } from "../set/elements.ts";
import type { Scalar } from "../types.ts";
import type { DataType } from "../values/data-types.ts";
import type { Attributes, Expression } from "../wire/plain.ts";
import type { Spelling } from "./values.ts";
import { cannot } from "./words.ts";

/** What was read from the packet, and perhaps worked on. */
export interface Operand {
  readonly words: string;
  readonly type: Spelling;
  /** Whether the register has its bytes in the host's order. */
  readonly isSwapped: boolean;
  /** Only while it is unchanged. */
  readonly field?: PacketField | undefined;
  /** Its words have an operator. */
  readonly isComputed?: boolean;
}

/** A constant or a map's value, which gets its type from the statement that uses it. */
export interface Untyped {
  readonly size: number;
  wordsAs(types: readonly Spelling[]): string;
  readonly constant?: string;
}

/** Prints one kind of expression. `keys` are the attributes that it takes into account. */
export interface Printer {
  readonly keys: readonly string[];
  print(line: Line, data: Attributes): void;
}

/** Where a rule is, with the kernel's attributes of each named set. */
export interface PrintScope extends Scope {
  readonly definitions: ReadonlyMap<string, Attributes>;
}

const CHECKED: readonly Need[] = ["ether", "vlan", "ipv4", "ipv6", "tcp", "icmp", "icmpv6"];

/** Counts words of four bytes from the first register. */
function placeOf(register: number): number {
  return register >= 8 ? register - 8 : (register - 1) * 4;
}

export class Line {
  readonly scope: PrintScope;
  readonly known: Knowledge;
  /** The position of the next expression. */
  at = 0;
  readonly #expressions: readonly Expression[];
  readonly #registers = new Map<number, Operand | Untyped>();
  /** `meets` are the needs for which nft would add just that match by itself. */
  readonly #statements: { words: string; meets: readonly Need[] }[] = [];
  #hasTwoProtocols = false;

  constructor(scope: PrintScope, expressions: readonly Expression[]) {
    this.scope = scope;
    this.known = new Knowledge(scope.family);
    this.#expressions = expressions;
  }

  get words(): string {
    this.#requireAllUsed();
    return this.#statements.map(({ words }) => words).join(" ");
  }

  /** The attributes of an expression to come, if it is of this kind. */
  peek(name: string, ahead = 0): Attributes | undefined {
    const next = this.#expressions[this.at + ahead];
    return next?.name === name && typeof next.data === "object" ? next.data : undefined;
  }

  /** Even a load can end a rule, as when the packet is too short, so none may go unprinted. */
  #requireAllUsed(): void {
    if (this.#registers.size > 0) cannot("comes with a value in a register that it does not use");
  }

  say(words: string, meets: readonly Need[] = []): void {
    this.#requireAllUsed();
    this.#statements.push({ words, meets });
  }

  put(register: number, value: Operand | Untyped): void {
    if (!(register > 0) || this.#registers.has(placeOf(register))) cannot("overwrites a register that was not used");
    this.#registers.set(placeOf(register), value);
  }

  #takeAt(place: number): Operand | Untyped {
    const value = this.#registers.get(place) ?? cannot("reads a register twice, or one that was not loaded");
    this.#registers.delete(place);
    return value;
  }

  take(register: number): Operand | Untyped {
    return this.#takeAt(placeOf(register));
  }

  /** The operands in the neighbouring registers that a key of so many bytes covers. */
  takeKey(register: number, size = 1): Operand[] {
    const operands: Operand[] = [];
    for (let taken = 0; taken < size;) {
      const value = this.#takeAt(placeOf(register) + taken / 4);
      if (!("words" in value)) cannot("works on a constant, or on the value of a map");
      operands.push(value);
      taken += paddedSize(value.type as DataType);
    }
    return operands;
  }

  takeOperand(register: number): Operand {
    return this.takeKey(register)[0]!;
  }

  /** The words for a register as the value of a statement that takes this type. */
  takeAs(register: number, type: Spelling): string {
    const value = this.take(register);
    if (!("words" in value)) return value.wordsAs([type]);
    const isAlike = value.type.size === type.size && [type.nft, "integer"].includes(value.type.nft);
    if (!isAlike || value.isSwapped !== (type.isHostOrder === true && type.size > 1)) {
      cannot(`takes ${value.words} as a value of another type`);
    }
    return value.words;
  }

  /** Once nft knows of an Ethernet header, it checks the version of IP there, which a VLAN tag then fails. */
  #isAddedAsItIs(key: string): boolean {
    if (key === "family" || key === "etherType") return this.scope.family === "bridge" || !this.known.has("ether");
    return key === "frameType" ? this.#statements.length === 0 : key !== "vlanFrameType";
  }

  /** Takes in a match that passes only these values, and gives the needs for which nft would add it. */
  learn([key, value]: Check, values: readonly Scalar[]): Need[] {
    const { known } = this;
    const isAdded = (need: Need) => {
      try {
        return !known.has(need) && known.checkFor(need).join() === `${key},${value}`;
      } catch (error) {
        if (error instanceof Invalid) return false;
        throw error;
      }
    };
    const meets = values.length === 1 && this.#isAddedAsItIs(key) ? CHECKED.filter(isAdded) : [];
    const isProtocol = PROTOCOL_KEYS.includes(key);
    if (isProtocol && known.protocols) this.#hasTwoProtocols = true;
    known.learn(key, values);
    return key === "ipProtocol" && values.length === 1 && this.has("ports") ? [...meets, "ports"] : meets;
  }

  /** Whether nft, too, knows this of the packet by now. It keeps to the first protocol that a rule names. */
  has(need: Need): boolean {
    return this.known.has(need) && !(this.#hasTwoProtocols && keysFor(need) === PROTOCOL_KEYS);
  }

  /** Leaves out the last matches where nft adds the same for a field with these needs. */
  dropChecks(needs: readonly Need[]): void {
    if (this.#registers.size > 0) return;
    // In a bridge, the version of IP that ICMP needs is checked in the Ethernet header too.
    const isBridged = this.scope.family === "bridge" && needs.some((need) => need.startsWith("icmp"));
    for (const need of needs.slice(isBridged ? 1 : 0).toReversed()) {
      if (this.#statements.at(-1)?.meets.includes(need)) this.#statements.pop();
    }
  }
}
