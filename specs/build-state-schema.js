// The JSON Schema of the file that `nlwasm state apply` reads, from the field tables and their parsers.

import { anyObject, boolean, bytes, Invalid, unchecked } from "../runtime/base/input.ts";
import { STEP_KEYS } from "../runtime/families/firewall/rule/compile.ts";
import { SET } from "../runtime/families/firewall/set/definition.ts";
import { TABLE } from "../runtime/families/firewall/table/input.ts";
import { CHAIN, FLOWTABLE, HOOKS } from "../runtime/families/firewall/table/parts.ts";
import { FAMILY_NUMBERS } from "../runtime/families/firewall/wire/messages.ts";
import { LINK_KINDS, PLAIN_KINDS, PORT_KINDS } from "../runtime/families/route/link/kinds/lookup.ts";
import { parseActions } from "../runtime/families/tc/action/actions.ts";
import { ACTION_KINDS } from "../runtime/families/tc/action/kinds/registry.ts";
import { FILTER_KINDS } from "../runtime/families/tc/filter/kinds/registry.ts";
import { CLASS_KINDS, QDISC_KINDS } from "../runtime/families/tc/qdisc/kinds/registry.ts";
import { DEVICE, PEER } from "../runtime/families/wireguard/fields.ts";
import { CHOICE } from "../runtime/state/change/plan/input.ts";
import { LISTS } from "../runtime/state/change/plan/lists/registry.ts";
import { resourceOf } from "../runtime/state/registry.ts";

const TEXT = { type: "string" };
const ACTIONS = { $ref: "#/definitions/actions" };
const KNOWN = new Map([[boolean, { type: "boolean" }], [anyObject, { type: "object" }], [unchecked, {}], [
  parseActions,
  ACTIONS,
]]);
const TYPE_SAMPLES = { boolean: [true, false], null: [null] };

const listOf = (items) => ({ type: "array", items });
const byName = (member) => ({ type: "object", additionalProperties: member });
const objectOf = (properties, required = []) => ({
  type: "object",
  properties,
  ...required.length > 0 && { required },
  additionalProperties: false,
});

function refusalOf(parse, value) {
  try {
    parse(value);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    return error.reason;
  }
}

/** A parser that does not say what it takes is asked. It is held to no more than its answers prove. */
function probed(parse) {
  const takes = Object.keys(TYPE_SAMPLES).filter((type) => TYPE_SAMPLES[type].some((each) => !refusalOf(parse, each)));
  const isText = [0, 1, 0.5, [], {}].every((value) => refusalOf(parse, value) === "must be a string");
  return { type: ["string", ...isText ? [] : ["number", "array", "object"], ...takes] };
}

function schemaOf(parse) {
  if (KNOWN.has(parse)) return KNOWN.get(parse);
  const { least, most, choices, names, each, nullOr, parsers, required, like } = parse.shape ?? {};
  if (most !== undefined) return { type: "integer", minimum: least, maximum: most };
  if (choices) return { enum: choices };
  // Input may also have the names of /etc/iproute2, or digits.
  if (names) return { type: ["string", "integer"], examples: Object.keys(names) };
  if (each) return listOf(schemaOf(each));
  if (nullOr) return { anyOf: [schemaOf(nullOr), { type: "null" }] };
  if (like) return schemaOf(like());
  if (!parsers) return probed(parse);
  // A status has a parser that takes no argument, as it is ignored. Bytes cannot be written in a file.
  const isInput = (own) => own !== bytes && own.length > 0;
  const inputs = Object.entries(parsers).filter(([, own]) => isInput(own));
  return objectOf(Object.fromEntries(inputs.map(([key, own]) => [key, schemaOf(own)])), required);
}

/** With `more` laid over its properties, of which an undefined one goes. */
function extended(schema, more, required = []) {
  const properties = Object.entries({ ...schema.properties, ...more }).filter(([, value]) => value !== undefined);
  const keys = new Set([...schema.required ?? [], ...required]).intersection(new Map(properties));
  return objectOf(Object.fromEntries(properties), [...keys]);
}

function perKind(kinds, schemaOfKind) {
  return [...kinds].map(([kind, { fields }]) => ({
    if: { properties: { kind: { const: kind } }, required: ["kind"] },
    then: schemaOfKind(schemaOf(fields.parse)),
  }));
}

