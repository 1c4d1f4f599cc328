// Runs cases through the component, transpiled by jco: one a line from stdin, in tab-separated fields.
//
//   walk    [big-]messages|attributes  HEX
//   encode  TABLES  OPERATION  do|dump  JSON
//   decode  TABLES  OPERATION  do|dump  HEX...
//   build   LAYOUT  VALUES
//   parse   LAYOUT  HEX
//
// TABLES is a path, or `big:` and a path for tables that the host makes big-endian.
// LAYOUT is `WORD_BYTES le|be WORD_COUNT WORD:SHIFT:BITS:u|s...`. A failure prints `fault N`.

import { Buffer } from "node:buffer";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { transpile } from "@bytecodealliance/jco";

/** In the order of Fault, from 1. */
const FAULT_KINDS = ["malformed", "policy", "unknown-key", "unknown-name", "bad-tables", "bad-call", "too-large"];
const SEQUENCE = 7;

async function loadComponent() {
  const component = readFileSync(new URL("../../wasm/generated/component.wasm", import.meta.url));
  const { files } = await transpile(component, { name: "nlwasm" });
  const folder = mkdtempSync(join(tmpdir(), "nlwasm-"));
  try {
    for (const [name, contents] of Object.entries({ ...files, "package.json": '{"type":"module"}' })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), contents);
    }
    return await import(pathToFileURL(join(folder, "nlwasm.js")));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { codec, descriptors } = await loadComponent();

const fromHex = (hex) => Uint8Array.from(Buffer.from(hex, "hex"));
const toHex = (bytes) => Buffer.from(bytes).toString("hex");

function withResource(resource, use) {
  try {
    return use(resource);
  } finally {
    resource[Symbol.dispose ?? Symbol.for("dispose")]();
  }
}

function withTables(path, use) {
  const bytes = readFileSync(path.replace(/^big:/, ""));
  return withResource(path.startsWith("big:") ? codec.Tables.loadBigEndian(bytes) : codec.Tables.load(bytes), use);
}

const WALKS = {
  "messages": codec.walkMessages,
  "attributes": codec.walkAttributes,
  "big-messages": codec.walkBigEndianMessages,
  "big-attributes": codec.walkBigEndianAttributes,
};

/** jco wraps an integer that is wider than its type, so the component would never see what is wrong with it. */
function refuse(kind) {
  throw Object.assign(new Error("wider than 64 bits"), { payload: { kind } });
}

/** Each field keeps its `position` in the text, as the component wants them ordered by offset. */
function readLayout(text) {
  const [wordBytes, order, wordCount, ...fieldTexts] = text.split(" ");
  const width = Number(wordBytes);
  const fields = fieldTexts.map((fieldText, position) => {
    const [word, shift, bits, sign] = fieldText.split(":");
    const mask = ((1n << BigInt(bits)) - 1n) << BigInt(shift);
    if (mask >> 64n) refuse("bad-tables");
    return { position, mask, offset: word * width, width, isBigEndian: order === "be", isSigned: sign === "s" };
  });
  return { size: wordCount * width, fields: fields.sort((left, right) => left.offset - right.offset) };
}

function columnOf(value) {
  if (value < -(2n ** 63n) || value >= 2n ** 64n) refuse("policy");
  if (value < 0n) return { tag: "signed", val: BigInt64Array.of(value) };
  return { tag: "unsigned", val: BigUint64Array.of(value) };
}

const COMMANDS = {
  walk(what, hex) {
    const spans = WALKS[what](fromHex(hex));
    return spans.map(({ offset, length, type, flags }) => [offset, length, type, flags].join(":")).join(" ");
  },

  encode(path, operation, mode, json) {
    const envelope = { familyId: 32, flags: 1, sequence: SEQUENCE, isDump: mode === "dump" };
    return withTables(path, (tables) => toHex(tables.encode(operation, json, envelope)));
  },

  decode(path, operation, mode, ...datagrams) {
    const options = { unfiltered: true, dump: mode === "dump", join: mode === "dump" };
    return withResource(withTables(path, (tables) => new codec.Reader(tables, options, 0)), (reader) => {
      reader.expect(operation, SEQUENCE);
      return datagrams.map((hex) => reader.feed(fromHex(hex)).json).join("").replaceAll("\n", " ").trim();
    });
  },

  build(layoutText, valuesText) {
    const layout = readLayout(layoutText);
    const values = valuesText.split(" ").map(BigInt);
    return toHex(descriptors.build(layout, layout.fields.map(({ position }) => columnOf(values[position]))));
  },

  parse(layoutText, hex) {
    const layout = readLayout(layoutText);
    const values = [];
    descriptors.parse(layout, fromHex(hex)).forEach(({ val }, index) => values[layout.fields[index].position] = val[0]);
    return values.join(" ");
  },
};

function answer(line) {
  const [command, ...fields] = line.split("\t");
  try {
    return COMMANDS[command](...fields);
  } catch (error) {
    // Anything else, such as a trap, ends the host.
    if (!FAULT_KINDS.includes(error.payload?.kind)) throw error;
    return `fault ${FAULT_KINDS.indexOf(error.payload.kind) + 1}`;
  }
}

for await (const line of createInterface({ input: process.stdin })) console.log(answer(line));
