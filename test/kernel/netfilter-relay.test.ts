import { NlwasmError, open } from "nlwasm";
import { openConntrack } from "nlwasm/conntrack";
import { openFirewall } from "nlwasm/firewall";
import { remote } from "nlwasm/remote";
import nflog from "nlwasm/specs/nflog";
import { Buffer } from "node:buffer";
import { enter } from "../../runtime/transport/transport.ts";
import { assert, failure, run, test, until } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { NLWASM } from "../support/programs.ts";
import { theCore } from "../../runtime/core/core.ts";

const RELAY = ["nsenter", "--net=/run/netns/far", ...NLWASM, "relay"];
const TABLE = { family: "inet", name: "t" };
const inFar = (command: string, input?: string) => run("ip", ["netns", "exec", "far", "sh", "-c", command], { input });
const addFlow = (port: number) =>
  inFar(`conntrack -I -p udp -s 10.0.0.2 -d 10.0.0.3 --sport ${port} --dport 53 -t 600`);
const everything = () => inFar("nft list ruleset; conntrack -L | cut -d= -f2-");

async function isRefused(action) {
  const { code, message } = await failure(action, NlwasmError);
  assert.deepEqual([code, message.includes("this relay is read-only")], ["EPERM", true], message);
}

test.before(() => {
  ip("netns add far");
  inFar(
    "nft -f -",
    `table inet t {
      counter seen { packets 5 bytes 500; }
      set s { type ipv4_addr; counter; elements = { 10.0.0.1 counter packets 3 bytes 300 }; }
      chain c { ip saddr @s counter packets 7 bytes 700 accept; }
    }`,
  );
});

test("flows are listed, watched, marked and deleted over a relay", async () => {
  addFlow(1);
  const warnings = [];
  await using transport = remote(RELAY);
  await using ct = await openConntrack({ transport, onWarning: ({ message }) => warnings.push(message) });
  await using events = await ct.watch("new");
  assert.match(warnings.join(), /nf_conntrack_events is 2/);
  addFlow(2);
  await ct.flows.mark((await events.next()).value.object, 7);
  assert.deepEqual(await ct.flows.deleteMany(ct.flows.list({ mark: 0 })), { succeeded: 1, absent: 0 });
  assert.match(inFar("conntrack -L"), /^.* sport=2 .* mark=7 .*\n$/);
});

test("a read-only relay passes the reads and events of netfilter, and nothing else", async () => {
  const warnings = [];
  await using transport = remote([...RELAY, "--read-only"]);
  await using ct = await openConntrack({ transport, onWarning: ({ message }) => warnings.push(message) });
  await using fw = await openFirewall({ transport });
  await using events = await ct.watch();
  assert.match(warnings.join(), /nf_conntrack_events is 2/);
  addFlow(3);
  const before = everything();
  const flow = await ct.flows.get((await events.next()).value.object);
  assert.equal((await ct.flows.list().toArray()).length, 2);
  assert.equal((await ct.stats()).flows, 2);
  const table = await fw.tables.get(TABLE);
  assert.deepEqual(table.chains.c.rules[0].counter, { packets: 7n, bytes: 700n });
  assert.deepEqual([await fw.tables.list().toArray(), await fw.plan(table)], [[table], []]);

  await isRefused(ct.flows.delete(flow));
  await isRefused(ct.flows.mark(flow, 1));
  await isRefused(ct.flows.deleteMany([flow]).catch(({ failures }) => Promise.reject(failures[0].error)));
  await isRefused(ct.raw.do("delete", {}));
  await isRefused(ct.raw.dump("get-and-zero", {}).toArray());
  await isRefused(fw.apply({ ...TABLE, chains: {} }));
  await isRefused(fw.tables.delete(TABLE));
  await isRefused(fw.elements.add({ family: "inet", table: "t", set: "s" }, ["10.0.0.2"]));
  await isRefused(fw.raw.subscribe(9));
  await using log = await open(nflog, { transport });
  await isRefused(log.do("config", {}));
  assert.equal(everything(), before);
});

test("a read-only relay refuses the gets that reset counters, a batch's frame, and sysctls that hold keys", async () => {
  await using transport = remote([...RELAY, "--read-only"]);
  const namespace = await enter(transport, undefined);
  const channel = await namespace.open(12, { extendedAcks: true, strictChecking: true });
  const before = everything();
  const types = { resetObjects: 0xa15, resetRules: 0xa19, resetElements: 0xa21, begin: 16, end: 17 };
  for (const [name, type] of Object.entries(types)) {
    const request = Buffer.alloc(20);
    request.writeUInt32LE(20);
    request.writeUInt32LE(0x305 << 16 | type, 4);
    channel.send(request);
    let answer;
    await until(() => answer = channel.receive(), "the relay's answer");
    assert.deepEqual([name, theCore().view.getInt32(answer.address + 16, true)], [name, -1]);
  }
  assert.equal(everything(), before);
  assert.equal(await namespace.host.readSysctl("reading", "net.netfilter.nf_conntrack_acct"), "0");
  await assert.rejects(namespace.host.readSysctl("reading", "net.ipv4.tcp_fastopen_key"), { code: "EPERM" });
  await channel.close();
  namespace.close();
});

test.run();
