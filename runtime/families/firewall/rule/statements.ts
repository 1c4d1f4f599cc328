// What a rule does between its matches and its action.

import {
  anyObject,
  boolean,
  integer,
  Invalid,
  listOf,
  numbering,
  objectOf,
  oneOf,
  refuse,
  u16,
  u32,
  within,
} from "../../../base/input.ts";
import { MATCH_TYPES, TYPES } from "../values/data-types.ts";
import { amount, counts, limitData, quotaData, readCounts, readLimit, readQuota } from "../values/shared.ts";
import { type Attributes, defined, hexOf, swapped } from "../wire/plain.ts";
import { objectName, textOfAtMost } from "../wire/userdata.ts";
import { type Cursor, keyOf, lookupOf } from "./cursor.ts";
import { FIB } from "./fields.ts";
import { INVERTED } from "./matches.ts";
import { keyNames, type Program } from "./program.ts";
import type { Statement } from "./statement.ts";

export const OBJECT_TYPES = { counter: 1, quota: 2, limit: 4 } as const;
export const LEVELS = numbering({
  emerg: 0,
  alert: 1,
  crit: 2,
  err: 3,
  warn: 4,
  notice: 5,
  info: 6,
  debug: 7,
  audit: 8,
}, 8);
const USUAL_LEVEL = 4;
const AUDIT = 8;
const HELPER_TYPE = 3;
export const LOG_FLAGS = { "tcp-sequence": 1, "tcp-options": 2, "ip-options": 4, uid: 8, ether: 0x20 } as const;
const REVERSE_PATH = { dreg: 1, result: FIB.oif, flags: FIB.source | FIB.iif | FIB.isPresent };
const MSS_OPTION = { type: 2, offset: 2, len: 2, op: 1, sreg: 1 };
const ROUTE_MSS = 3;
/** The first two bytes of the header, in which the checksum of IPv4 can be mended. */
export const DSCP = {
  ipv4: { type: MATCH_TYPES.dscp4, kept: "ff03", checksum: { csumType: 1, csumOffset: 10 } },
  ipv6: { type: MATCH_TYPES.dscp6, kept: "f03f", checksum: { csumType: 0, csumOffset: 0 } },
};
const FIRST_BYTES = { base: "network-header", offset: 0, len: 2 };

const LOG = objectOf({
  prefix: textOfAtMost(127),
  level: LEVELS.parse,
  flags: listOf(oneOf(Object.keys(LOG_FLAGS) as (keyof typeof LOG_FLAGS)[])),
  group: u16,
  snapLength: u32,
  queueThreshold: u16,
});
const MASKED_MARK = objectOf({ value: u32, mask: u32 }, ["value", "mask"]);
const FLIPPED_MARK = objectOf({ flip: integer(1, 0xffffffff) }, ["flip"]);
const ADD_TO = objectOf(
  { set: objectName, key: keyNames, timeoutMs: amount, update: boolean, limit: limitData },
  ["set", "key"],
);

/** One that a rule has itself, or that it shares with others under a name. */
function stateful(
  name: keyof typeof OBJECT_TYPES,
  parse: (value: unknown) => Attributes,
  read: (data: Attributes) => unknown,
): Statement {
  const immType = OBJECT_TYPES[name];
  return {
    compile(program, value) {
      if (typeof value === "string") program.emit("objref", { immType, immName: objectName(value) });
      else if (value !== false) program.emit(name, parse(value));
    },
    decode(cursor) {
      const own = cursor.take(name);
      return own ? read(own) : cursor.take("objref", (data) => data.immType === immType)?.immName;
    },
  };
}

function switched(emit: (program: Program) => void, take: (cursor: Cursor) => unknown): Statement {
  return {
    compile: (program, value) => boolean(value) && emit(program),
    decode: (cursor) => take(cursor) ? true : undefined,
  };
}

const markHex = (mark: number) => swapped(hexOf(mark >>> 0, 4));
const markOf = (hex: string) => parseInt(swapped(hex), 16);

