/**
 * Netlink bytes to and from JavaScript values, with no socket and no FFI. It runs on Node and in browsers too.
 *
 * @module
 */

export {
  DecodeError,
  DumpInterruptedError,
  NetlinkError,
  NlwasmError,
  PolicyError,
  SpecError,
} from "../base/errors.ts";
export { toJson } from "../base/to-json.ts";
export {
  type Datagrams,
  decode,
  decodeDump,
  decodeEvents,
  type DecodeOptions,
  dumpToJson,
  encode,
  type EncodeOptions,
  specFromTables,
} from "./messages.ts";
export { attributesIn, type AttributeView, messagesIn, type MessageView } from "./view.ts";
