// The commands that a driver defines for itself. Their payloads may hold keys, so no error shows one.

import type { Nl80211Attrs } from "../../../../specs/generated/nl80211.ts";
import { boolean, bytes, Invalid, objectOf, type Parse, refuse, u32 } from "../../../base/input.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { request } from "../../../socket/request.ts";
import { viewOf } from "../../../transport/wire.ts";
import { reword } from "../../common/family-client.ts";
import { findInterface, findRadio, type RadioReference, radioReference, type WifiContext } from "../context.ts";
import type { Radio, VendorId } from "./types.ts";

/** A vendor's command, for either a `link` or a `radio`. */
export interface VendorCommand extends Readonly<VendorId> {
  readonly link?: LinkReference | undefined;
  readonly radio?: RadioReference | undefined;
  readonly data?: Uint8Array | undefined;
  /** Whether `data` is a run of netlink attributes. The driver decides which of the two kinds a command takes. */
  readonly nested?: boolean | undefined;
}

export interface VendorPart {
  /** Sends a command that the driver defines, and resolves to the payload of each reply. Most send one or none. */
  vendorCommand(command: VendorCommand, options?: CallOptions): Promise<Uint8Array[]>;
}

const NL80211_ATTR_VENDOR_DATA = 197;
const ATTRIBUTE_HEADER_BYTES = 4;
const MOST_DATA_BYTES = 0xffff - ATTRIBUTE_HEADER_BYTES;
/** struct nl80211_vendor_cmd_info */
const ID_BYTES = 8;

const ADVICE = {
  EOPNOTSUPP: "see the radio's vendorCommands; one that only dumps needs raw.dump",
  EINVAL: "check data, set nested if and only if the driver takes attributes, and give a link if it needs one",
  ERANGE: "an attribute in data does not fit the driver's policy",
  ENETDOWN: "bring the interface up first",
};

const payload: Parse<Uint8Array> = (value) => {
  if (bytes(value).length > MOST_DATA_BYTES) throw new Invalid(`must have at most ${MOST_DATA_BYTES} bytes`);
  return new Uint8Array(value as Uint8Array);
};
const commandFields = objectOf({
  link: linkReference,
  radio: radioReference,
  vendorId: u32,
  subcommand: u32,
  data: payload,
  nested: boolean,
}, ["vendorId", "subcommand"]);

function commandInput(value: unknown) {
  const command = commandFields(value);
  if (command.link === undefined && command.radio === undefined) refuse("link", "is required, or else radio");
  if (command.link !== undefined && command.radio !== undefined) refuse("radio", "cannot go with link");
  return command;
}

function readId(info: Uint8Array): VendorId {
  return { vendorId: viewOf(info).getUint32(0, true), subcommand: viewOf(info).getUint32(4, true) };
}

/** A radio lists its commands in the attribute that is otherwise a payload, so the spec cannot decode them. */
export function readVendorIds(
  { vendorData = new Uint8Array(), vendorEvents = [] }: Nl80211Attrs,
): Pick<Radio, "vendorCommands" | "vendorEvents"> {
  const vendorCommands: VendorId[] = [];
  for (let at = ATTRIBUTE_HEADER_BYTES; at + ID_BYTES <= vendorData.length; at += ATTRIBUTE_HEADER_BYTES + ID_BYTES) {
    vendorCommands.push(readId(vendorData.subarray(at)));
  }
  return { vendorCommands, vendorEvents: vendorEvents.filter(({ length }) => length >= ID_BYTES).map(readId) };
}

export function vendorOn(context: WifiContext): VendorPart {
  return {
    async vendorCommand(command, options) {
      const call = context.connection.call("sending a vendor command", options);
      const { link, radio, vendorId, subcommand, data, nested } = call.check(() => commandInput(command));
      const target = link === undefined
        ? { wiphy: (await findRadio(context, call, radio!)).wiphy }
        : { ifindex: (await findInterface(context, call, link)).ifindex };
      // The kernel wants NLA_F_NESTED on the payload of some commands and refuses it on that of the others.
      const body = nested && data ? { $unknown: [{ type: NL80211_ATTR_VENDOR_DATA, bytes: data, nested }] } : {
        vendorData: data,
      };
      try {
        const values = { ...target, vendorId, vendorSubcmd: subcommand, ...body };
        const replies = await request(context.client.binding, "vendor", values, call.deadline) as Nl80211Attrs[];
        return replies.map(({ vendorData }) => vendorData ?? new Uint8Array());
      } catch (error) {
        throw reword(error, `sending the vendor command 0x${vendorId.toString(16)}:${subcommand}`, ADVICE);
      }
    },
  };
}
