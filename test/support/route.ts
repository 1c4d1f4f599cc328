// For tests of the route module.

import { PolicyError } from "nlwasm";
import { assert, failure } from "./harness.ts";

/** Each case is an argument, the field that its refusal must name, and what that must say. */
export async function assertRefusals(call, cases) {
  for (const [argument, field, reason] of cases) {
    const error = await failure(() => call(argument), PolicyError);
    assert.equal(error.attribute, field, error.message);
    assert.match(error.message, reason);
  }
}

/** Deletes and adds again each object as it was listed, and has `show` judge that it went and came back the same. */
export async function assertRoundTrips(part, objects, show, addOptions?) {
  assert.ok(objects.length > 0);
  const before = show();
  for (const object of objects) {
    await part.delete(object);
    assert.notDeepEqual(show(), before);
    await part.add(object, addOptions);
    assert.deepEqual(show(), before);
  }
}
