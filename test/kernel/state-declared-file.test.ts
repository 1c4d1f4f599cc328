// The file that `nlwasm state` reads: where its errors point, and what its schema takes.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";
import { withWanted } from "../../runtime/cli/commands/state/file.ts";
import { assert, failure, ROOT, run, temporaryFolder, test } from "../support/harness.ts";
import { randomFrom } from "../support/seeded/random.ts";
import { randomRouter } from "../support/seeded/router.ts";
import { openLab } from "../support/state-lab.ts";
import { validate } from "../support/state-schema.ts";

const folder = temporaryFolder();
const FILE = `${folder.path}/net`;
test.after(folder[Symbol.dispose]);

function read(text, use = (wanted) => Promise.resolve(wanted)) {
  writeFileSync(FILE, text);
  return withWanted(FILE, use);
}

const MISTAKES = [
  ["links:\n  - { name: v0, up: yes }", /^2:21: links\[0\].up must be true or false; yes is text here, so write true$/],
  ["links:\n  - { name: b, kind: Bridge }", /^2:22: .*must be in lower case: bridge$/],
  ["qdiscs:\n  - { link: v0, kind: HTB }", /^2:23: .*must be in lower case: htb$/],
  ["qdiscs:\n  - { link: v0, kind: htb, handle: 1: }", /^2:36: a handle needs quotes: "1:"$/],
  ["```yaml\nlinks: []\n```", /^1:1: this is Markdown's fence/],
  ["sysctl:\n  net.ipv4.ip_forward:\u00a01", /^2:3: a no-break space/],
  ["links: []\n---\nroutes: []", /^2:1: a second YAML document/],
  ["links: []\n// no\nroutes: []", /^2:1: a comment in YAML begins with #$/],
  ["links: []\n// routes: []", /^2:1: a comment in YAML begins with #$/],
  ['{ /* a\n b */ "links": [ // c\n {"name": "v0", "upp": true}]}', /^3:17: links\[0\].upp is not a known key/],
  ["sysctl:\n  net.ipv4.ip_forward: maybe", /^2:24: setting the sysctl/],
  ["links:\n  - { name: v0 }\n  - { name: b, kind: vxlan }", /^3:5: .*options.id is required/],
  ["routes:\n  - { to: 10.1.0.0/16, via: 192.168.0.2 }\n  - { to: 10.2.0.0/16, via: 1.1.1.1 }", /^3:5: .*ENETUNREACH/],
  ["qdiscs:\n  - { link: v0, kind: htb, handle: '1:', options: { defaultClass: '2:1' } }", /^2:67: .*defaultClass/],
  ["firewall:\n  - { family: ip, name: t, chains: { c: { rules: [{ mark: x }] } } }", /^2:59: .*rules\[0\].mark/],
];

test("an error names its cause, with the line and column of the field or of the entry", async () => {
  await using lab = await openLab();
  for (const [text, pattern] of MISTAKES) {
    const { message } = await failure(read(text, lab.state.apply), Error);
    assert.ok(message.startsWith(`${FILE}:`), message);
    assert.match(message.slice(FILE.length + 1), pattern);
  }
});

test("JSON may have comments, trailing commas and $schema, and slashes in a value are no comment", async () => {
  const wanted = { links: [{ name: "v0", alias: "http://a /* b */" }] };
  const json =
    `// one\r\n{ "$schema": "s", /* two */ "links": [{ "name": "v0", "alias": "http://a /* b */" },], } // "`;
  assert.deepEqual(await read(json), wanted);
  assert.deepEqual(await read("{ links: [{ name: v0, alias: http://a /* b */ }] }"), wanted);
});

test("an address's label stays text, and an MPLS label a number", async () => {
  assert.deepEqual(await read("addresses: [{ address: 10.0.0.1, label: 007 }]\nmplsRoutes: [{ label: 100 }]"), {
    addresses: [{ address: "10.0.0.1", label: "007" }],
    mplsRoutes: [{ label: 100 }],
  });
});

test("key files are relative to the file, and a key in place of one is not shown", async () => {
  await using lab = await openLab();
  const key = `${"A".repeat(42)}E=`;
  mkdirSync(`${folder.path}/keys`);
  writeFileSync(`${folder.path}/keys/own`, key);
  const device = (file) =>
    `wireguard: [{ name: w, privateKeyFile: keys/own,
    peers: [{ publicKey: "${"B".repeat(42)}E=", presharedKeyFile: "${file}" }] }]`;
  const absent = await failure(read(device("../absent"), lab.state.plan), Error);
  assert.match(absent.message, /:2:\d+: .*presharedKeyFile names "(\/\w+)*\/absent", which does not exist/);
  const misplaced = await failure(read(device(key), lab.state.plan), Error);
  assert.match(misplaced.message, /not the key itself/);
  assert.ok(!misplaced.message.includes(key));
});

test("the schema takes random routers, and every declared set in the manual", () => {
  const routers = Array.from({ length: 30 }, (_, seed) => randomRouter(randomFrom(seed, "router"), folder.path, true));
  const pages = run("find", [`${ROOT}docs`, "-name", "*.md"]).trim().split("\n");
  const samples = pages.flatMap((page) => [...readFileSync(page, "utf8").matchAll(/^```yaml\n([^]*?)^```/gm)])
    .map(([, text]) => parse(text)).filter((sample) => Array.isArray(sample?.links ?? sample?.routes));
  assert.ok(samples.length >= 2);
  for (const wanted of [...routers, ...samples]) assert.deepEqual(validate(wanted), [], JSON.stringify(wanted));
});

test("the schema refuses a mistake by its path", () => {
  const filter = (action) => ({ filters: [{ link: "a", kind: "u32", options: { actions: [action] } }] });
  for (
    const [wanted, path] of [
      [{ link: [] }, "/link"],
      [{ owner: 2 }, "/owner"],
      [{ sysctl: { "kernel.panic": 1 } }, "/sysctl/kernel.panic"],
      [{ links: [{ up: true }] }, "/links/0/name"],
      [{ links: [{ name: "a", up: "yes" }] }, "/links/0/up"],
      [{ links: [{ name: "a", kind: "Bridge" }] }, "/links/0/kind"],
      [{ links: [{ name: "a", kind: "bridge", options: { id: 1 } }] }, "/links/0/options/id"],
      [{ links: [{ name: "a", ipv4: { arpIgnore: 9 } }] }, "/links/0/ipv4/arpIgnore"],
      [{ addresses: [{ link: "a", address: 1 }] }, "/addresses/0/address"],
      [{ routes: [{ to: "default", gateway: "10.0.0.1" }] }, "/routes/0/gateway"],
      [{ nexthops: [{ link: "a" }] }, "/nexthops/0/id"],
      [{ vlans: [{ link: "a", id: 4095 }] }, "/vlans/0/id"],
      [{ classes: [{ link: "a", kind: "htb", options: {} }] }, "/classes/0/options/rate"],
      [filter({ kind: "redirect", link: "a", dev: "b" }), "/filters/0/options/actions/0/dev"],
      [{ wireguard: [{ name: "w", peers: [{}] }] }, "/wireguard/0/peers/0/publicKey"],
      [
        { firewall: [{ family: "ip", name: "t", chains: { c: { rules: [{ dport: 1 }] } } }] },
        "/firewall/0/chains/c/rules/0/dport",
      ],
    ]
  ) assert.ok(validate(wanted).includes(path), `${path}: ${validate(wanted)}`);
});

test.run();