/** The kernel has more kinds than have fields here, so those are only offered. */
function withKinds(schema, kinds, others = []) {
  const kind = { type: "string", pattern: "^[a-z0-9_.-]+$", examples: [...kinds.keys(), ...others] };
  return {
    ...extended(schema, { kind, options: { type: "object" } }),
    allOf: perKind(kinds, (options) => ({ properties: { options } })),
  };
}

function linkSchema(fields) {
  const unfit = ["netns", "index", "parentNamespaceId", "group"].map((key) => [key, undefined]);
  const more = {
    ...Object.fromEntries(unfit),
    ...schemaOf(CHOICE).properties,
    parent: TEXT,
    master: { type: ["string", "null"] },
    port: { anyOf: [...PORT_KINDS.values()].map(({ parse }) => schemaOf(parse)) },
  };
  return withKinds(extended(fields, more, ["name"]), LINK_KINDS, PLAIN_KINDS.keys());
}

function deviceSchema() {
  const peer = extended(schemaOf(PEER.parse), { presharedKeyFile: TEXT });
  const more = { name: TEXT, privateKeyFile: TEXT, wgQuick: undefined, peers: listOf(peer) };
  return { ...extended(schemaOf(DEVICE.parse), more), required: ["name"] };
}

function tableSchema() {
  const step = objectOf(Object.fromEntries([...STEP_KEYS].map((key) => [key, {}])));
  const rule = extended(step, { steps: listOf(step), expressions: { type: "array" }, comment: TEXT, userdata: TEXT });
  const hook = { enum: [...new Set(Object.values(HOOKS).flat())].filter(Boolean) };
  return extended(schemaOf(TABLE), {
    family: { enum: Object.keys(FAMILY_NUMBERS) },
    chains: byName(extended(schemaOf(CHAIN), { hook, rules: listOf(rule) })),
    sets: byName(extended(schemaOf(SET), { elements: { type: "array" } })),
    flowtables: byName(schemaOf(FLOWTABLE)),
  });
}

const fieldsOf = (name) => schemaOf(resourceOf(name).fields.parse);
const tcSchema = (name, kinds) => withKinds(extended(fieldsOf(name), {}, ["kind"]), kinds);

const OPTIONAL = { optional: { type: "boolean" } };

/** Any other list's entries have the fields of its resource. */
const ENTRIES = {
  links: () => linkSchema(fieldsOf("links")),
  nexthops: () => extended(fieldsOf("nexthops"), { protocol: undefined }, ["id"]),
  ethtool: () => extended(fieldsOf("ethtool"), { features: byName({ type: "boolean" }) }),
  mdb: () => fieldsOf("mdb"),
  qdiscs: () => tcSchema("qdiscs", QDISC_KINDS),
  classes: () => tcSchema("classes", CLASS_KINDS),
  filters: () => tcSchema("filters", FILTER_KINDS),
  wifi: () => ({ ...extended(fieldsOf("wifi"), { ...OPTIONAL, up: undefined, mac: undefined }), required: ["name"] }),
  sar: () => extended(fieldsOf("sar"), OPTIONAL),
  wireguard: deviceSchema,
  firewall: tableSchema,
};

export function stateSchema() {
  const keys = ["links", "addresses", "routes", "rules", ...LISTS.flatMap(({ keys }) => keys)];
  // The protocol marks the owner.
  const entryOf = (key) => ENTRIES[key]?.() ?? extended(fieldsOf(key), { protocol: undefined });
  // YAML reads a key with nothing under it as null.
  const lists = keys.filter((key) => key !== "sysctl" && key !== "country").map((
    key,
  ) => [key, { type: ["array", "null"], items: entryOf(key) }]);
  const action = {
    type: "object",
    properties: { kind: { enum: [...ACTION_KINDS.keys(), "other"] } },
    required: ["kind"],
    allOf: perKind(ACTION_KINDS, (fields) => fields),
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A network, as `nlwasm state apply` reads it",
    ...objectOf({
      $schema: TEXT,
      owner: { type: "integer", minimum: 5, maximum: 255 },
      revert: { type: "boolean" },
      country: { type: ["string", "null"], pattern: "^([A-Za-z]{2}|00)$" },
      sysctl: {
        type: ["object", "null"],
        propertyNames: { pattern: "^net[./]" },
        additionalProperties: { type: ["string", "integer", "boolean"] },
      },
      ...Object.fromEntries(lists),
    }),
    definitions: { actions: listOf(action) },
  };
}
