// Random whole routers, of the kinds that any kernel has. SEEDS says how many runs there are.

import process from "node:process";
import { test } from "../support/harness.ts";
import { checkRouters } from "../support/seeded/router.ts";

/** The first moves a class, and the second has a route by a group of nexthops. */
const SAMPLE = [6, 3];
const seeds = process.env.SEEDS ? Array.from({ length: Number(process.env.SEEDS) }, (_, at) => at + 1) : SAMPLE;

for (const seed of seeds) {
  test(`seed ${seed}: each router is undone, and reached as in a fresh namespace`, () => checkRouters(seed, 4, false));
}

test.run();
