// Writes the C header from abi.ts, up to its private records.

const PRIVATE_PART = "// The tape and tokens are private";
const BYTES = { u8: 1, u16: 2, u32: 4, u64: 8 };
/** The C library defines these as macros. */
const RENAMED = { errno: "error_number" };

const snake = (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
const constant = (...names) => ["NLWASM", ...names.map(snake)].join("_").toUpperCase();

function enumAsC(name, body) {
  const entries = body.replace(/^ {2}(\w+) =/gm, (_, entry) => `  ${constant(name, entry)} =`);
  return `enum nlwasm_${snake(name)} {${entries}};`;
}

function recordAsC(name, body) {
  const tag = `struct nlwasm_${snake(name)}`;
  let size = 0;
  const members = body.replace(/^ {2}(\w+): (\w+);$/gm, (_, member, type) => {
    size += BYTES[type];
    return `  uint${BYTES[type] * 8}_t ${RENAMED[member] ?? snake(member)};`;
  });
  return `${tag} {${members}};\nstatic_assert(sizeof(${tag}) == ${size}, "${tag} has no padding");`;
}

export function abiAsC(source) {
  const declarations = source.slice(source.indexOf("export "), source.indexOf(PRIVATE_PART))
    .replace(/export const enum (\w+) \{([^}]*)\}/g, (_, name, body) => enumAsC(name, body))
    .replace(/@unmanaged\nexport class (\w+) \{([^}]*)\}/g, (_, name, body) => recordAsC(name, body))
    .replace(/^export const (\w+) = (.*);$/gm, (_, name, value) => {
      const expression = value.replace(/(\w+)\.(\w+)/g, (_, list, entry) => constant(list, entry));
      return `#define ${constant(name)} ${/^\w+$/.test(value) ? value : `(${expression})`}`;
    });
  return `// The constants and records of nlwasm's core, for C11 and C++11. docs/reference/core.md is their manual.
//
// Records lie in the core's memory, which is little-endian on every machine. A big-endian host must not read them
// through these structs: it takes each member's place from offsetof, as CORE_GET in wasm/host/host.h does.

#ifndef NLWASM_H
#define NLWASM_H

#include <assert.h>
#include <stdint.h>

${declarations}#endif
`;
}
