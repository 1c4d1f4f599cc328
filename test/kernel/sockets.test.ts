import { Buffer } from "node:buffer";
import { release } from "node:os";
import process from "node:process";
import { NetlinkError, NlwasmError, PolicyError, toJson } from "nlwasm";
import { remote } from "nlwasm/remote";
import { openSockets } from "nlwasm/sockets";
import { assert, failure, nlwasm, run, temporaryFolder, test, until } from "../support/harness.ts";
import { ip } from "../support/kernel.ts";
import { nft } from "../support/nft.ts";
import { NLWASM, scriptOf } from "../support/programs.ts";
import { scriptedTransport } from "../support/scripted-transport.ts";
import { socketHolder, ss } from "../support/sockets.ts";
import { spyOnKernel } from "../support/spy.ts";

const SS_STATES = { ESTAB: "established", UNCONN: "close" };
const SCENE = `
web = listening(("127.0.0.1", 80)); client = connected(("127.0.1.1", 1001), ("127.0.0.1", 80)); served = web.accept()[0]
dual = listening(("::", 443)); four = connected(("127.0.2.1", 1002), ("127.0.0.1", 443)); mapped = dual.accept()[0]
six = connected(("::1", 1003), ("::1", 443)); served6 = dual.accept()[0]
dns = bound(("0.0.0.0", 53), SOCK_DGRAM); asker = connected(("127.0.1.1", 1004), ("127.0.0.1", 53), SOCK_DGRAM)
dns6 = bound(("::1", 54), SOCK_DGRAM); local = listening(b"\\0local")
`;
/** A reset leaves nothing in time-wait for the next test. */
const RESET_ALL = `
for one in [each for each in globals().values() if isinstance(each, socket)]:
    if one.fileno() >= 0: one.setsockopt(SOL_SOCKET, SO_LINGER, struct.pack("ii", 1, 0))
`;

async function holding(code = SCENE, prefix?: string[]) {
  const holder = socketHolder(prefix);
  await holder.run(code);
  return { ...holder, [Symbol.asyncDispose]: () => holder.run(RESET_ALL).finally(holder[Symbol.asyncDispose]) };
}

const sorted = (numbers: number[]) => numbers.toSorted((one, other) => one - other);
const inodesOf = (sockets) => sorted(sockets.map(({ inode }) => inode));
const inodesIn = (lines: string[]) => sorted(lines.map((line) => Number(/ino:(\d+)/.exec(line)[1])));
const end = (address: string, port: number) => `${address.includes(":") ? `[${address}]` : address}:${port || "*"}`;

async function only(sockets, filter, options?) {
  const found = await sockets.list(filter, options).toArray();
  assert.equal(found.length, 1, toJson(found));
  return found[0];
}

test("TCP and UDP sockets of both families have the ends, queues, inodes and cookies that ss shows", async () => {
  await using holder = await holding();
  await holder.run(
    `client.send(b"x" * 300); asker.send(b"?"); waiting = connected(("127.0.0.1", 1005), ("127.0.0.1", 80))
client.setsockopt(SOL_SOCKET, SO_MARK, 9); served.setsockopt(SOL_SOCKET, SO_KEEPALIVE, 1)`,
  );
  await until(() => ss("-t sport :1001")[0].split(/ +/)[2] === "0", "the acknowledgement");
  await using sockets = await openSockets();
  const all = (await sockets.list().toArray()).filter(({ family }) => family !== "unix");
  const ours = all.map((one) =>
    [one.ipProtocol, one.state, one.receiveQueue, one.sendQueue, end(one.localAddress, one.localPort)]
      .concat(end(one.remoteAddress, one.remotePort), one.inode ?? 0, one.cookie.toString(16)).join(" ")
  );
  const theirs = ss("-tuae").map((line) => {
    const [protocol, state, ...rest] = line.replaceAll(" *:", " [::]:").split(/ +/).slice(0, 6);
    return [protocol, SS_STATES[state] ?? state.toLowerCase(), ...rest, .../ino:(\d+) sk:(\w+)/.exec(line).slice(1)]
      .join(" ");
  });
  assert.equal(ours.length, 13);
  assert.deepEqual(ours.sort(), theirs.sort());

  const web = await only(sockets, { localPort: 80, state: "listen" });
  assert.deepEqual([web.receiveQueue, web.sendQueue, web.uid, web.tcp], [1, 7, process.getuid(), undefined]);
  const unaccepted = await only(sockets, { remotePort: 1005 });
  assert.deepEqual(["uid" in unaccepted, "inode" in unaccepted], [false, false]);
  assert.equal((await only(sockets, { localPort: 1001 })).fwmark, 9);
  const { timer, timerMs } = await only(sockets, { remotePort: 1001 });
  assert.ok(timer === "keepalive" && timerMs > 60_000);
  assert.equal((await only(sockets, { localPort: 443, state: "listen" })).ipv6Only, false);
});

