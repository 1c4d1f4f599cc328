// IPv4 addresses and prefixes as text. The tape has the four bytes in one word, the first of them lowest.

import { shortText } from "../text.ts";

const LONGEST_PREFIX = 18;
const SLASH = 0x2f;
const NO_LENGTH = -1;
const CACHE_BITS = 8;
/** The faster speller's tables cost more than a short program would gain. */
const MISSES_BEFORE_TABLES = 500;

/** `length` is one byte, or `NO_LENGTH` for an address alone. */
type Speller = (octets: number, length: number) => string;

let speller: Speller | undefined;
let cachingSpeller: ((octets: number) => string) | undefined;

/** Joined strings are joined again at their first use, which costs more than making one whole from its characters. */
function makePrefixSpeller(): Speller {
  const characters = new Uint8Array(LONGEST_PREFIX + 6);
  const view = new DataView(characters.buffer);
  const dotted = Array.from({ length: 256 }, (_, octet) => `${octet}.`);
  const packed = Uint32Array.from(dotted, (text) => [...text].reduceRight((word, c) => word << 8 | c.charCodeAt(0), 0));
  const sizes = Uint8Array.from(dotted, ({ length }) => length);
  return (octets, length) => {
    let size = 0;
    for (let shift = 0; shift < 32; shift += 8) {
      view.setUint32(size, packed[(octets >>> shift) & 255]!, true);
      size += sizes[(octets >>> shift) & 255]!;
    }
    if (length === NO_LENGTH) return shortText(characters, 0, size - 1);
    characters[size - 1] = SLASH;
    view.setUint32(size, packed[length]!, true);
    return shortText(characters, 0, size + sizes[length]! - 1);
  };
}

export function prefixSpeller(): Speller {
  return speller ??= makePrefixSpeller();
}

function makeCachingSpeller(): (octets: number) => string {
  const keys = new Int32Array(1 << CACHE_BITS);
  const texts = new Array<string>(1 << CACHE_BITS).fill("0.0.0.0");
  let misses = 0;
  return (octets) => {
    const slot = Math.imul(octets, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (keys[slot] === (octets | 0)) return texts[slot]!;
    keys[slot] = octets;
    if (misses === MISSES_BEFORE_TABLES) return texts[slot] = prefixSpeller()(octets, NO_LENGTH);
    misses++;
    return texts[slot] = `${octets & 255}.${(octets >> 8) & 255}.${(octets >> 16) & 255}.${octets >>> 24}`;
  };
}

/** Gives a function that remembers recent addresses, as routes share a few gateways, and a flow has each address twice. */
export function addressSpeller(): (octets: number) => string {
  return cachingSpeller ??= makeCachingSpeller();
}
