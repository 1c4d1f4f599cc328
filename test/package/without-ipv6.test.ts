// IPv6 can be turned off only at boot, so this has a guest of its own, and runs once.

import process from "node:process";
import { ROOT, run, test } from "../support/harness.ts";

test("on a kernel without IPv6, its tables are empty and the database works", () => {
  const env = { ...process.env, GUEST_APPEND: "ipv6.disable=1", NLWASM_TEST_GUEST: "1" };
  run(`${ROOT}test/guest/guest`, [`${ROOT}node_modules/.bin/bun`, `${ROOT}test/fixtures/without-ipv6.ts`], { env });
});

test.run();
