// What a rule ends in.

import {
  anyObject,
  boolean,
  Invalid,
  numbering,
  objectOf,
  oneOf,
  refuse,
  unchecked,
  within,
} from "../../../base/input.ts";
import { readVerdict, verdictData } from "../values/shared.ts";
import type { Cursor } from "./cursor.ts";
import type { Knowledge } from "./knowledge.ts";
import { compileNat, decodeNat, NAT_KINDS } from "./nat.ts";
import type { Program } from "./program.ts";
import type { Statement } from "./statement.ts";

export const REJECT = { icmp: 0, tcpReset: 1, icmpx: 2 };
const USUAL_REASON = "port-unreachable";
/** `icmpx` has the reasons that both versions of IP have. */
export const REJECT_REASONS = {
  icmpx: numbering({ "no-route": 0, "port-unreachable": 1, "host-unreachable": 2, "admin-prohibited": 3 }, 3),
  ipv4: numbering({
    "net-unreachable": 0,
    "no-route": 0,
    "host-unreachable": 1,
    "prot-unreachable": 2,
    "port-unreachable": 3,
    "frag-needed": 4,
    "net-prohibited": 9,
    "host-prohibited": 10,
    "admin-prohibited": 13,
  }, 0xff),
  ipv6: numbering({
    "no-route": 0,
    "admin-prohibited": 1,
    "addr-unreachable": 3,
    "host-unreachable": 3,
    "port-unreachable": 4,
    "policy-fail": 5,
    "reject-route": 6,
  }, 0xff),
};

const word = oneOf(["accept", "drop", "return", "continue", "reject", "masquerade", "redirect"]);
const KEYS = ["jump", "goto", "reject", "map", ...NAT_KINDS];
const REJECTION = objectOf({ reject: unchecked, icmpx: boolean });

function ownVersion({ network }: Knowledge): "ipv4" | "ipv6" | undefined {
  return network === "arp" ? undefined : network;
}

function compileReject(program: Program, action: unknown): void {
  const { reject, icmpx } = REJECTION(action);
  const { family } = program.scope;
  if (icmpx && (family === "ip" || family === "ip6")) refuse("icmpx", `is not for a table of the family ${family}`);
  within("reject", (reason) => {
    if (reason === "tcp-reset") return (program.need("tcp"), program.emit("reject", { type: REJECT.tcpReset }));
    const version = icmpx ? undefined : ownVersion(program.known);
    const icmpCode = REJECT_REASONS[version ?? "icmpx"].parse(reason);
    program.emit("reject", { type: version ? REJECT.icmp : REJECT.icmpx, icmpCode });
  }, reject);
}

function decodeReject(cursor: Cursor): unknown {
  const data = cursor.take("reject");
  if (!data || data.type === REJECT.tcpReset) return data && { reject: "tcp-reset" };
  const version = ownVersion(cursor.known);
  const reject = REJECT_REASONS[data.type === REJECT.icmp && version || "icmpx"].name(data.icmpCode);
  if (data.type === REJECT.icmpx && version) return { reject, icmpx: true };
  return reject === USUAL_REASON ? "reject" : { reject };
}

function compileMap(program: Program, action: unknown): void {
  const { map } = objectOf({ map: anyObject })(action);
  const { set, layout } = within("map", (lookup) => program.loadLookup(lookup, () => "verdict"), map);
  if (layout.value !== "verdict") refuse("map", "must have verdicts as values");
  program.emit("lookup", { set, sreg: 1, dreg: 0 });
}

export const ACTION: Statement = {
  compile(program, given) {
    const name = typeof given === "object" ? undefined : word(given);
    const action = name === "reject"
      ? { reject: USUAL_REASON }
      : name === "masquerade" || name === "redirect"
      ? { [name]: true }
      : given;
    const key = typeof action === "object" && KEYS.find((key) => anyObject(action)[key] !== undefined);
    if (key === undefined) throw new Invalid(`must have one of ${KEYS.join(", ")}`);
    if (key === "reject") compileReject(program, action);
    else if (key === "map") compileMap(program, action);
    else if (key && key !== "jump" && key !== "goto") compileNat(program, key as "snat", action);
    else program.emit("immediate", { dreg: 0, data: verdictData(action) });
  },
  decode(cursor) {
    const verdict = cursor.take("immediate", ({ dreg }) => dreg === 0);
    if (verdict) return readVerdict(verdict.data);
    const start = cursor.at;
    const map = cursor.takeMap(0, () => "verdict");
    if (map) return { map };
    cursor.at = start;
    return decodeReject(cursor) ?? decodeNat(cursor);
  },
};
