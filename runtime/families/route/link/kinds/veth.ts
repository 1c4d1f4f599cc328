// The one option of a veth, which is a second link.

import type { LinkAttrs } from "../../../../../specs/generated/rt-link.ts";
import { boolean, integer, objectOf } from "../../../../base/input.ts";
import { linkIndex, mac, namespace, newLinkName } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import type { Values } from "../../../../model/field.ts";
import type { LinkKindDefinition } from "./definition.ts";

/** The other end of a veth. In an event, or when it is in another namespace, it has only `index`. */
export interface VethPeer {
  index: number;
  name?: string;
  mac?: string;
  mtu?: number;
  up?: boolean;
}

export const veth: LinkKindDefinition<{ peer?: VethPeer }> = {
  parent: "none",
  fields: new FieldTable<{ peer?: VethPeer }, Values>(() => ({
    peer: {
      parse: objectOf({ index: linkIndex, name: newLinkName, mac, mtu: integer(0), up: boolean, netns: namespace }),
      read: (_, { link }: LinkAttrs) => link ? { index: link } : undefined,
    },
  })),
};
