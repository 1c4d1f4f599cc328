import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import process from "node:process";
import { NetlinkError, UnansweredError } from "nlwasm";
import { openRoute } from "nlwasm/route";
import { Connection } from "../../runtime/socket/connection.ts";
import { assert, failure, ROOT, run, scriptCommand, sleep, temporaryFolder, test } from "../support/harness.ts";
import { ip, ipBatch, ipJson, openDescriptors } from "../support/kernel.ts";
import { assertRefusals } from "../support/route.ts";

const FOLDER = "/run/netns";
const namesOfIp = () => ipJson("netns list").map(({ name }) => name).sort();
const mounts = () => readFileSync("/proc/self/mountinfo", "utf8").split("\n").filter((line) => line.includes(FOLDER));
const names = async (net) => (await net.namespaces.list().toArray()).map(({ name }) => name);

test.after.each(() => run("sh", ["-c", `ip -all netns delete; umount -l ${FOLDER}; rm -rf ${FOLDER}`]));

async function watching() {
  const connection = await Connection.open(0, {});
  const seen = [];
  await connection.watchNamespaces(
    connection.deadline("watching"),
    (change) => seen.push(change === "overrun" ? change : `${change.action} ${change.name}`),
  );
  return {
    seen,
    async expect(...changes) {
      for (let waited = 0; seen.length < changes.length && waited < 1000; waited++) await sleep(10);
      assert.deepEqual(seen.splice(0), changes);
    },
    [Symbol.asyncDispose]: () => connection.close(),
  };
}

/** Runs the code with only the permission to use FFI, and gives what it prints. */
function runScript(code, wrapper = []) {
  using folder = temporaryFolder();
  const script = `${folder.path}/script.ts`;
  writeFileSync(
    script,
    `import { openRoute } from "${ROOT}runtime/families/route/index.ts";
    import { Connection } from "${ROOT}runtime/socket/connection.ts";
    ${code}`,
  );
  const [command, ...args] = [...wrapper, ...scriptCommand(script, ["--allow-ffi"])];
  return run(command, args, { timeout: 60_000 });
}

test("ip takes a namespace made here for its own, and the reverse", async () => {
  await using net = await openRoute();
  assert.deepEqual(await names(net), []);
  await net.namespaces.add("mine");
  ip("netns add theirs");
  assert.deepEqual([await names(net), namesOfIp()], [["mine", "theirs"], ["mine", "theirs"]]);
  assert.deepEqual(mounts().map((line) => / shared:/.test(line)), [true, true, true]);
  const inside = ip("netns exec mine readlink /proc/self/ns/net").trim();
  assert.equal(inside, `net:[${statSync(`${FOLDER}/mine`).ino}]`);
  assert.notEqual(inside, readlinkSync("/proc/self/ns/net"));
  ip("netns delete mine");
  await net.namespaces.delete((await net.namespaces.list().toArray())[0]);
  assert.deepEqual([readdirSync(FOLDER), mounts().length], [[], 1]);
});

test("a name reaches a mount namespace that was copied earlier", async () => {
  await using net = await openRoute();
  await net.namespaces.add("first");
  const child = spawn("ip", ["netns", "exec", "first", "sh", "-c", "echo; read go; ip -n later link show lo"]);
  await once(child.stdout, "data");
  await net.namespaces.add("later");
  child.stdin.end("\n");
  assert.deepEqual(await once(child, "close"), [0, null]);
});

test("awkward names go round, and bad ones are refused", async () => {
  await using net = await openRoute();
  const awkward = ["-n", ".hidden", "a b", "x".repeat(255), "é\n", "\udcff"].sort();
  for (const name of awkward) await net.namespaces.add({ name });
  assert.deepEqual(await names(net), awkward);
  ip(["-n", "a b", "link"]);
  for await (const namespace of net.namespaces.list()) await net.namespaces.delete(namespace);
  const cases = [
    ["", "name", /1 to 255/],
    ["é".repeat(128), "name", /1 to 255/],
    ["..", "name", /cannot be/],
    ["a/b", "name", /slash/],
    ["a\0", "name", /NUL/],
    [7, "name", /string/],
    [{ nmae: "a" }, "nmae", /name/],
  ];
  await assertRefusals(net.namespaces.add, cases);
  await assertRefusals(net.namespaces.delete, cases);
  assert.deepEqual(readdirSync(FOLDER), []);
});

test("a taken name keeps its namespace, and a missing one is named", async () => {
  await using net = await openRoute();
  ipBatch(["netns add blue"]);
  ip("-n blue link add kept type bridge");
  assert.match(
    (await failure(net.namespaces.add("blue"), NetlinkError)).message,
    /"blue": it exists already \(EEXIST\)$/,
  );
  ip("-n blue link show kept");
  assert.match((await failure(net.namespaces.delete("red"), NetlinkError)).message, /"red": not found \(ENOENT\)/);
  await net.close();
  assert.equal((await failure(net.namespaces.delete("blue"), UnansweredError)).code, "CLOSED");
});

