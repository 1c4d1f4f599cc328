import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { openConntrack } from "nlwasm/conntrack";
import { addFlows, conntrack } from "../support/conntrack.ts";
import { assert, nlwasm, ROOT, run, scriptCommand, test, testWith, until } from "../support/harness.ts";
import { addUplink, ip, ipBatch, ipJson } from "../support/kernel.ts";
import { nft } from "../support/nft.ts";
import { signalProcessesIn, SSH_TOOLS, startRouter } from "../support/ssh.ts";
import { openTerminal, TMUX } from "../support/terminal.ts";

const FAST = ["top", "--interval", "0.1"];
const ACCOUNTING = "net.netfilter.nf_conntrack_acct";
const FLOOD = `import socket, time
s = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
while True:
  for _ in range(20): s.sendto(b"x" * 958, ("192.0.2.2", 5000))
  time.sleep(0.01)`;

const sample = (...args) => nlwasm([...FAST, ...args]).stdout;
const bitsOf = (text) => parseFloat(text) * ({ k: 1e3, m: 1e6, g: 1e9 }[/([kmg])bit/.exec(text)?.[1]] ?? 1);

/** Offers v0 more than its qdisc lets through, in frames of 1,000 bytes. */
function flood() {
  const child = spawn("python3", ["-c", FLOOD], { stdio: "ignore" });
  return { [Symbol.dispose]: () => child.kill() };
}

test.before(() => {
  run("sysctl", ["-qw", "net.ipv6.conf.default.disable_ipv6=1", `${ACCOUNTING}=1`]);
  addUplink();
  ip("neighbour add 192.0.2.2 dev v0 lladdr 02:00:00:00:00:09");
  run("tc", "qdisc add dev v0 root handle 1: tbf rate 1mbit burst 4k limit 70k".split(" "));
  nft("table inet t { chain o { type filter hook output priority 0; ct state new accept; }; }");
});
test.after(() => conntrack("-F"));

test("a piped sample has the shaper's rate, its drops, and the flow", async () => {
  using _ = flood();
  await until(() => JSON.parse(run("tc", ["-j", "-s", "qdisc", "show", "dev", "v0"]))[0].drops > 0, "a full queue");
  const { status, stdout, stderr } = nlwasm(["top"]);
  assert.deepEqual([status, stderr], [0, ""]);
  assert.doesNotMatch(stdout, /[^\P{Cc}\n]/u);
  const [, sent, packets] = /^v0 +up +0 +(\S+) +0 +(\S+) +0 +0$/m.exec(stdout) ?? assert.fail(stdout);
  const [, received] = /^v1 +up +(\S+) +0 /m.exec(stdout);
  const [, shaped] = /^v0 +tbf 1: +root +(\S+) .*\d\S*\/s$/m.exec(stdout) ?? assert.fail(stdout);
  for (const bits of [...[sent, received, shaped].map(bitsOf), packets * 8000]) {
    assert.ok(bits > 0.7e6 && bits < 1.3e6, stdout);
  }
  assert.match(stdout, /^192\.0\.2\.1:\d+ > 192\.0\.2\.2:5000 +udp +[\d.]+[km]bit +0 /m);
});

test("drops that stand still are the total that ip shows, in another namespace", () => {
  ipBatch(["netns add far", "link add lone up netns far type veth peer name unplugged netns far"]);
  ipBatch(["link set lone up", "link set unplugged up", "link set unplugged mtu 100"], "-n", "far");
  const send = `import socket; s = socket.socket(socket.AF_PACKET, socket.SOCK_RAW); s.bind(("lone", 0))
for _ in range(7):
  try: s.send(bytes(500))
  except OSError: pass`;
  ip(["netns", "exec", "far", "python3", "-c", send]);
  const { rx, tx } = ipJson("-n far -s link show lone")[0].stats64;
  assert.ok(tx.dropped >= 7);
  const output = sample("--netns", "far");
  assert.match(output, new RegExp(`^lone +up .* 0 +${rx.dropped + tx.dropped}$`, "m"));
  assert.doesNotMatch(output, /^v0/m);
});

test("flows are left out, with the reason, without the privilege, without counters, or when too many", async () => {
  const bare = ["--bounding-set=-all", "--inh-caps=-all", ...scriptCommand(`${ROOT}runtime/cli/nlwasm.js`), ...FAST];
  assert.match(run("setpriv", bare), /^v0 +up[^]*^No flows: that needs CAP_NET_ADMIN/m);
  await using ct = await openConntrack();
  await addFlows(ct, 50_001);
  assert.match(sample(), /^No flows: 50,00\d are too many to rank/m);
  run("sysctl", ["-qw", `${ACCOUNTING}=0`]);
  assert.match(sample(), /^No flows: they are counted only with sysctl net\.netfilter\.nf_conntrack_acct=1$/m);
  run("sysctl", ["-qw", `${ACCOUNTING}=1`]);
  conntrack("-F");
});