test("TCP's details and memory are those of ss, after a loss", async () => {
  await using holder = await holding();
  await using sockets = await openSockets();
  nft("add table ip loss { chain in { type filter hook input priority 0; tcp sport 1001 drop; }; }");
  await holder.run(`client.send(b"x" * 5000)`);
  await until(async () => (await only(sockets, { localPort: 1001 })).tcp.retransmits > 0, "a retransmission");
  assert.equal((await only(sockets, { localPort: 1001 })).tcp.unacked, 1);
  nft("delete table ip loss");
  await holder.run(`readable(served); served.send(b"y" * 70); readable(client)`);
  await until(async () => (await only(sockets, { remotePort: 1001 })).sendQueue === 0, "the last acknowledgement");

  const { tcp, memory, congestionControl } = await only(sockets, { localPort: 1001 });
  const [line] = ss("-tim sport :1001");
  const shown = (pattern: string) => Number(new RegExp(`[ (,]${pattern}([\\d.]+)`).exec(line)[1]);
  const same = {
    "rtt:": tcp.rttUs / 1000,
    "rtt:[\\d.]+/": tcp.rttVarianceUs / 1000,
    "minrtt:": tcp.minRttUs / 1000,
    "rto:": tcp.rtoUs / 1000,
    "mss:": tcp.mss,
    "pmtu:": tcp.pathMtu,
    "cwnd:": tcp.congestionWindow,
    "snd_wnd:": tcp.sendWindowBytes,
    "retrans:0/": tcp.retransmits,
    "bytes_sent:": tcp.sentBytes,
    "bytes_retrans:": tcp.retransmittedBytes,
    "bytes_acked:": tcp.ackedBytes,
    "bytes_received:": tcp.receivedBytes,
    "segs_out:": tcp.sentSegments,
    "segs_in:": tcp.receivedSegments,
    "send ": tcp.sendRate,
    "pacing_rate ": tcp.pacingRate,
    "delivery_rate ": tcp.deliveryRate,
    "r": memory.receiveBytes,
    "rb": memory.receiveBufferBytes,
    "tb": memory.sendBufferBytes,
    "f": memory.reservedBytes,
    "w": memory.queuedBytes,
    "d": memory.drops,
  };
  for (const [pattern, value] of Object.entries(same)) {
    assert.equal(Number(value), shown(pattern), `${pattern} ${line}`);
  }
  assert.ok(line.includes(` ${congestionControl} `) && tcp.receivedBytes === 70n && memory.receiveBytes > 0);

  const bare = await only(sockets, { localPort: 1001 }, { details: false });
  assert.deepEqual([bare.tcp, bare.memory, bare.congestionControl], [undefined, undefined, undefined]);
});