/** `name` is the expression that has this mark, and `copy` names the other mark. */
function marking(name: "meta" | "ct", copy: "ctMark" | "mark"): Statement {
  const other = name === "meta" ? "ct" : "meta";
  const isRead = ({ key, dreg }: Attributes) => key === "mark" && dreg === 1;
  const takeValue = (cursor: Cursor) => {
    const start = cursor.at;
    const map = cursor.takeMap(1, () => [TYPES.mark]);
    if (map) return { map };
    cursor.at = start;
    const constant = cursor.takeConstant();
    if (constant) return markOf(constant);
    const isCopy = cursor.take(other, isRead);
    const bitwise = (isCopy || cursor.take(name, isRead)) && cursor.take("bitwise", ({ mask }) => mask);
    if (!bitwise) return isCopy && copy;
    const [kept, value] = [markOf(bitwise.mask.value), markOf(bitwise.xor.value)];
    if (isCopy) return { copy, mask: kept };
    return kept === 0xffffffff && value !== 0 ? { flip: value } : { value, mask: ~kept >>> 0 };
  };
  return {
    compile(program, given) {
      if (given === copy) program.emit(other, { key: "mark", dreg: 1 });
      else if (typeof given !== "object") program.constant(swapped(TYPES.mark.parse(given)));
      else if ("map" in anyObject(given)) {
        const { map } = objectOf({ map: anyObject })(given);
        const { set, layout } = within("map", (lookup) => program.loadLookup(lookup, () => [TYPES.mark]), map);
        if (layout.value?.length !== 1 || layout.value[0] !== TYPES.mark) refuse("map", "must have marks as values");
        program.emit("lookup", { set, sreg: 1, dreg: 1 });
      } else if ("copy" in given!) {
        const { mask } = objectOf({ copy: oneOf([copy]), mask: u32 }, ["copy", "mask"])(given);
        program.emit(other, { key: "mark", dreg: 1 });
        program.mask(markHex(mask));
      } else if ("flip" in given!) {
        program.emit(name, { key: "mark", dreg: 1 });
        program.mask(markHex(~0), 1, markHex(FLIPPED_MARK(given).flip));
      } else {
        const { value, mask } = MASKED_MARK(given);
        if (value & ~mask) refuse("value", "has bits that mask lacks");
        program.emit(name, { key: "mark", dreg: 1 });
        program.mask(markHex(~mask), 1, markHex(value));
      }
      program.emit(name, { key: "mark", sreg: 1 });
    },
    decode(cursor) {
      const value = takeValue(cursor);
      return cursor.take(name, ({ key, sreg }) => key === "mark" && sreg === 1) && value;
    },
  };
}

/** These only decide whether the rule goes on, as the tests of fields do, so their order does not matter. */
export const CONDITIONS: Readonly<Record<string, Statement>> = {
  lookup: {
    compile(program, given) {
      const { not = false, ...lookup } = anyObject(given);
      const flags = within("not", boolean, not) ? INVERTED : 0;
      program.emit("lookup", { set: program.loadLookup(lookup).set, sreg: 1, flags });
    },
    decode(cursor) {
      const fields = cursor.takeKey();
      const lookup = fields && cursor.take("lookup", ({ dreg }) => dreg === undefined);
      return lookup && { ...lookupOf(fields!, lookup.set), ...lookup.flags ? { not: true } : {} };
    },
  },
  reversePath: {
    compile(program, value) {
      program.emit("fib", REVERSE_PATH);
      program.emit("cmp", { sreg: 1, op: "eq", data: { value: markHex(+boolean(value)) } });
    },
    decode(cursor) {
      const comparison = cursor.take("fib", ({ flags }) => flags === REVERSE_PATH.flags) && cursor.take("cmp");
      return comparison && markOf(comparison.data.value) === 1;
    },
  },
};

