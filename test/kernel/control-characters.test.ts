// Whatever the kernel lets a name hold, no command may hand to the terminal.
// Slow: a whole run gives it one runtime.

import { Buffer } from "node:buffer";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { assert, run, startNlwasm, temporaryFolder, test, testWith, until } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { openTerminal, TMUX } from "../support/terminal.ts";

/** Escape, bell, delete, the one-character CSI and a right-to-left mark. Each name has "Z" before them. */
const MARKS = "Z\x1b\x07\x7f\u009b\u202e";
const [LINK, PEER, BRIDGE, NAMESPACE, TABLE] = ["v", "p", "b", "n", "t"].map((letter) => letter + MARKS);
const TEXT = `${MARKS}\r\nZ\t`;
/** Tabs may indent a line. */
const RAW = /[^\P{Cc}\n\t]|[^\n\t]\t|\p{Bidi_Control}|\ufffd|^Z/mu;
const ESCAPED = /Z\\+(x1b|u001b)/;
const folder = temporaryFolder();

/** nft opens /dev/stdin for JSON, which fails on the socket that Node gives a child. */
const nftJson = (nftables) => run("sh", ["-c", "cat | nft -j -f -"], { input: JSON.stringify({ nftables }) });

function assertHarmless(output: string, what: string) {
  assert.doesNotMatch(
    output.replace(what.includes("--csv") ? /\r$/gm : /$^/, ""),
    RAW,
    `${what}: ${JSON.stringify(output)}`,
  );
}

function start(args: string[]) {
  const child = startNlwasm(args);
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => chunks.push(chunk));
  return { child, closed: once(child, "close"), output: () => String(Buffer.concat(chunks)) };
}

/** Each line must also show an escaped name, or it would prove nothing. */
async function check(lines: string[], expected = ESCAPED) {
  for (const line of lines) {
    const { closed, output } = start(line.split(" "));
    await closed;
    assertHarmless(output(), line);
    assert.match(output(), expected, `${JSON.stringify(line)}: ${output()}`);
  }
}

test.before(async () => {
  for (
    const line of [
      `netns add ${NAMESPACE}`,
      `link add ${LINK} up type veth peer name ${PEER}`,
      `link add ${BRIDGE} index 900 up type bridge`,
      `link set ${PEER} up master ${BRIDGE} alias ${TEXT}`,
      `link property add dev ${LINK} altname a${MARKS}`,
      `address add 192.0.2.1/24 dev ${LINK} label ${LINK}:1`,
      `neighbour add 192.0.2.2 dev ${LINK} lladdr 02:00:00:00:00:09`,
      `route add default via 192.0.2.2`,
      `rule add oif o${MARKS} lookup 7`,
    ]
  ) ip(line);
  // The JSON of ip is not valid with such names.
  await until(() => [LINK, PEER].every((name) => ip(`link show ${name}`).includes("state UP")), "the carrier");
  ip(`nexthop add id 1 via 192.0.2.2 dev ${LINK}`);
  // A name that is not UTF-8, with the CSI of an 8-bit terminal.
  run("sh", ["-c", String.raw`ip link add "$(printf 'y\233\377')" type bridge`]);
  run("bridge", ["mdb", "add", "dev", BRIDGE, "port", PEER, "grp", "239.1.1.1", "permanent"]);
  run("tc", ["qdisc", "add", "dev", LINK, "root", "pfifo"]);
  const table = { family: "inet", table: TABLE };
  const matchesLink = { match: { op: "==", left: { meta: { key: "iifname" } }, right: LINK } };
  const nftables = [
    { table: { family: "inet", name: TABLE, comment: TEXT } },
    { chain: { ...table, name: `c${MARKS}` } },
    { set: { ...table, name: `s${MARKS}`, type: "ifname", elem: [LINK] } },
    { rule: { ...table, chain: `c${MARKS}`, comment: TEXT, expr: [matchesLink, { log: { prefix: TEXT } }] } },
  ];
  nftJson(nftables);
});
test.after(() => folder[Symbol.dispose]());

test("lists", () =>
  check([
    "--netns /proc/self/ns/net",
    ...["link", "link --json", "link --csv", "link --stats", "address", "route", "neighbour", "rule", "rule --json"],
    ...["nexthop", "fdb", "mdb", "netns", "netns --json", "tc", "top --interval 0.1"],
    ...[
      "firewall show",
      "firewall show --json",
      "state query SELECT*FROM/**/links",
      "ynl --family rt-link --dump getlink",
      'ynl --family rt-link --do getlink --json {"ifi-index":900}',
    ],
  ]));

test("cards and sockets", async () => {
  const server = createServer();
  await once(server.listen(`${folder.path}/u${MARKS}`), "listening");
  try {
    await check([
      "ethtool",
      "ethtool --json",
      `ethtool ${LINK}`,
      "sockets --unix",
      "sockets --unix --json",
      "sockets --csv",
    ]);
  } finally {
    server.close();
  }
});

test("sysctls, also of a link whose name is not UTF-8", () =>
  check(["sysctl net.ipv4.conf"], /vZ\\x1b[^]*^net\.ipv4\.conf\.y\\x9b\\xff\.forwarding /m));

test("route get, dry runs, plans and errors", () => {
  const file = `${folder.path}/network.json`;
  const routes = [{ to: "10.9.0.0/16", link: LINK }];
  writeFileSync(file, JSON.stringify({ links: [{ name: `w${MARKS}`, kind: "bridge", alias: TEXT }], routes }));
  return check([
    "route get 198.51.100.7",
    `link delete ${LINK} --dry-run`,
    `link set ${PEER} alias plain --dry-run`,
    "route flush table main --dry-run",
    `firewall table delete inet ${TABLE} --dry-run`,
    `state plan ${file}`,
    `link add ${BRIDGE} type bridge`,
    `link ${LINK}x`,
    `link --netns ${NAMESPACE}x`,
  ]);
});

test("completion leaves such names out", () => check(["completions --after -- route add dev"], /^lo$/m));

test("monitor", async () => {
  const monitors = [["monitor", "all"], ["monitor", "all", "--json"]].map(start);
  const table = { family: "inet", name: `m${MARKS}` };
  const isComplete = (output) => ["aliasZ", "mZ", "pfifo"].every((word) => output.includes(word));
  try {
    // Nothing says when they have begun to listen, so the changes are repeated.
    await until(() => {
      ip(["link", "set", LINK, "alias", `alias${TEXT}`]);
      ip(["link", "set", LINK, "alias", ""]);
      run("tc", ["qdisc", "del", "dev", LINK, "root"]);
      run("tc", ["qdisc", "add", "dev", LINK, "root", "pfifo"]);
      nftJson([{ add: { table } }, { delete: { table } }]);
      return monitors.every(({ output }) => isComplete(output()));
    }, "the changes");
  } finally {
    for (const { child } of monitors) child.kill();
  }
  for (const { closed, output } of monitors) {
    await closed;
    assertHarmless(output(), "monitor");
  }
});

testWith([TMUX], "top on a terminal", async () => {
  using terminal = openTerminal({ columns: 140 });
  const record = terminal.record();
  terminal.start("top", "--interval", "0.1");
  await until(() => readFileSync(record, "utf8").includes("y\\x9b\\xff"), "the links");
  const [, screen] = readFileSync(record, "utf8").split("\x1b[?1049h");
  assert.match(screen, ESCAPED);
  assertHarmless(screen.replace(/\p{Cc}\[\??[\d;]*[mHJKl]/gu, ""), "top");
});

test.run();