test("a file with no namespace is not listed, and can be deleted; a link to a process's namespace is a name", async () => {
  await using net = await openRoute();
  mkdirSync(FOLDER);
  writeFileSync(`${FOLDER}/stale`, "");
  symlinkSync(`/proc/${process.pid}/ns/net`, `${FOLDER}/linked`);
  assert.deepEqual(await names(net), ["linked"]);
  assert.match(
    (await failure(net.namespaces.add("stale"), NetlinkError)).message,
    /no namespace; delete the name first/,
  );
  await net.namespaces.delete("stale");
  await net.namespaces.delete("linked");
  await net.namespaces.add("stale");
  assert.deepEqual(namesOfIp(), ["stale"]);
});

test("no thread is left in a new namespace, and no descriptor open", async () => {
  await using net = await openRoute();
  const before = openDescriptors();
  const many = Array.from({ length: 300 }, (_, index) => `${index}-${"x".repeat(40)}`).sort();
  await Promise.all(many.map((name) => net.namespaces.add(name)));
  assert.deepEqual([await names(net), mounts().length], [many, many.length + 1]);
  for (const name of many) await net.namespaces.delete(name);
  const threads = readdirSync("/proc/self/task").map((task) => readlinkSync(`/proc/self/task/${task}/ns/net`));
  assert.deepEqual([...new Set(threads)], [process.env.NLWASM_TEST_NAMESPACE]);
  assert.equal(openDescriptors(), before);
});

test("without capabilities, the missing one is named, nothing is left, and a watch still starts and ends", () => {
  const output = runScript(
    `await using net = await openRoute();
    await net.namespaces.add("blue").catch(({ message }) => console.log(message));
    await net.rules.add({ table: 7 }).catch(({ message }) => console.log(message));
    const connection = await Connection.open(0, {});
    await (await connection.watchNamespaces(connection.deadline("watching"), () => {})).close();`,
    ["setpriv", "--bounding-set=-all", "--inh-caps=-all"],
  );
  assert.match(output, /"blue".*CAP_SYS_ADMIN.*\n.*lookup 7.*CAP_NET_ADMIN/);
  assert.equal(existsSync(FOLDER), false);
});

test("the file is removed when the kernel refuses a new namespace", () => {
  const limited = `mount -t tmpfs tmpfs /run; echo 0 >/proc/sys/user/max_net_namespaces; "$@"; ls ${FOLDER}`;
  const output = runScript(
    `await using net = await openRoute();
    await net.namespaces.add("blue").catch(({ message }) => console.log(message));`,
    ["unshare", "--map-root-user", "--net", "--mount", "sh", "-ec", limited, "sh"],
  );
  assert.match(output, /^adding the namespace "blue".*max_net_namespaces has been reached\n$/);
});

test("a namespace's file is open for the length of the callback", async () => {
  ip("netns add blue");
  const connection = await Connection.open(0, {});
  const before = openDescriptors();
  const inodeOf = (namespace) =>
    connection.withNamespaceFile(namespace, connection.deadline("moving"), (fd) => statSync(`/proc/self/fd/${fd}`).ino);
  assert.equal(await inodeOf("blue"), statSync(`${FOLDER}/blue`).ino);
  assert.equal(await inodeOf(process.pid), statSync("/proc/self/ns/net").ino);
  assert.match((await failure(inodeOf("/dev/null"), NetlinkError)).message, /^moving.*not a network namespace/);
  await failure(
    connection.withNamespaceFile("blue", connection.deadline("moving"), () => Promise.reject(new RangeError())),
    RangeError,
  );
  assert.equal(openDescriptors(), before);
  await connection.close();
});

test("a watch follows names from before their folder exists, and after it is made anew", async () => {
  const before = openDescriptors();
  {
    await using watch = await watching();
    assert.equal(existsSync(FOLDER), false);
    ip("netns add blue");
    await watch.expect("new blue");
    ipBatch(["netns delete blue", "netns add blue"]);
    await watch.expect("delete blue", "new blue");
    run("sh", ["-ec", `ip netns delete blue; umount ${FOLDER}; rmdir ${FOLDER}`]);
    await watch.expect("delete blue");
    mkdirSync(FOLDER);
    await sleep(50);
    symlinkSync(`/proc/${process.pid}/ns/net`, `${FOLDER}/linked`);
    await watch.expect("new linked");
  }
  assert.equal(openDescriptors(), before);
});

test("a name is new only once its namespace is mounted", async () => {
  ip("netns add old");
  await using watch = await watching();
  writeFileSync(`${FOLDER}/slow`, "");
  ip("netns add quick");
  await watch.expect("new quick");
  run("unshare", [`--net=${FOLDER}/slow`, "true"]);
  await watch.expect("new slow");
  run("umount", [`${FOLDER}/slow`]);
  await watch.expect("delete slow");
});

test("a watch that fell behind says so, and catches up", async () => {
  ip("netns add old");
  await using watch = await watching();
  const most = Number(readFileSync("/proc/sys/fs/inotify/max_queued_events", "utf8"));
  run("sh", ["-ec", `cd ${FOLDER}; seq 0 ${most} | xargs touch; seq 0 ${most} | xargs rm; ip netns delete old`]);
  await watch.expect("overrun", "delete old");
});

test("an idle watch does not wake", async () => {
  await using watch = await watching();
  ip("netns add blue");
  await watch.expect("new blue");
  await sleep(50);
  // Each wake reads the inotify descriptor.
  const reads = () => Number(/syscr: (\d+)/.exec(readFileSync("/proc/thread-self/io", "utf8"))[1]);
  const before = reads();
  await sleep(300);
  assert.ok(reads() - before < 15);
});

test.run();
