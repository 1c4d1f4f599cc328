// Random whole routers, with every kind. SEEDS says how many runs there are.

import process from "node:process";
import { run, test } from "../support/harness.ts";
import { checkRouters } from "../support/seeded/router.ts";

run("modprobe", ["mpls_router"]);

for (let seed = 1; seed <= Number(process.env.SEEDS ?? 1); seed++) {
  test(`seed ${seed}: each router is undone, and reached as in a fresh namespace`, () => checkRouters(seed, 2, true));
}

test.run();
