// Random tables of typed rules, each value spelled as a listing spells it.

import { randomFrom } from "./random.ts";

const VERSIONS = {
  ip: ["ipv4"],
  ip6: ["ipv6"],
  inet: ["ipv4", "ipv6"],
  bridge: ["ipv4", "ipv6"],
  netdev: ["ipv4", "ipv6"],
  arp: [],
};
export const FAMILIES = Object.keys(VERSIONS);

const numbers = (most) => ({
  values: [...new Set([0, 1, 7, 63, 255, 256, 4095, 65535, 65536, 2 ** 31].filter((each) => each < most)), most],
  spans: ["2-5", "8-40"],
});
const PROTOCOLS = { values: ["igmp", "tcp", "udp", "esp", 200], spans: ["2-5"] };
const ETHER_TYPES = { values: ["8021ad", 0x88cc, 0x9000], spans: ["4096-8192"] };

/** The values of each type in rising order, spans that overlap neither each other nor the last value, and masks. */
const TYPES = {
  ipv4: {
    values: ["0.0.0.0", "9.0.0.1", "192.0.2.255", "255.255.255.255"],
    spans: ["10.0.0.0/8", "100.64.0.0/10", "172.16.0.3-172.16.1.9", "198.51.100.0/24", "203.0.113.6/31"],
    masked: [{ value: "0.0.0.1", mask: "0.0.0.255" }, { value: "10.0.0.0", mask: "255.0.255.0" }],
  },
  ipv6: {
    values: ["::", "::1", "2001:db7::1", "ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff"],
    spans: ["2001:db8::/32", "2002::/64", "2003::5-2003::1:9", "fe80::/10", "ff02::2/127"],
    masked: [{ value: "::10", mask: "::ffff:ffff:ffff:ffff" }],
  },
  mac: {
    values: ["00:00:00:00:00:00", "02:00:00:00:0a:01", "ff:ff:ff:ff:ff:ff"],
    spans: ["0a:00:00:00:00:01-0a:00:00:00:00:09"],
    masked: [{ value: "01:00:00:00:00:00", mask: "01:00:00:00:00:00" }],
  },
  linkName: { values: ["1-2", "a", "br-lan", "fifteen-letters", "é"], spans: ["v*", "wan-*"], isUnordered: true },
  linkIndex: numbers(2 ** 31 - 1),
  mark: { ...numbers(2 ** 32 - 1), masked: [{ value: 0x100, mask: 0xff00 }, { value: 0, mask: 2 ** 31 }] },
  uid: numbers(2 ** 32 - 1),
  gid: numbers(2 ** 32 - 1),
  port: { ...numbers(65535), masked: [{ value: 0x100, mask: 0xff00 }] },
  ipProtocol: PROTOCOLS,
  etherType: ETHER_TYPES,
  icmpType: { values: ["echo-reply", "echo-request", 200], spans: ["20-30"] },
  icmpv6Type: { values: ["packet-too-big", "nd-router-advert", 200], spans: ["20-30"] },
  icmpCode: numbers(255),
  icmpv6Code: numbers(255),
  packetType: { values: ["host", "broadcast", "other"] },
  addressType: { values: ["unicast", "local", "multicast"] },
  tcpFlags: { flags: ["fin", "syn", "rst", "ack", "cwr"] },
  ctState: { flags: ["invalid", "established", "related", "new", "untracked"] },
  ctStatus: { flags: ["expected", "assured", "dnat", "dying"] },
};
/** No named set holds these. */
const OTHER_TYPES = {
  byte: numbers(255),
  length: numbers(2 ** 32 - 1),
  vlan: { ...numbers(4095), masked: [{ value: 16, mask: 48 }] },
  dscp: { values: ["cs0", 1, "ef", 63], spans: ["2-5", "8-40"], masked: [{ value: "cs1", mask: "cs7" }] },
  iifType: { values: [280, "loopback"] },
  direction: { values: ["original", "reply"] },
};

/** The type of each match that a rule of this family, version of IP and protocol can have. */
function matchesFor(family, version, protocol, isEther) {
  const isIp = ["ip", "ip6", "inet"].includes(family);
  return {
    iif: "linkName",
    oif: "linkName",
    iifIndex: "linkIndex",
    oifIndex: "linkIndex",
    length: "length",
    packetType: "packetType",
    mark: "mark",
    uid: "uid",
    gid: "gid",
    ...isEther ? { sourceMac: "mac", destinationMac: "mac" } : { iifType: "iifType" },
    ...!version && { etherType: "etherType", ...isEther && { frameType: "etherType" } },
    ...isEther && !isIp && { vlan: "vlan", ...!version && { vlanFrameType: "etherType" } },
    ...isIp &&
      {
        ctState: "ctState",
        ctStatus: "ctStatus",
        ctMark: "mark",
        ctDirection: "direction",
        fromType: "addressType",
        toType: "addressType",
      },
    ...version && { from: version, to: version, dscp: "dscp", [version === "ipv4" ? "ttl" : "hopLimit"]: "byte" },
    ...version && isIp && { ctOriginalFrom: version, ctOriginalTo: version },
    ...!protocol &&
      {
        ipProtocol: "ipProtocol",
        ...version && { [version === "ipv4" ? "ipv4Protocol" : "ipv6NextHeader"]: "ipProtocol" },
      },
    ...hasPorts(protocol) && { sourcePort: "port", destinationPort: "port" },
    ...hasPorts(protocol) && isIp && { ctOriginalSourcePort: "port", ctOriginalDestinationPort: "port" },
    ...protocol === "tcp" && { tcpFlags: "tcpFlags" },
    ...protocol === "icmp" && { icmpType: "icmpType", icmpCode: "icmpCode" },
    ...protocol === "icmpv6" && { icmpv6Type: "icmpv6Type", icmpv6Code: "icmpv6Code" },
  };
}

