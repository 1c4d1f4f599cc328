// The JSON Schema of each level of the format, from one description in which a feature names the level that brings it.

import { TYPES } from "./attributes.ts";
import { MEMBER_TYPES, SUB_TYPES } from "./definitions.ts";
import { type Level, LEVELS } from "../model.ts";

export type Schema = Readonly<Record<string, unknown>>;

const [C, LEGACY, RAW] = ["genetlink-c", "genetlink-legacy", "netlink-raw"] as const;

/** A `title` finishes the sentence "this must be". */
const KINDS = {
  text: { title: "text", type: ["string", "number", "boolean"] },
  optionalText: { title: "text", type: ["string", "number", "boolean", "null"] },
  integer: {
    title: "an integer",
    type: ["integer", "string"],
    pattern: "^-?(0[xX][0-9a-fA-F_]+|0[bB][01_]+|[0-9][0-9_]*)$",
  },
  constant: { title: "an integer or a constant's name", type: ["integer", "string"] },
  boolean: {
    title: "true or false",
    type: ["boolean", "string"],
    pattern: "^([Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF|true|false)$",
  },
};

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const about = (description: string, schema: Schema): Schema => ({ description, allOf: [schema] });
const list = (items: Schema): Schema => ({ title: "a list", type: ["array", "null"], items });
const [text, optionalText, integer, constant, boolean] = Object.keys(KINDS).map(ref) as [
  Schema,
  Schema,
  Schema,
  Schema,
  Schema,
];
const texts = list(text);

function mapping(properties: Record<string, Schema>, required: string[] = []): Schema {
  return {
    title: "a mapping",
    type: required.length > 0 ? "object" : ["object", "null"],
    ...(required.length > 0 ? { required } : {}),
    properties,
    // Other tools may have extensions of their own.
    patternProperties: { "^x-(?!nlwasm-)": {} },
    additionalProperties: false,
  };
}

function orName(schema: Schema): Schema {
  return { ...schema, title: "a name or a mapping", type: ["object", "string", "number", "boolean"] };
}

