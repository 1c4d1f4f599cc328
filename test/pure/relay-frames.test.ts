import { errorFrom } from "../../runtime/transport/remote/frames.ts";
import { assert, test } from "../support/harness.ts";

test("a failure whose fields are not text still becomes an error", () => {
  for (const field of [{ toString: 1 }, null, 7, ["x"]]) {
    const { code, message } = errorFrom({ message: field, code: field, operation: field, attribute: field });
    assert.deepEqual([code, message], ["REMOTE", "the relay gave no reason"]);
  }
});

test.run();