const hasPorts = (protocol) => protocol && !protocol.includes("icmp");
const only = (list) => list.length === 1 ? list[0] : list;

export function randomTable(seed: number, ruleCount: number) {
  const { between, chance, pick, shuffle } = randomFrom(seed, "firewall");
  const family = FAMILIES[seed % FAMILIES.length];
  const isIp = ["ip", "ip6", "inet"].includes(family);
  const sets = {};
  const choose = (...makers) => pick(makers.filter(Boolean))();
  const maybe = (fields) => Object.fromEntries(Object.entries(fields).filter(() => chance(0.4)));
  /** At least one, in their order. */
  const some = (all, first = pick(all)) => all.filter((each) => each === first || chance(0.4));
  const typeNamed = (name) => TYPES[name] ?? OTHER_TYPES[name];
  const addSet = (set) => {
    const name = `s${Object.keys(sets).length}`;
    sets[name] = set;
    return name;
  };

  function keysOf(types, interval) {
    const valuesOf = ({ values, spans, flags }) => interval && spans ? spans : values ?? flags;
    return types.length === 1
      ? some(valuesOf(typeNamed(types[0])))
      : [types.map((type) => pick(valuesOf(typeNamed(type))))];
  }

  function namedSet(types, map?, valueOf?) {
    const interval = chance(0.4) && types.some((type) => !TYPES[type].flags);
    const elements = keysOf(types, interval).map((key) => map ? { key, value: valueOf() } : key);
    return addSet({
      type: only(types),
      ...map && { map },
      ...interval && { interval },
      ...maybe({ size: 100, comment: "why" }),
      elements,
    });
  }

  function testOf(name) {
    const { values, spans, masked, flags, isUnordered } = typeNamed(name);
    if (values && !isUnordered && chance(0.15)) return { [pick(["over", "under", "atLeast", "atMost"])]: pick(values) };
    const test = choose(
      () => values ? pick(values) : only(some(flags)),
      () => values ? some(values) : { oneOf: some(flags) },
      spans && (() => pick(spans)),
      spans && (() => some(spans)),
      masked && (() => pick(masked)),
      flags && (() => ({ is: only(some(flags)) })),
      flags && ((mask = some(flags)) => ({ value: pick(mask), mask: only(mask) })),
      TYPES[name] && (() => ({ set: namedSet([name]) })),
    );
    return chance(0.3) ? { not: test } : test;
  }

  function randomRule() {
    const version = chance(0.7) || family.startsWith("ip") ? pick(VERSIONS[family]) : undefined;
    const protocol = family === "arp"
      ? undefined
      : pick([undefined, "tcp", "udp", ["tcp", "udp"], version && (version === "ipv4" ? "icmp" : "icmpv6")]);
    const matches = matchesFor(family, version, protocol, family === "bridge" || chance(0.7));
    const keyFields = (least, most) =>
      shuffle(Object.keys(matches).filter((key) => TYPES[matches[key]])).slice(0, between(least, most));

    function lookup(least, map?, valueOf?) {
      if (map && chance(0.2)) {
        return {
          key: { [pick(["random", "roundRobin"])]: 300 },
          elements: pick([[0, 1, 256], ["0-9", "10-299"]]).map((key) => ({ key, value: valueOf() })),
        };
      }
      const fields = keyFields(least, 3);
      const types = fields.map((key) => matches[key]);
      if (chance(0.5)) return { key: only(fields), set: namedSet(types, map, valueOf) };
      return {
        key: only(fields),
        elements: keysOf(types, chance(0.4)).map((key) => map ? { key, value: valueOf() } : key),
      };
    }

    const limit = () => ({
      rate: between(1, 1000),
      per: pick(["second", "minute", "hour", "day"]),
      ...maybe({ unit: "bytes", burst: 9, over: true }),
    });
    const mark = (other) =>
      choose(
        () => pick(TYPES.mark.values),
        () => pick(TYPES.mark.masked),
        () => ({ flip: 0x4000 }),
        () => ({ map: lookup(1, "mark", () => pick(TYPES.mark.values)) }),
        isIp && (() => pick([other, { copy: other, mask: 0xff00 }])),
      );
    function addTo() {
      const fields = keyFields(1, 2);
      const set = addSet({
        type: only(fields.map((key) => matches[key])),
        timeoutMs: 60_000,
        dynamic: true,
        size: 50,
        elements: [],
      });
      return { set, key: only(fields), ...maybe({ timeoutMs: 5000, update: true, limit: limit() }) };
    }
    const statements = {
      limit: () => choose(limit, () => "shared"),
      quota: () =>
        pick([{ bytes: 2 ** 40, ...maybe({ over: true, usedBytes: 7 }) }, { bytes: 5, usedBytes: 5 }, "shared"]),
      counter: () => pick([{ packets: 0n, bytes: 0n }, { packets: 3n, bytes: 2n ** 60n + 1n }, "shared"]),
      log: () =>
        pick([
          true,
          { prefix: "é: ", ...maybe({ level: "debug", flags: ["tcp-options", "uid"] }) },
          { level: "audit" },
          { group: pick([0, 65535]), ...maybe({ prefix: "p", snapLength: 64, queueThreshold: 2 }) },
        ]),
      setMark: () => mark("ctMark"),
      ...isIp && { setCtMark: () => mark("mark"), setCtHelper: () => "files", notrack: () => true },
      ...version && { setDscp: () => pick(OTHER_TYPES.dscp.values) },
      ...protocol === "tcp" && { clampMss: () => pick([1, 1400, isIp ? "route" : 536]) },
      addTo,
      trace: () => true,
    };

    const verdict = () => pick(["accept", "drop", "return", "continue", { jump: "last" }, { goto: "last" }]);
    function translation() {
      const ports = hasPorts(protocol) && pick([undefined, 80, "1024-65535"]);
      const options = maybe({ random: true, fullyRandom: true, persistent: true });
      const kind = pick(["masquerade", "redirect", ...version ? ["snat", "dnat"] : []]);
      if (!kind.endsWith("nat")) {
        return ports || Object.keys(options).length > 0 ? { [kind]: ports || true, ...options } : kind;
      }
      const address = choose(() => pick(TYPES[version].values), () => pick(TYPES[version].spans));
      const target = choose(
        () => !ports ? address : `${version === "ipv6" ? `[${address}]` : address}:${ports}`,
        () => ({ map: lookup(1, version, () => pick(TYPES[version].values)) }),
        ports && (() => `:${ports}`),
        ports && (() => ({ map: lookup(1, [version, "port"], () => [pick(TYPES[version].values), 8080]) })),
      );
      return { [kind]: target, ...options };
    }
    const action = () =>
      choose(
        verdict,
        () => ({ map: lookup(1, "verdict", verdict) }),
        isIp && translation,
        isIp && translation,
        isIp && (() => pick(["reject", { reject: protocol === "tcp" ? "tcp-reset" : "admin-prohibited" }])),
        family === "inet" && version && (() => ({ reject: "no-route", icmpx: true })),
      );

    /** A step that is followed by another ends in a statement, or else the two would be one. */
    function step(isLast) {
      const made = {};
      for (const key of shuffle(Object.keys(matches)).slice(0, between(1, 4))) made[key] = testOf(matches[key]);
      if (chance(0.15)) made.lookup = { ...lookup(2), ...maybe({ not: true }) };
      if (isIp && chance(0.1)) made.reversePath = chance(0.5);
      for (const key of shuffle(Object.keys(statements)).slice(0, between(isLast ? 0 : 1, 2))) {
        made[key] = statements[key]();
      }
      return isLast && chance(0.8) ? { ...made, action: action() } : made;
    }

    const count = pick([1, 1, 1, 2, 3]);
    const steps = Array.from({ length: count }, (_, at) => step(at === count - 1));
    const versionKey = family === "inet" ? "family" : "etherType";
    steps[0] = {
      ...version && !family.startsWith("ip") && { [versionKey]: version },
      ...protocol && { ipProtocol: protocol },
      ...steps[0],
    };
    return { ...count === 1 ? steps[0] : { steps }, ...maybe({ comment: pick(["", "naïve; # {", "x".repeat(128)]) }) };
  }

  // No base chain leads to these, so the kernel takes each action wherever it is.
  const rules = Array.from({ length: ruleCount }, () => randomRule());
  return {
    family,
    name: "own",
    counters: { shared: { packets: 1n, bytes: 2n } },
    quotas: { shared: { bytes: 9 } },
    limits: { shared: { rate: 9, per: "week" } },
    ...isIp &&
      {
        objects: [{
          name: "files",
          type: 3,
          data: { name: "ftp", l3proto: { inet: 1, ip: 2, ip6: 10 }[family], l4proto: 6 },
        }],
      },
    sets,
    chains: { c: { rules }, last: { rules: [] } },
  };
}
