// The scenes of the pages that need sshd or PostgreSQL.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import process from "node:process";
import { assert, run } from "../support/harness.ts";
import { POSTGRES_TOOLS, startPostgres } from "../support/postgres.ts";
import { SSH_TOOLS, startRouter } from "../support/ssh.ts";
import type { Scene } from "./scene.ts";

/** sshd changes to another user, which a namespace of one user does not have. */
const HAS_ONE_USER = /^ *0 +\d+ +1$/m.test(readFileSync("/proc/self/uid_map", "utf8"));
const SSH_NEEDS = HAS_ONE_USER ? ["a second user, for sshd,"] : SSH_TOOLS;

/** `ssh DESTINATION` then reaches the test's router. */
async function startRouterAs(destination: string, resources: AsyncDisposableStack) {
  const router = resources.adopt(await startRouter(), (router) => router.stop());
  const folder = dirname(dirname(router.relayCommand(destination)[0]));
  appendFileSync(`${folder}/ssh_config`, `Host ${destination}\nIdentityFile ${folder}/admin\n`);
  resources.adopt(process.env.PATH, (path) => void (process.env.PATH = path));
  process.env.PATH = router.env.PATH;
}

let query: (sql: string) => unknown;

async function startDatabase(resources: AsyncDisposableStack) {
  const { url, query: administer } = resources.use(await startPostgres());
  administer("create role agent login; create database network owner agent");
  query = (sql) =>
    run(POSTGRES_TOOLS.find((path) => path.endsWith("psql")), [
      "-XAtq",
      "-d",
      url.replace(/postgres$/, "network"),
      "-c",
      sql,
    ]);
  // The mounts are this test's own.
  writeFileSync("hosts", "127.0.0.1 localhost db\n");
  run("mount", ["--bind", "hosts", "/etc/hosts"]);
  resources.defer(() => void run("umount", ["/etc/hosts"]));
}

const hasPublishedAll = () =>
  query("select to_regclass('links')") === "links\n" && query("select count(distinct source) from links") === "3\n";

export const SERVER_SCENES: Record<string, Scene> = {
  "docs/modules/remote.md": {
    needs: SSH_NEEDS,
    setUp: (resources) => startRouterAs("router1", resources),
    prints: /name: .wan./,
  },
  "docs/modules/state/postgresql.md": {
    needs: [...SSH_NEEDS, ...POSTGRES_TOOLS],
    network: ["netns add blue"],
    async setUp(resources) {
      await startRouterAs("edge2.example", resources);
      await startDatabase(resources);
    },
    commands: { publish: { isDone: hasPublishedAll } },
    runSql(sql) {
      query("update sources set heartbeat = heartbeat - interval '1 minute' where name = 'blue'");
      assert.equal(query(sql), "blue\n");
    },
  },
};
