// The commands of docs/guide/deploying.md: one bundled file, run away from its project with the least permissions.

import { chmodSync, copyFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { examplesOf } from "../manual/markdown.ts";
import { assert, ROOT, run, temporaryFolder } from "../support/harness.ts";

const NETWORK = `
sysctl: { net.ipv4.ip_forward: 1 }
links: [{ name: br0, kind: bridge, up: true }]
addresses: [{ link: br0, address: 10.1.0.1/24 }]
qdiscs: [{ link: lo, handle: "1:", kind: pfifo }]
firewall: [{ family: inet, name: deployed, chains: { input: { hook: input } } }]
`;
const NOBODY = 65534;
/** Anyone but root gets a user namespace with nobody else to become. */
const isRoot = process.getuid() === 0;

function limitedTo(capabilities: string) {
  const user = isRoot ? `--reuid=${NOBODY} --regid=${NOBODY} --clear-groups` : "";
  const limits = ["inh-caps", "ambient-caps", "bounding-set"].map((set) => `--${set}=${capabilities}`);
  return `setpriv ${user} ${limits.join(" ")} --no-new-privs`;
}

/** Applies the network with no capability, then with one, and then an empty file. Gives the listing after each. */
function listingsAfter(command: string, folder: string): string[] {
  writeFileSync(`${folder}/network.yaml`, NETWORK);
  const script = `
    list() { ip -br address; tc qdisc; nft list tables; sysctl net.ipv4.ip_forward; echo @@; }
    sysctl -q net.ipv4.ip_forward=0
    install -d ${isRoot ? `-o ${NOBODY}` : ""} /run/nlwasm
    ${limitedTo("-all")} ${command} 2>&1 || echo "status $?"; list
    ${limitedTo("-all,+net_admin")} ${command} 2>&1; list
    echo {} >network.yaml
    ${limitedTo("-all,+net_admin")} ${command} 2>&1; list`;
  const env = { PATH: `${folder}:/usr/bin:/bin`, NO_COLOR: "1" };
  return run(`${ROOT}test/isolate`, ["sh", "-ec", script], { cwd: folder, env }).split("@@\n");
}

/** `project` has the package installed. */
export function checkGuidesBundle(project: string) {
  const [build, ...commands] = examplesOf("docs/guide/deploying.md").flatMap(({ code }) => code.split("\n"))
    .filter((line) => line.includes(" apply-network.mjs"));
  assert.deepEqual(commands.map((line) => line.split(" ")[0]), ["bun", "deno"]);
  copyFileSync(`${ROOT}docs/examples/apply-network.ts`, `${project}/apply-network.ts`);
  run("sh", ["-c", build], { cwd: project });

  using outside = temporaryFolder();
  chmodSync(outside.path, 0o755);
  copyFileSync(`${project}/apply-network.mjs`, `${outside.path}/apply-network.mjs`);
  // The other user may not be able to reach the checkout.
  for (const name of ["bun", "deno"]) copyFileSync(`${ROOT}node_modules/.bin/${name}`, `${outside.path}/${name}`);
  for (const command of commands) {
    const [refused, applied, emptied] = listingsAfter(command, outside.path);
    assert.match(refused, /(EPERM|EACCES)[^]*^status 1$[^]*ip_forward = 0/m);
    for (const listing of [applied, emptied]) assert.match(listing, /^[1-9]\d* steps\nlo [^]*ip_forward = 1/);
    for (const part of [/10\.1\.0\.1\/24/, /pfifo 1:/, /^table inet deployed/m]) {
      assert.deepEqual(
        [refused, applied, emptied].map((listing) => part.test(listing)),
        [false, true, false],
        `${part}`,
      );
    }
  }
}
