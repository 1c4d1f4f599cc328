// Runs in the guest's first network namespace.

import { radios } from "../manual/guest-scenes.ts";
import { testActs } from "../manual/perform.ts";
import { ACTS } from "../manual/plan.ts";
import { createProject } from "../manual/project.ts";
import { test } from "../support/harness.ts";

const project = createProject();
test.after(project.remove);
test.after(() => radios.disposeAsync());

testActs(ACTS.filter(({ isForGuest }) => isForGuest), project);

test.run();
