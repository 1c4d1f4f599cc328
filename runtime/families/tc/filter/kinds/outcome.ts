// The options that every kind of filter has: its class, its actions, and where it runs.

import type { ActAttrs, PoliceAttrs } from "../../../../../specs/generated/tc.ts";
import { Invalid, listOf, oneOf, type Parse, string, within } from "../../../../base/input.ts";
import { linkName } from "../../../../model/addresses.ts";
import { alias, converted, type Field, ifSet, plain, type Values, type Wire } from "../../../../model/field.ts";
import { parseActions, readAction, readOldPolice, writeAction } from "../../action/actions.ts";
import { portableAction, portableOptions } from "../../action/portable.ts";
import { handleField } from "../../ids.ts";
import type { WriteContext } from "../../kind-definition.ts";

const SKIP_FLAGS = { hardware: "skip-hw", software: "skip-sw" };

/** `stats` are those of the filter's message. */
function readActions({ act, police }: { act?: ActAttrs[]; police?: PoliceAttrs }, { stats }: { stats?: object }) {
  return police ? [readOldPolice(police, stats)] : act?.map(readAction);
}

function writeActions(actions: Values[], wire: Wire, context: Wire): void {
  const write = listOf((action) => writeAction(action as Values, context as unknown as WriteContext));
  if (actions.length > 0) wire.act = within("actions", write, actions);
}

const nothingUnsupported: Parse<undefined> = (value) => {
  const settings = listOf(string)(value);
  if (settings.length > 0) throw new Invalid(`has ${settings.join(", ")}, so the filter cannot be added as it was`);
};

/** A filter's options without the indexes of its actions. */
export function portableOutcome(options: Wire): Wire {
  const { act, police, ematches, ...others } = options as { act?: Wire[]; police?: Wire; ematches?: Uint8Array };
  // In the order of a dump.
  return { ...others, act: act?.map(portableAction), police: police && portableOptions(police), ematches };
}

export function iifField(): Field {
  return ifSet(plain("indev", linkName, "indev"));
}

export function skipField(attribute = "flags"): Field {
  const fromWire = (flags: string[]) => Object.entries(SKIP_FLAGS).find(([, flag]) => flags.includes(flag))?.[0];
  return alias(
    converted(attribute, oneOf(["hardware", "software"]), (skip) => [SKIP_FLAGS[skip]], fromWire),
    "skip_hw",
    "skip_sw",
  );
}

export function outcomeFields(): Record<"classId" | "actions" | "unsupported", Field> {
  return {
    classId: { ...handleField("classid"), none: 0, aliases: ["flowid"] },
    actions: {
      uses: ["act", "police"],
      parse: parseActions,
      read: readActions,
      write: writeActions,
      aliases: ["action", "police"],
    },
    unsupported: { parse: nothingUnsupported },
  };
}
