// Changes of qdiscs, classes and filters.

import type { DecodeError } from "../../base/errors.ts";
import { groupIds } from "../../socket/connection.ts";
import { convertedEvents } from "../../socket/events.ts";
import type { SubscribeOptions } from "../../socket/options.ts";
import type { Subscription } from "../../socket/subscription.ts";
import { watchedTypes } from "../common/watch-types.ts";
import type { TcContext } from "./context.ts";
import { readFilter } from "./filter/fields.ts";
import type { Filter } from "./filter/types.ts";
import { CLASS_FIELDS, QDISC_FIELDS } from "./qdisc/fields.ts";
import type { Qdisc, TrafficClass } from "./qdisc/types.ts";

interface Objects {
  qdisc: Qdisc;
  class: TrafficClass;
  filter: Filter;
}

/** What `watch` yields. `new` is for an object that came or changed. */
export type TcEvent<Type extends keyof Objects = keyof Objects> =
  | { [Name in Type]: { type: Name; action: "new" | "delete"; object: Objects[Name] } }[Type]
  /** Changes were lost. */
  | { type: "overrun"; cause?: DecodeError }
  /** Filters of this link were removed together, and the kernel does not say which. */
  | { type: "resync"; link: number };

export type Watch = <const Type extends keyof Objects = keyof Objects>(
  types?: Type | readonly Type[],
  options?: SubscribeOptions,
) => Promise<Subscription<TcEvent<Type>>>;

const ATTEMPT = "watching traffic control";
const TYPES = ["qdisc", "class", "filter"] as const;
const READERS = {
  qdisc: ["qdisc", QDISC_FIELDS.read],
  tclass: ["class", CLASS_FIELDS.read],
  tfilter: ["filter", readFilter],
} as const;

export function watchOn({ client: { binding } }: TcContext): Watch {
  return async (wanted, options) => {
    const types = watchedTypes(ATTEMPT, wanted, TYPES);
    const convert = (name: string, message: { ifindex: number }) => {
      const [, verb, noun] = /^(new|del)(qdisc|tclass|tfilter)/.exec(name) ?? [];
      const [type, read] = READERS[noun as keyof typeof READERS] ?? [];
      if (!types.includes(type)) return undefined;
      const object = read(message as never);
      if (!object) return verb === "del" ? { type: "resync", link: message.ifindex } : undefined;
      return { type, action: verb === "new" ? "new" : "delete", object };
    };
    const makeDecoder = () => convertedEvents(binding.schema, convert);
    return await binding.connection.subscribe(ATTEMPT, groupIds(binding, "rtnlgrp-tc"), makeDecoder, options) as never;
  };
}
