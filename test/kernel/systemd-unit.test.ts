// docs/examples/nlwasm-network.service. Its commands run here under its limits, as systemd would run them.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { assert, ROOT, run, temporaryFolder, test, testWith, until } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { NLWASM, startProgram } from "../support/programs.ts";

const folder = temporaryFolder();
const file = `${folder.path}/network.yaml`;
const unit = readFileSync(`${ROOT}docs/examples/nlwasm-network.service`, "utf8")
  .replaceAll("/usr/local/bin/nlwasm", NLWASM.join(" ")).replaceAll("/etc/nlwasm", folder.path);
const setting = (name: string) => new RegExp(`^${name}=(.*)`, "m").exec(unit)[1];
test.after(() => folder[Symbol.dispose]());

function limited(name: string) {
  const capabilities = setting("CapabilityBoundingSet").toLowerCase().replaceAll("cap_", "+").split(" ");
  return ["setpriv", `--bounding-set=-all,${capabilities}`, "--no-new-privs", ...setting(name).split(" ")];
}

test("the unit's commands apply the file, repair drift, take an edit, and leave the network when they stop", async () => {
  const bridge = "links: [{ name: br0, kind: bridge }]\nsysctl: { net.ipv4.ip_forward: 1 }\n";
  writeFileSync(file, `${bridge}qdiscs: [{ link: lo, handle: "1:", kind: pfifo }]`);
  mkdirSync(`/run/${setting("RuntimeDirectory")}`);
  const [program, ...args] = limited("ExecStartPre");
  run(program, args);
  assert.match(run("sh", ["-ec", "ip link; tc qdisc; sysctl net.ipv4.ip_forward"]), /br0[^]*pfifo 1:[^]* = 1/);

  using service = startProgram(limited("ExecStart"));
  await service.says(/^No changes/);
  ip("link del br0");
  await until(() => ip("link").includes("br0"), "the repair");
  writeFileSync(file, bridge);
  run("sh", ["-c", setting("ExecReload")], { env: { MAINPID: String(service.child.pid) } });
  await service.says(/^- qdisc/m);
  service.signalGroup("SIGTERM");
  assert.equal(await service.ends(), 0, service.output);
  assert.match(ip("link"), /lo: .* qdisc noqueue [^]*br0/);
});

test("the unit starts again after the signal with which a reload ends a command that is starting", async () => {
  const [program, ...args] = limited("ExecStart");
  const child = spawn(program, args, { stdio: "ignore" });
  child.kill(`SIG${/-(\w+) /.exec(setting("ExecReload"))[1]}`);
  const [, signal] = await once(child, "exit");
  assert.equal(signal, setting("RestartForceExitStatus"));
});

testWith(["/usr/bin/systemd-analyze"], "systemd accepts the unit", () => {
  writeFileSync(`${folder.path}/network.service`, unit);
  const { status, stderr } = spawnSync("systemd-analyze", ["verify", `${folder.path}/network.service`]);
  assert.deepEqual([status, `${stderr}`], [0, ""]);
});

test.run();
