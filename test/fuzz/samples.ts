// A sound request for nearly every attribute of a spec, found by offering the encoder values until it takes one.

import { readdirSync, readFileSync } from "node:fs";
import { encode, PolicyError, specFromTables } from "nlwasm/codec";
import { loadSpec } from "nlwasm/spec";
import { Schema } from "../../runtime/codec/schema.ts";
import { Kind, OperationFlag } from "../../runtime/core/generated/abi.ts";
import { root } from "../runtimes.js";

const SCALARS = [1, true, "2001:db8::1", "02:00:00:00:00:01", "ab", "00".repeat(32), {}, [1], [], ["ab"]];
const DEEPEST = 4;

export async function allSchemas() {
  const folder = `${root}specs/generated/`;
  const bundled = readdirSync(folder).filter((name) => name.endsWith(".nlwt")).sort()
    .map((name) => specFromTables(readFileSync(folder + name)));
  return [await loadSpec(`${root}test/fixtures/every-type.yaml`), ...bundled].map((spec) => Schema.of(spec));
}

/** Yields, for each field, the objects of which one may set it. */
function* candidates(schema, layout, seen, depth = 0) {
  if (depth > DEEPEST || seen.has(layout)) return;
  seen.add(layout);
  const { fields } = schema.layout(layout);
  for (const field of fields) {
    yield SCALARS.map((value) => ({ [field.name]: value }));
    const selector = fields.find(({ key }) => schema.keyAddresses().get(key) === schema.address + field.selector);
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
