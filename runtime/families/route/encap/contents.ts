// What the bytes of a tunnel header hold that is no plain setting: counters, links and programs.

import { isSame } from "../../../base/equality.ts";
import { viewOf } from "../../../codec/view.ts";
import { partsOf } from "./bytes.ts";
import type { Encapsulation } from "./types.ts";

const [BPF, SEG6_LOCAL, XFRM] = [6, 7, 10];
const BPF_HOOKS = [1, 2, 3];
const BPF_DESCRIPTOR = 1;
const SEG6_LOCAL_PROGRAM = 8;
const SEG6_LOCAL_COUNTERS = 10;
/** The attributes that hold a link's index, by the header's type. */
const LINKS: Readonly<Record<number, readonly number[]>> = { [SEG6_LOCAL]: [6, 7], [XFRM]: [2] };

/** All that tells a header from others, and the same for one that was stored before headers had fields. */
export function identityOf({ type, bytes }: Encapsulation): Encapsulation {
  if (type !== SEG6_LOCAL) return { type, bytes };
  const copy = Uint8Array.from(bytes);
  for (const part of partsOf(copy)) {
    if (part.type === SEG6_LOCAL_COUNTERS) { for (const counter of partsOf(part.bytes)) counter.bytes.fill(0); }
  }
  return { type, bytes: copy };
}

export function isSameEncap(one: Encapsulation | undefined, other: Encapsulation | undefined): boolean {
  return one && other ? isSame(identityOf(one), identityOf(other)) : one === other;
}

/** The object itself, or a copy in whose header `indexOf` has replaced each link's index. */
export function withEncapLinks<T extends { encap?: Encapsulation | undefined }>(
  object: T,
  indexOf: (index: number) => number,
): T {
  const { encap } = object;
  const attributes = encap?.bytes instanceof Uint8Array && LINKS[encap.type];
  if (!attributes) return object;
  const bytes = Uint8Array.from(encap.bytes);
  for (const part of partsOf(bytes)) {
    const index = attributes.includes(part.type) && part.bytes.length === 4 && viewOf(part.bytes).getInt32(0, true);
    if (index && index > 0) viewOf(part.bytes).setInt32(0, indexOf(index), true);
  }
  return { ...object, encap: { ...encap, bytes } };
}

/** Why a listed header could not be written. The kernel would take a `seg6local` program's id for a descriptor. */
export function lossOfEncap(encap: Encapsulation | undefined): string | undefined {
  if (encap?.type !== BPF && encap?.type !== SEG6_LOCAL) return undefined;
  const namesProgram = partsOf(encap.bytes).some(({ type, bytes, nested }) =>
    encap.type === BPF
      ? BPF_HOOKS.includes(type) && !partsOf(bytes).some((part) => part.type === BPF_DESCRIPTOR)
      : type === SEG6_LOCAL_PROGRAM && !nested
  );
  return namesProgram ? "runs a BPF program, which a listing only names" : undefined;
}
