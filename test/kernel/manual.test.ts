// The manual's code and commands. test/guest/manual.test.ts runs those that need the guest's kernel.
// Slow: a whole run gives it one runtime.

import { testActs } from "../manual/perform.ts";
import { ACTS } from "../manual/plan.ts";
import { createProject } from "../manual/project.ts";
import { test } from "../support/harness.ts";

const project = createProject();
test.after(project.remove);

testActs(ACTS.filter(({ isForGuest }) => !isForGuest), project);

// Last, as some pages import what their commands wrote.
test("all of the manual's code compiles", () => project.checkTypes(ACTS.flatMap(project.writePrograms)));

test.run();