const FILTERS = [
  [{ ipProtocol: "tcp", state: "established", localPort: 80 }, "served"],
  [{ localPort: 443 }, "dual mapped served6"],
  [{ remotePort: 443, family: "ipv4" }, "four"],
  [{ state: ["listen", "close"] }, "web dual dns dns6 local"],
  [{ localAddress: "127.0.1.0/24" }, "client asker"],
  [{ remoteAddress: "127.0.2.0/23" }, "mapped"],
  [{ remoteAddress: "::ffff:127.0.2.1" }, "mapped"],
  [{ localAddress: "127.0.0.1", family: "ipv6" }, "mapped"],
  [{ localAddress: "0:0::1", remoteAddress: "::1", remotePort: 1003 }, "served6"],
  [{ localAddress: "127.0.1.1", localPort: 1004, remoteAddress: "127.0.0.0/8", remotePort: 53 }, "asker"],
  [{ remotePort: 0, ipProtocol: "udp" }, "dns dns6"],
  [{ localAddress: "0.0.0.0/0", ipProtocol: "udp" }, "dns asker"],
  [{ abstractName: "local" }, "local"],
  [{ uid: 4321 }, ""],
];

test("filters give the right sockets, even from a kernel that ignores them", async () => {
  await using holder = await holding();
  const spy = spyOnKernel();
  await using sockets = await openSockets({ transport: spy.transport });
  const ignoreFilters = (bytes: Uint8Array) => {
    new DataView(bytes.buffer).setUint32(20, 0xfff, true);
    // The type of the program's attribute becomes one that means nothing.
    if (bytes.length > 72) bytes[74] = 0;
  };
  for (const [filter, names] of FILTERS) {
    const expected = sorted(await holder.value(`[inode(one) for one in [${names.replaceAll(" ", ",")}]]`));
    const bytes = [];
    for (spy.rewrite of [undefined, ignoreFilters]) {
      const list = async () =>
        assert.deepEqual(inodesOf(await sockets.list(filter).toArray()), expected, toJson(filter));
      bytes.push(await spy.bytesOf(list));
    }
    const isForKernel = !("uid" in filter || "abstractName" in filter || filter.localAddress === "0.0.0.0/0");
    if (isForKernel) assert.ok(bytes[0] < bytes[1], `the kernel did not filter by ${toJson(filter)}`);
  }
  assert.deepEqual(
    inodesOf(await sockets.list({ localAddress: "127.0.0.1" }).toArray()),
    inodesIn(ss("-tuae src 127.0.0.1")),
  );
});

test("wrong filters and keys are refused by name, and nothing is sent", async () => {
  await using _holder = await holding();
  const spy = spyOnKernel();
  await using sockets = await openSockets({ transport: spy.transport });
  const [web, local] = [
    await only(sockets, { localPort: 80, state: "listen" }),
    await only(sockets, { abstractName: "local" }),
  ];
  spy.requests.length = 0;
  for (
    const [filter, message] of [
      [{ sport: 22 }, /sport is not a known key; did you mean "localPort"/],
      [{ state: "listening" }, /state has no value "listening"/],
      [{ state: [] }, /state is empty/],
      [{ localPort: undefined }, /localPort is undefined/],
      [{ localPort: 65536 }, /localPort must be an integer/],
      [{ ipProtocol: "sctp" }, /ipProtocol has no value/],
      [{ localAddress: "10.0.0.1/8" }, /localAddress has host bits/],
      [{ family: "ipv4", remoteAddress: "::1" }, /remoteAddress must be of ipv4/],
      [{ family: "unix", localPort: 1 }, /localPort is not for Unix sockets/],
      [{ family: "ipv6", path: "/a" }, /path is only for Unix sockets/],
    ]
  ) assert.match((await failure(sockets.list(filter).toArray(), PolicyError)).message, message);
  for (
    const [key, message] of [
      [{ ...web, cookie: undefined }, /cookie is required/],
      [{ ...web, cookie: 2 ** 64 }, /cookie must be an integer/],
      [{ ...web, localAddress: "::1" }, /localAddress must be of ipv4/],
      [local, /can destroy only TCP and UDP/],
      [null, /must be an object/],
    ]
  ) assert.match((await failure(sockets.destroy(key), PolicyError)).message, message);
  assert.deepEqual(spy.requests, []);
});

