// docs/guide/deploying.md: one bundled file, run away from the project with the least permissions.

import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { assert, IS_DENO, ROOT, run, temporaryFolder, test, testWith } from "../support/harness.ts";

const NOBODY = 65534;
/** A user namespace of one user has nobody else to become. */
const hasOtherUsers = !/ 1$/.test(readFileSync("/proc/self/uid_map", "utf8").trim());
const folder = temporaryFolder();
const [runtime, bundle, file] = ["runtime", "apply-network.js", "network.yaml"].map((name) => `${folder.path}/${name}`);

const NETWORK = `
sysctl: { net.ipv4.ip_forward: 1 }
links: [{ name: br0, kind: bridge, up: true }]
addresses: [{ link: br0, address: 10.1.0.1/24 }]
qdiscs: [{ link: lo, handle: "1:", kind: pfifo }]
firewall: [{ family: inet, name: deployed, chains: { input: { hook: input } } }]
`;
const listing = () => run("sh", ["-ec", "ip -br address; tc qdisc; nft list tables; sysctl net.ipv4.ip_forward"]);

test.before(() => {
  const source = `${ROOT}docs/examples/apply-network.ts`;
  const bundler = IS_DENO ? ["bundle", "--output"] : ["build", "--target=bun", "--outfile"];
  run(process.execPath, [...bundler, bundle, source], { cwd: ROOT });
  copyFileSync(process.execPath, runtime);
  chmodSync(folder.path, 0o755);
  mkdirSync("/run/nlwasm");
  if (hasOtherUsers) chownSync("/run/nlwasm", NOBODY, NOBODY);
});
test.after(() => folder[Symbol.dispose]());

function apply(text: string, capabilities = "-all,+net_admin") {
  writeFileSync(file, text);
  const user = hasOtherUsers ? [`--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups"] : [];
  const limits = ["inh-caps", "ambient-caps", "bounding-set"].map((set) => `--${set}=${capabilities}`);
  const flags = IS_DENO ? ["run", "--allow-ffi", `--allow-read=${file}`] : ["--no-install"];
  const argv = [...user, ...limits, "--no-new-privs", runtime, ...flags, bundle, file];
  return spawnSync("setpriv", argv, { cwd: "/", env: { PATH: "/usr/bin:/bin" }, encoding: "utf8" });
}

test("with no capability, the bundle is refused and changes nothing", () => {
  const before = listing();
  const { status, stderr } = apply(NETWORK, "-all");
  assert.equal(status, 1);
  assert.match(stderr, /EPERM|EACCES/);
  assert.equal(listing(), before);
});

test("CAP_NET_ADMIN is enough to apply a file, and to delete in a later run what has left it", () => {
  for (const [text, isThere] of [[NETWORK, true], ["{}", false]]) {
    const { status, stderr } = apply(text);
    assert.deepEqual([status, stderr], [0, ""]);
    const listed = listing();
    for (const part of ["10.1.0.1/24", "pfifo 1:", "deployed"]) assert.equal(listed.includes(part), isThere, part);
    assert.match(listed, /ip_forward = 1/);
  }
});

testWith(["/usr/bin/systemd-analyze"], "systemd accepts the unit", () => {
  const unit = readFileSync(`${ROOT}docs/examples/nlwasm-network.service`, "utf8");
  writeFileSync(`${folder.path}/network.service`, unit.replaceAll("/usr/local/bin/bun", runtime));
  const { status, stderr } = spawnSync("systemd-analyze", ["verify", `${folder.path}/network.service`]);
  assert.deepEqual([status, `${stderr}`], [0, ""]);
});

test.run();