/** What is above the level is kept, and forbidden, so that the message can name the level that it needs. */
export function schemaOf(level: Level): Schema {
  const allows = (needed: Level) => LEVELS.indexOf(level) >= LEVELS.indexOf(needed);
  const refusal = (needed: Level, not: Schema) => ({ not, errorMessage: `needs protocol: ${needed}` });
  const from = (needed: Level, schema: Schema) => allows(needed) ? schema : refusal(needed, {});
  const choice = (values: readonly string[], later: Record<string, Level> = {}): Schema => {
    const refusals = Object.entries(later).filter(([, needed]) => !allows(needed))
      .map(([value, needed]) => refusal(needed, { const: value }));
    return { enum: values, ...(refusals.length > 0 ? { allOf: refusals } : {}) };
  };
  const named = { name: text, doc: optionalText, "x-nlwasm-c-name": text, "x-nlwasm-since": text };
  const join = about("How the pieces of a split object are joined", orName(mapping({ key: text }, ["key"])));
  const body = {
    "attribute-set": about("The set of the message's attributes", text),
    "fixed-header": from(LEGACY, about("The struct that comes before the attributes", text)),
  };
  const value = {
    ...named,
    "byte-order": choice(["little-endian", "big-endian"]),
    enum: about("The enum or flags that name its values", text),
    "enum-as-flags": about("Whether the enum's values are bit indexes", boolean),
    "display-hint": about("How to show it: hex, mac, ipv4, ipv6, ipv4-or-v6, uuid or fddi", text),
    "sub-type": about("The type of each element", choice(SUB_TYPES)),
    struct: from(LEGACY, about("The struct that the bytes hold", text)),
    checks: ref("checks"),
    "x-nlwasm-list": choice(["packed", "length-prefixed"]),
    "x-nlwasm-secret": about("Whether it holds key material", boolean),
  };
  const exchange = { request: ref("message"), reply: ref("message"), pre: text, post: text };
  const definitions = {
    ...KINDS,
    checks: mapping({
      ...Object.fromEntries(
        ["min", "max", "min-len", "max-len", "exact-len", "flags-mask"].map((key) => [key, constant]),
      ),
      "unterminated-ok": boolean,
    }),
    definition: mapping({
      ...named,
      type: choice(["const", "enum", "flags", "struct"], { struct: LEGACY }),
      header: about("The C header that already defines it", text),
      scope: text,
      value: constant,
      "value-start": integer,
      entries: list(orName(mapping({ ...named, value: integer }, ["name"]))),
      members: list(mapping({ ...value, type: choice(MEMBER_TYPES), len: constant }, ["name", "type"])),
      "render-max": boolean,
      "enum-name": from(C, optionalText),
      "enum-cnt-name": from(C, text),
      "name-prefix": from(C, optionalText),
    }, ["name", "type"]),
    attribute: mapping({
      ...value,
      type: choice(TYPES, { bitfield32: LEGACY, "sub-message": RAW }),
      value: about("Its id, from which the next ones count", integer),
      "multi-attr": about("Whether it may be repeated", boolean),
      "nested-attributes": about("The set of the attributes inside it", text),
      "type-value": texts,
      "name-prefix": from(C, optionalText),
      "sub-message": from(RAW, text),
      selector: from(RAW, about("The attribute whose value picks the format", text)),
      "x-nlwasm-header": text,
      "x-nlwasm-join": join,
      "x-nlwasm-index": orName(mapping({ name: text, enum: text }, ["name"])),
    }, ["name"]),
    set: mapping({
      ...named,
      "subset-of": about("The set from which it takes its attributes", text),
      "name-prefix": optionalText,
      "enum-name": optionalText,
      header: text,
      "attr-cnt-name": from(C, text),
      "attr-max-name": from(C, text),
      attributes: list(ref("attribute")),
    }, ["name"]),
    message: mapping({ attributes: texts, value: from(LEGACY, integer) }),
    operation: mapping({
      ...named,
      ...body,
      value: about("Its id, from which the next ones count", integer),
      flags: texts,
      "dont-validate": texts,
      "config-cond": text,
      "x-nlwasm-reply": about("The form of its replies, where that is not the request's", mapping(body)),
      do: mapping(exchange),
      dump: mapping({
        ...exchange,
        "x-nlwasm-join": join,
        "x-nlwasm-defaults": { title: "a mapping", type: "object" },
      }),
      notify: about("The operation whose reply this event has the form of", text),
      event: mapping({ attributes: texts }),
      mcgrp: about("The group that the event is sent to", text),
    }, ["name"]),
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    description: `A YNL spec at the ${level} level`,
    ...mapping({
      ...named,
      protocol: choice(LEVELS.filter(allows)),
      protonum: from(RAW, about("The netlink protocol's number", integer)),
      version: from(LEGACY, integer),
      "uapi-header": text,
      "kernel-family": { title: "a mapping", type: "object" },
      "kernel-policy": from(LEGACY, choice(["split", "per-op", "global"])),
      "c-family-name": from(C, text),
      "c-version-name": from(C, text),
      "cmd-max-name": from(C, text),
      "cmd-cnt-name": from(C, text),
      "max-by-define": from(C, boolean),
      "x-nlwasm-headers": texts,
      definitions: list(ref("definition")),
      "attribute-sets": list(ref("set")),
      "sub-messages": from(
        RAW,
        list(mapping({
          ...named,
          formats: list(mapping({ ...body, doc: optionalText, value: text, "x-nlwasm-default": boolean })),
        }, ["name"])),
      ),
      operations: mapping({
        "enum-model": choice(["unified", "directional"], { directional: LEGACY }),
        "fixed-header": body["fixed-header"],
        "name-prefix": optionalText,
        "enum-name": optionalText,
        "async-prefix": text,
        "async-enum": optionalText,
        list: list(ref("operation")),
      }),
      "mcast-groups": mapping({
        list: list(
          mapping({ ...named, flags: texts, "c-define-name": from(C, text), value: from(RAW, integer) }, ["name"]),
        ),
      }),
    }, level === RAW ? ["name", "protonum", "operations"] : ["name", "operations"]),
    definitions,
  };
}