test("Unix sockets have exact names, and the peers and queues that ss shows", async () => {
  using folder = temporaryFolder();
  const long = "p".repeat(107);
  await using holder = await holding(`os.chdir(${JSON.stringify(folder.path)})
names = [b"\\0", b"\\0a\\0b\\0", b"\\0\\xff\\xc3\\xa9", b"\\0" + b"n" * 107, b"@at", b"new\\nline\\x1b[2J\\xfe", b"${long}"]
named = [bound(name, SOCK_DGRAM) for name in names]
one, other = socketpair(AF_UNIX, SOCK_SEQPACKET); one.send(b"12345")`);
  await using sockets = await openSockets();
  const names = [
    ...["", "a\0b\0", "\udcffé", "n".repeat(107)].map((abstractName) => ({ abstractName })),
    ...["@at", "new\nline\x1b[2J\udcfe", long].map((path) => ({ path })),
  ];
  for (const [at, inode] of (await holder.value("[inode(each) for each in named]")).entries()) {
    const { path, abstractName, type, inode: listed } = await only(sockets, names[at]);
    assert.deepEqual(
      { path, abstractName, type, listed },
      { path: undefined, abstractName: undefined, ...names[at], type: "dgram", listed: inode },
    );
  }
  const ours = (await sockets.list({ type: "seqpacket" }).toArray())
    .map((one) => `ESTAB ${one.receiveQueue} ${one.sendQueue} * ${one.inode} * ${one.peerInode}`);
  const theirs = ss("-A unix_seqpacket").map((line) => line.split(/ +/).slice(-7).join(" "));
  assert.deepEqual([ours.length, ours.sort()], [2, theirs.sort()]);

  await holder.run(`open("/proc/self/comm", "wb", 0).write(b"=a\\x1b[1m\\n\\xc2\\x9b")`);
  for (const format of [[], ["--csv"], ["--json"]]) {
    const { stdout, status } = nlwasm(["sockets", "-x", "-p", ...format]);
    assert.equal(status, 0);
    assert.doesNotMatch(stdout.replaceAll(/\r?\n/g, ""), /\p{Cc}/u);
    if (format[0] === "--json") assert.ok(JSON.parse(stdout).some(({ path }) => path === names[5].path));
    else {assert.match(
        stdout,
        /^(?=[^]*@a\\x00b\\x00)(?=[^]*\.\/@at)[^]*new\\x0aline\\x1b\[2J\\xfe.*=a\\x1b\[1m\\x0a\\u009b\(/,
      );}
    if (format[0] === "--csv") assert.doesNotMatch(stdout, /,[=@]/);
  }
});

test("destroy aborts the listed connection, and never its listener or its successor", async () => {
  await using holder = await holding();
  await using sockets = await openSockets();
  for (
    const [remotePort, own, peer] of [[1001, "served", "client"], [1002, "mapped", "four"], [1003, "served6", "six"]]
  ) {
    const listed = await only(sockets, { remotePort });
    await sockets.destroy(JSON.parse(toJson(listed)));
    await holder.run(`readable(${peer})`);
    assert.deepEqual(await holder.value(`[error(${own}), error(${peer})]`), ["ECONNABORTED", "ECONNRESET"]);
    // The kernel's lookup now leads to the listener.
    assert.equal((await failure(sockets.destroy(listed), NetlinkError)).code, "ENOENT");
    if (own !== "served") continue;
    await holder.run(
      `client.close(); client = connected(("127.0.1.1", 1001), ("127.0.0.1", 80)); served = web.accept()[0]`,
    );
    const { code, message } = await failure(sockets.destroy(listed), NetlinkError);
    assert.match(`${code} ${message}`, /^ENOENT destroying the tcp socket from 127.0.0.1:80 to 127.0.1.1:1001/);
  }
  assert.deepEqual(
    inodesIn(ss("-tae state listening state established")),
    sorted(await holder.value("[inode(one) for one in [web, dual, client, served]]")),
  );
});

test("destroy finds one listener among those that share a port, and one that is bound to a link", async () => {
  await using holder = await holding(`tcp = [listening(("::", 90), shared=True) for _ in range(6)]
udp = [bound(("127.0.0.1", 90), SOCK_DGRAM, shared=True) for _ in range(6)]
tied = listening(("127.0.0.1", 91), link=b"lo")`);
  await using sockets = await openSockets();
  for (const ipProtocol of ["tcp", "udp"]) {
    const inodes = await holder.value(`[inode(one) for one in ${ipProtocol}]`);
    for (const inode of inodes) {
      await sockets.destroy(await only(sockets, { inode }));
      const errors = await holder.value(`[error(one) for one in ${ipProtocol}]`);
      assert.deepEqual(errors, inodes.map((other) => other === inode ? "ECONNABORTED" : null));
    }
  }
  const tied = await only(sockets, { localPort: 91 });
  assert.equal(tied.link, 1);
  await sockets.destroy(tied);
  assert.deepEqual(ss("-tl"), []);
});

test("destroy warns of a UDP socket that keeps its port, and refuses a socket that the kernel cannot find", async () => {
  await using holder = await holding(`${SCENE}\nidle = bound(("127.0.0.1", 92))
roaming = socket(AF_INET, SOCK_DGRAM); roaming.connect(("127.0.0.1", 55))`);
  const warnings = [];
  await using sockets = await openSockets({ onWarning: ({ message }) => warnings.push(message) });
  await sockets.destroy(await only(sockets, { remotePort: 55 }));
  assert.deepEqual([await holder.value("error(roaming)"), ss("-ua dport :55"), warnings], ["ECONNABORTED", [], []]);
  await sockets.destroy(await only(sockets, { localPort: 1004 }));
  assert.deepEqual(await holder.value("[error(asker), error(dns)]"), ["ECONNABORTED", null]);
  assert.match(ss("-ua sport :1004")[0], /^UNCONN/);
  assert.match(warnings.join(), /127.0.1.1:1004 .* keeps the port/);
  const onlyBound = await sockets.list({ localPort: 92, state: "close" }).toArray();
  assert.equal(onlyBound.length, release().localeCompare("6.8", "en", { numeric: true }) >= 0 ? 1 : 0);
  for (const idle of onlyBound) assert.equal((await failure(sockets.destroy(idle), NetlinkError)).code, "EOPNOTSUPP");
});

test("another namespace has its own sockets and their processes, also over a relay", async () => {
  ip("netns add far");
  await using _near = await holding();
  await using far = await holding(`web = listening(("0.0.0.0", 80)); twin = web.dup()`, [
    "nsenter",
    "--net=/run/netns/far",
  ]);
  const [pid, inode, ...fds] = await far.value("[os.getpid(), inode(web), web.fileno(), twin.fileno()]");
  await using sockets = await openSockets({ netns: "far" });
  const web = await only(sockets, {}, { processes: true });
  const [, name] = /users:\(\("(.*?)"/.exec(ss("-N far -tlp")[0]);
  assert.deepEqual([web.inode, web.processes], [inode, fds.map((fd) => ({ pid, name, fd }))]);

  await using limited = remote([...NLWASM, "relay", "--read-only"]);
  await using reader = await openSockets({ transport: limited, netns: "far" });
  assert.deepEqual(await only(reader, {}), await only(sockets, {}));
  assert.equal((await failure(reader.list({}, { processes: true }).toArray(), NlwasmError)).code, "UNSUPPORTED");
  assert.match((await failure(reader.destroy(web), NlwasmError)).message, /this relay is read-only/);
  assert.equal(ss("-N far -tl").length, 1);

  await using transport = remote([...NLWASM, "relay"]);
  await using writer = await openSockets({ transport, netns: "far" });
  await writer.destroy(web);
  assert.deepEqual([ss("-N far -tl").length, ss("-tl").length], [0, 2]);
});

test("with no capability, listing works, hidden processes are warned of, and destroy is refused", async () => {
  await using _holder = await holding();
  using script = scriptOf(
    `import { openSockets } from "nlwasm/sockets";
    const sockets = await openSockets({ onWarning: ({ message }) => console.log(message) });
    const [web] = await sockets.list({ localPort: 80, state: "listen" }, { processes: true }).toArray();
    console.log(web.processes.length, await sockets.destroy(web).catch((error) => error.code));
    await sockets.close();`,
    ["--allow-ffi"],
  );
  const output = run("setpriv", ["--bounding-set=-all", "--inh-caps=-all", ...script.command], {
    env: { ...process.env, NO_COLOR: "1" },
  });
  assert.match(output, /^no process was found for 1 of the sockets.*\n0 EPERM\n$/);
  assert.equal(ss("-tl sport :80").length, 1);
});

test("a long list has each socket once and all alike, while another program opens more in its bucket", async () => {
  const make = (count: number) =>
    `many += [bound(("127.0.0.1", 93), SOCK_DGRAM, shared=True) for _ in range(${count})]`;
  await using holder = await holding(`many = []; ${make(3000)}\nweb = listening(("::1", 94)); kept = pairs(web, 50)
for at, (one, other) in enumerate(kept): globals().update({f"a{at}": one, f"b{at}": other})`);
  await using sockets = await openSockets();
  const before = inodesIn(ss("-uae"));
  const listed = [];
  for await (const batch of sockets.list({ ipProtocol: "udp" }).batches()) {
    listed.push(...batch);
    await holder.run(make(3));
  }
  const old = new Set(before);
  assert.deepEqual(inodesOf(listed).filter((inode) => old.has(inode)), before);

  // The first few are read row by row, and the rest by generated code.
  const connections = await sockets.list({ ipProtocol: "tcp", remotePort: 94 }).toArray();
  const shapes = connections.map((one) =>
    toJson([Object.keys(one), Object.keys(one.tcp), one.tcp.ackedBytes, one.memory])
  );
  assert.deepEqual([connections.length, new Set(shapes).size], [50, 1]);
});

test("a shorter or a longer tcp_info gives the fields that it has", async () => {
  const listWith = async (size: number) => {
    const header = Buffer.alloc(72);
    header.set([2, 1]);
    const info = Buffer.alloc(4 + size, 1);
    info.writeUInt32LE(2 << 16 | info.length);
    const withCookie = (at: number) => (header.writeUInt32LE(at + 1, 44), header);
    const transport = scriptedTransport(({ reply }) => [
      ...Array.from({ length: 12 }, (_, at) => reply(20, 2, withCookie(at), info)),
      reply(3, 2, new Uint8Array(4)),
    ]);
    await using sockets = await openSockets({ transport });
    const all = await sockets.list({ family: "ipv4", ipProtocol: "tcp" }).toArray();
    assert.deepEqual(all[11].tcp, all[0].tcp);
    return all[0].tcp;
  };
  const [short, today, long] = [await listWith(104), await listWith(248), await listWith(400)];
  assert.deepEqual([short.rttUs, short.retransmits, today.receiveWindowBytes], Array(3).fill(0x01010101));
  assert.deepEqual(["pacingRate", "minRttUs", "sentBytes", "sendWindowBytes"].filter((key) => key in short), []);
  assert.deepEqual(long, today);
});

test("the command filters, prints three formats, and names a wrong flag", async () => {
  await using holder = await holding();
  const shown = (args: string) => nlwasm(["sockets", ...args.split(" ")]);
  assert.deepEqual(inodesOf(JSON.parse(shown("-tul --json").stdout)), inodesIn(ss("-tule")));
  assert.match(
    shown("--state ESTAB,time_wait --remote-address 127.0.2.0/24 -imp").stdout,
    new RegExp(
      `^PROTOCOL.* RTT US .*\ntcp +established +\\[::ffff:127.0.0.1\\]:443 .*bit .*\\(${await holder.value(
        "os.getpid()",
      )}\\)\n$`,
    ),
  );
  assert.equal(
    shown("--path @local --csv").stdout,
    "protocol,state,local,remote,receive_queue,send_queue,uid,inode\r\n" +
      `unix-stream,listen,'@local,,0,7,${process.getuid()},${await holder.value("inode(local)")}\r\n`,
  );
  for (
    const [args, message] of [
      ["--state listen,establishd", /--state has no value "establishd"; did you mean "established"/],
      ["-tx --local-port 80 --json", /--local-port is not for Unix sockets/],
      ["--remote-port 70000", /--remote-port must be an integer from 0 to 65535/],
    ]
  ) {
    const { status, stdout, stderr } = shown(args);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});

test.run();
