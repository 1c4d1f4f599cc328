// Features, which go by the running kernel's names, as their numbers change between kernels.

import type { Features as Message } from "../../../specs/generated/ethtool.ts";
import { anyObject, boolean, type Parse, within } from "../../base/input.ts";
import { defined } from "../../base/plain-data.ts";
import { suggest } from "../../base/wording.ts";
import type { Values, Wire } from "../../model/field.ts";
import { bitsThatAreOn, listedBits } from "./fields.ts";
import type { Features } from "./types.ts";

/** The features that each of the ethtool program's own names stands for. */
const SHORTHANDS: readonly (readonly [short: string, long: string, features: RegExp])[] = [
  ["rx", "rx-checksumming", /^rx-checksum$/],
  ["tx", "tx-checksumming", /^tx-checksum-/],
  ["sg", "scatter-gather", /^tx-scatter-gather/],
  ["tso", "tcp-segmentation-offload", /^tx-tcp.*-segmentation$/],
  ["gso", "generic-segmentation-offload", /^tx-generic-segmentation$/],
  ["gro", "generic-receive-offload", /^rx-gro$/],
  ["lro", "large-receive-offload", /^rx-lro$/],
  ["rxvlan", "rx-vlan-offload", /^rx-vlan-hw-parse$/],
  ["txvlan", "tx-vlan-offload", /^tx-vlan-hw-insert$/],
  ["ntuple", "ntuple-filters", /^rx-ntuple-filter$/],
  ["rxhash", "receive-hashing", /^rx-hashing$/],
];

export const SHORTHAND_WORDS: readonly string[] = SHORTHANDS.flatMap(([short, long]) => [short, long]);

export function featuresMeantBy(word: string, names: readonly string[]): string[] {
  const pattern = SHORTHANDS.find(([short, long]) => word === short || word === long)?.[2];
  return names.filter((name) => pattern?.test(name));
}

/** Ends the refusal of a name that is none of `names`. */
export function suggestFeature(word: string, names: readonly string[]): string {
  const meant = featuresMeantBy(word, names);
  return meant.length > 1 ? `; the ethtool program means ${meant.join(", ")} by it` : suggest(word, names, meant[0]);
}

/** The mask of `hw` has every feature that the kernel knows. */
export function readFeatures({ hw, wanted, active, nochange }: Message): Features {
  const [offered, asked, on, frozen] = [hw, wanted, active, nochange].map((bits) => new Set(bitsThatAreOn(bits)));
  return Object.fromEntries(
    listedBits(hw).map((name) => {
      const feature = { active: on!.has(name), fixed: !offered!.has(name) || frozen!.has(name) };
      const isAsAsked = feature.fixed || asked!.has(name) === feature.active;
      return [name, isAsAsked ? feature : { ...feature, requested: !feature.active }];
    }),
  );
}

export const parseFeatures: Parse<Values> = (given) =>
  Object.fromEntries(
    Object.entries(defined(anyObject(given))).map(([name, value]) => [name, within(name, boolean, value)]),
  );

export function writeFeatures(values: Values): Wire {
  return { wanted: { bits: { bit: Object.entries(values).map(([name, value]) => ({ name, value })) } } };
}
