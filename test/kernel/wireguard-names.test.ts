// An endpoint's name, with getent as the judge. The files are replaced only in the test's own mount namespace.

import { writeFileSync } from "node:fs";
import { resolveEndpoint } from "../../runtime/families/wireguard/endpoint.ts";
import { assert, run, temporaryFolder, test } from "../support/harness.ts";
import "../support/kernel.ts";

test("a name with addresses of both families gives the one that the system prefers", async () => {
  using folder = temporaryFolder();
  writeFileSync(`${folder.path}/hosts`, "127.0.0.9 both.test\n::1 both.test\n");
  run("mount", ["--bind", `${folder.path}/hosts`, "/etc/hosts"]);
  const preferred = run("getent", ["ahosts", "both.test"]).split(" ")[0];
  assert.equal((await resolveEndpoint("resolving", { host: "both.test", port: 1 })).host, preferred);
});

test.run();