testWith([TMUX], "the screen follows links that come, are renamed and go, and a resize", async () => {
  using _ = flood();
  using terminal = openTerminal();
  terminal.start(...FAST);
  await terminal.shows(/^v0 +up +0 +\S+bit +[▁-▇ ]*[▁-▇]{3} /m);
  ip("link add 網路 type bridge");
  await terminal.shows(/^網路 +down +0 +0 /m);
  ip("link set 網路 name renamed");
  await terminal.shows(/^(?![^]*網路)[^]*\nrenamed +down/);
  ip("link del renamed");
  await terminal.shows(/^(?![^]*renamed)nlwasm top/);
  terminal.resize(30, 3);
  await terminal.shows(/^LINK +RX +TX\nv[01] .*\nand 2 more links\n$/);
  terminal.resize(100, 30);
  await terminal.shows(/^nlwasm top[^]*TRAFFIC[^]*\nlo /);
});

testWith([TMUX], "a link that arrives with counters, at the index of one that left, shows no rate", async () => {
  ipBatch(["netns add old", "link add swap index 900 type bridge"]);
  ipBatch(["link add used index 900 up type veth peer name other", "link set other up"], "-n", "old");
  const send = `import socket; s = socket.socket(socket.AF_PACKET, socket.SOCK_RAW); s.bind(("used", 0))
for _ in range(1000): s.send(bytes(1400))`;
  ip(["netns", "exec", "old", "python3", "-c", send]);
  using terminal = openTerminal();
  terminal.start(...FAST);
  await terminal.shows(/^swap +down +0 +0 /m);
  // Stopped, the command meets both changes between two samples.
  const [job, record] = [terminal.job(), terminal.record()];
  terminal.press("C-z");
  await terminal.shows(/Stopped/);
  ip("link del swap");
  ip(`-n old link set used netns ${process.pid}`);
  assert.equal(ipJson("link show used")[0].ifindex, 900);
  terminal.type("fg");
  await terminal.shows(/^used +down +0 +0 /m);
  assert.equal(terminal.job(), job);
  await until(() => readFileSync(record, "utf8").includes("used"), "the record");
  const rows = readFileSync(record, "utf8").split("\x1b[2K").filter((row) => /^(swap|used)/.test(row));
  assert.deepEqual(rows.filter((row) => /bit|[▁-▇]/.test(row)), []);
  ip("link del used");
});

testWith([TMUX], "every way out restores the terminal", async () => {
  using terminal = openTerminal();
  const usual = terminal.modes();
  const signal = (name) => () => process.kill(terminal.job(), name);
  const suspend = async () => {
    terminal.press("C-z");
    await terminal.shows(/Stopped/);
    assert.equal(terminal.modes(), usual);
    terminal.type("fg");
    await terminal.shows(/^nlwasm top/);
    terminal.press("q");
  };
  const ways = [[suspend, 0], [() => terminal.press("C-c"), 0], [signal("SIGTERM"), 143], [signal("SIGHUP"), 129]];
  for (const [at, [end, status]] of ways.entries()) {
    // A key must not wait for the next sample.
    terminal.start("top", "--interval", "3600");
    await terminal.shows(/^nlwasm top/);
    assert.notEqual(terminal.modes(), usual);
    const job = terminal.job();
    await end();
    await until(() => !existsSync(`/proc/${job}`), "the command's end");
    terminal.type(`echo way ${at}: $?`);
    await terminal.shows(new RegExp(`way ${at}: ${status}$`, "m"));
    assert.equal(terminal.modes(), usual);
  }
});

testWith([TMUX], "the command ends when its terminal hangs up", async () => {
  using terminal = openTerminal();
  terminal.start(...FAST);
  await terminal.shows(/^nlwasm top/);
  const job = terminal.job();
  terminal.hangUp();
  const stateOf = () => run("sh", ["-c", `cut -d' ' -f3 /proc/${job}/stat || true`]).trim();
  await until(() => ["", "Z"].includes(stateOf()), "the command's end");
});

testWith([TMUX, ...SSH_TOOLS], "a read-only relay is enough, and its loss restores the terminal", async () => {
  const router = await startRouter();
  try {
    using terminal = openTerminal({ env: router.env });
    const usual = terminal.modes();
    terminal.start(...FAST, "--host", "viewer");
    await terminal.shows(/^nlwasm top on viewer[^]*\nwan +up +\S+bit/);
    signalProcessesIn("router", "SIGKILL");
    await terminal.shows(/^nlwasm: .*(relay|lost)/m);
    terminal.type("echo status $?");
    await terminal.shows(/status 1$/m);
    assert.equal(terminal.modes(), usual);
  } finally {
    router.stop();
  }
});

test.run();
