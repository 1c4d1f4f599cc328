// Arbitraries that damage a sound input, which reaches further into a parser than noise does.

import { Buffer } from "node:buffer";
import fc from "fast-check";

/** fc.nat favours its ends, which would spare the middle of an input. */
export const place = fc.noBias(fc.nat());

const edits = (insertion) => fc.array(fc.tuple(place, fc.nat(6), insertion), { maxLength: 4 });

export function damagedBytes(sound) {
  const overwrites = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 });
  const splices = fc.oneof(fc.constant([]), edits(fc.uint8Array({ maxLength: 6 })));
  return fc.tuple(sound, overwrites, splices).map(([original, overwrites, splices]) => {
    let bytes = Buffer.from(original);
    for (const [at, byte] of overwrites) bytes[at % bytes.length] = byte;
    for (const [at, removed, inserted] of splices) {
      const start = at % (bytes.length + 1);
      bytes = Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + removed)]);
    }
    return new Uint8Array(bytes);
  });
}

export function damagedText(sound, words) {
  const insertion = fc.oneof(fc.constantFrom("", "\n", "\r\n", " ", ...words), fc.string({ unit: "binary" }));
  return fc.tuple(sound, edits(insertion)).map(([original, splices]) =>
    splices.reduce((text, [at, removed, inserted]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + inserted + text.slice(start + removed);
    }, original)
  );
}

export function* slotsIn(value) {
  if (typeof value !== "object" || value === null) return;
  for (const key of Object.keys(value)) yield* [[value, key], ...slotsIn(value[key])];
}

/** Replaces values, or copies a value or a whole pair from elsewhere in the tree. */
export function damagedTree(sound, replacement) {
  const change = fc.tuple(fc.constantFrom("replace", "copy value", "copy pair"), place, place, replacement);
  return fc.tuple(sound, fc.array(change, { minLength: 1, maxLength: 3 })).map(([original, changes]) => {
    const tree = structuredClone(original);
    const slots = [...slotsIn(tree)];
    for (const [how, to, from, value] of changes) {
      const [[parent, key], [source, sourceKey]] = [slots[to % slots.length], slots[from % slots.length]];
      const changedKey = how === "copy pair" && !Array.isArray(parent) ? sourceKey : key;
      parent[changedKey] = structuredClone(how === "replace" ? value : source[sourceKey]);
    }
    return tree;
  });
}
