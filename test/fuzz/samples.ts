// A sound request for nearly every attribute of a spec, found by offering the encoder values until it takes one, and
// the captures that hold such messages.

import { Buffer } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { encode, PolicyError, specFromTables } from "nlwasm/codec";
import { loadSpec } from "nlwasm/spec";
import { Schema } from "../../runtime/codec/schema.ts";
import { Kind, OperationFlag } from "../../runtime/core/generated/abi.ts";
import { root } from "../runtimes.js";

const SCALARS = [1, true, "2001:db8::1", "02:00:00:00:00:01", "ab", "00".repeat(32), {}, [1], [], ["ab"]];
const DEEPEST = 4;

/** Every spec, in each byte order. */
export async function allSchemas() {
  const folder = `${root}specs/generated/`;
  const bundled = readdirSync(folder).filter((name) => name.endsWith(".nlwt")).sort()
    .map((name) => specFromTables(readFileSync(folder + name)));
  return [await loadSpec(`${root}test/fixtures/every-type.yaml`), ...bundled].flatMap((spec) =>
    ["little", "big"].map((order) => Schema.inOrder(spec, order))
  );
}

/** Yields, for each field, the objects of which one may set it. */
function* candidates(schema, layout, seen, depth = 0) {
  if (depth > DEEPEST || seen.has(layout)) return;
  seen.add(layout);
  const { fields } = schema.layout(layout);
  for (const field of fields) {
    yield SCALARS.map((value) => ({ [field.name]: value }));
    const selector = fields.find(({ key }) => schema.keyAddress(key) === schema.address + field.selector);
    const nests = field.kind === Kind.Nest
      ? [[field.target, {}]]
      : field.kind === Kind.SubMessage && selector
      ? schema.choices(field.target).map((choice) => [choice.layout, { [selector.name]: choice.name }])
      : [];
    for (const [inner, chosen] of nests) {
      for (const values of candidates(schema, inner, seen, depth + 1)) {
        yield values.flatMap((value) => [value, [value, value]]).map((value) => ({ ...chosen, [field.name]: value }));
      }
    }
  }
}

export function* samplesOf(schema) {
  const seen = new Set();
  for (const operation of schema.operations) {
    if (!(operation.flags & (OperationFlag.Do | OperationFlag.Dump))) continue;
    const dump = !(operation.flags & OperationFlag.Do);
    for (const requests of [[{}], ...candidates(schema, operation.layout, seen)]) {
      for (const json of requests.map((request) => JSON.stringify(request))) {
        try {
          yield { operation, dump, json, message: encode(schema.spec, operation.name, json, { dump, familyId: 0x20 }) };
          break;
        } catch (error) {
          if (!(error instanceof PolicyError)) throw error;
        }
      }
    }
  }
}

function numbersIn(order, List, ...values) {
  const bytes = Buffer.from(List.from(values).buffer);
  return order === "LE" ? bytes : bytes[`swap${List.BYTES_PER_ELEMENT * 8}`]();
}

const cooked = ([protocol, bytes]) =>
  Buffer.concat([Buffer.from([0, 4, 3, 0x38, ...Array(11).fill(0), protocol]), bytes]);

/** `order` is "LE" or "BE", and each packet is `[protocol, bytes]`. */
export function pcap(order, packets) {
  const words = (...values) => numbersIn(order, Uint32Array, ...values);
  return Buffer.concat([
    words(0xa1b2c3d4, 0, 0, 0, 65535, 253),
    ...packets.map(cooked).flatMap((packet) => [words(0, 0, packet.length, packet.length), packet]),
  ]);
}

/** Uses each kind of packet block in turn, after an Ethernet packet and a block of statistics. */
export function pcapng(order, packets) {
  const words = (...values) => numbersIn(order, Uint32Array, ...values);
  const halves = (...values) => numbersIn(order, Uint16Array, ...values);
  const block = (type, ...parts) => {
    const body = Buffer.concat(parts);
    const length = 12 + body.length + (-body.length & 3);
    return Buffer.concat([words(type, length), body, Buffer.alloc(-body.length & 3), words(length)]);
  };
  const kinds = [
    (packet) => block(6, words(0, 0, 0, packet.length, packet.length), packet),
    (packet) => block(3, words(packet.length), packet),
    (packet) => block(2, halves(0, 9), words(0, 0, packet.length, packet.length), packet),
  ];
  return Buffer.concat([
    block(0x0a0d0d0a, words(0x1a2b3c4d), halves(1, 0), words(-1, -1)),
    ...[253, 1].map((linkType) => block(1, halves(linkType, 0), words(0))),
    block(6, words(1, 0, 0, 14, 14), Buffer.alloc(14)),
    block(5, words(0, 0, 0)),
    ...packets.map(cooked).map((packet, index) => kinds[index % kinds.length](packet)),
  ]);
}