/** In the order in which a step runs them. */
export const STATEMENTS: Readonly<Record<string, Statement>> = {
  limit: stateful("limit", limitData, readLimit),
  quota: stateful("quota", quotaData, readQuota),
  counter: stateful("counter", (value) => counts(value === true ? {} : value), readCounts),
  log: {
    compile(program, value) {
      if (value === false) return;
      const { prefix, level, flags: names = [], group, snapLength, queueThreshold } = LOG(value === true ? {} : value);
      if (group !== undefined && level !== undefined) refuse("level", "is for the kernel's log, and not for a group");
      const flags = names.reduce((all, name) => all | LOG_FLAGS[name], 0) || undefined;
      if (group !== undefined && flags) refuse("flags", "is for the kernel's log, and not for a group");
      if (level === AUDIT && (prefix || flags)) refuse("level", "is audit, which takes no prefix and no flags");
      if (group === undefined && (snapLength || queueThreshold)) throw new Invalid("needs group for its other keys");
      const own = { snaplen: snapLength || undefined, qthreshold: queueThreshold || undefined };
      program.emit(
        "log",
        defined({ prefix, flags, group, ...own, level: group === undefined ? level ?? USUAL_LEVEL : undefined }),
      );
    },
    decode(cursor) {
      const data = cursor.take("log");
      if (!data) return undefined;
      const { prefix, level = USUAL_LEVEL, group, snaplen: snapLength, qthreshold: queueThreshold } = data;
      const log = defined({
        prefix,
        level: level === USUAL_LEVEL ? undefined : LEVELS.name(level),
        flags: data.flags && Object.keys(LOG_FLAGS).filter((name) => data.flags & LOG_FLAGS[name as "uid"]),
        group,
        snapLength,
        queueThreshold,
      });
      return Object.keys(log).length > 0 ? log : true;
    },
  },
  setMark: marking("meta", "ctMark"),
  setCtMark: marking("ct", "mark"),
  setCtHelper: {
    compile: (program, name) => program.emit("objref", { immType: HELPER_TYPE, immName: objectName(name) }),
    decode: (cursor) => cursor.take("objref", ({ immType }) => immType === HELPER_TYPE)?.immName,
  },
  setDscp: {
    compile(program, value) {
      const network = program.network();
      const { type, kept, checksum } = DSCP[network];
      program.need(network);
      program.emit("payload", { ...FIRST_BYTES, dreg: 1 });
      program.mask(kept, 1, type.parse(value).padStart(4, "0"));
      program.emit("payload", { ...FIRST_BYTES, sreg: 1, ...checksum });
    },
    decode(cursor) {
      const bitwise = cursor.take("payload") && cursor.take("bitwise");
      const form = Object.values(DSCP).find(({ kept }) => kept === bitwise?.mask?.value);
      return form && cursor.take("payload") && form.type.format(bitwise!.xor.value);
    },
  },
  clampMss: {
    compile(program, value) {
      if (value === "route") {
        program.emit("rt", { key: ROUTE_MSS, dreg: 1 });
        program.swap(2);
      } else if (typeof value === "number") program.constant(hexOf(integer(1, 0xffff)(value), 2));
      else throw new Invalid('must be a size, or "route"');
      program.emit("exthdr", MSS_OPTION);
    },
    decode(cursor) {
      const size = cursor.takeConstant();
      const value = size ? parseInt(size, 16) : cursor.take("rt") && cursor.take("byteorder") && "route";
      return cursor.take("exthdr") && value;
    },
  },
  addTo: {
    compile(program, given) {
      const { set, key, timeoutMs = 0, update, limit } = ADD_TO(given);
      const source = within("set", (name) => program.namedSet(name), set);
      const { isInterval, value, hasTimeouts } = source.layout;
      if (isInterval || value) refuse("set", "must be neither a map nor a set of intervals");
      if (timeoutMs && !hasTimeouts) refuse("timeoutMs", "needs a set with timeoutMs, or with timeouts: true");
      within("key", () => program.loadKey(key, source), undefined);
      const expr = limit && { name: "limit", data: limit };
      program.emit("dynset", defined({ setName: set, op: update ? 1 : 0, sregKey: 1, timeout: timeoutMs, expr }));
    },
    decode(cursor) {
      const fields = cursor.takeKey();
      const data = fields && cursor.take("dynset");
      return data && defined({
        set: data.setName,
        key: keyOf(fields!),
        timeoutMs: data.timeout || undefined,
        update: data.op === 1 || undefined,
        limit: data.expr?.name === "limit" ? readLimit(data.expr.data) : undefined,
      });
    },
  },
  offload: {
    compile: (program, name) => program.emit("flow_offload", { tableName: objectName(name) }),
    decode: (cursor) => cursor.take("flow_offload")?.tableName,
  },
  notrack: switched((program) => program.emit("notrack"), (cursor) => cursor.take("notrack")),
  trace: switched((program) => {
    program.constant("01");
    program.emit("meta", { key: "nftrace", sreg: 1 });
  }, (cursor) => cursor.takeConstant() && cursor.take("meta", ({ key }) => key === "nftrace")),
};
