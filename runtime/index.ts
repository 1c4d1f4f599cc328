/**
 * Netlink for Bun, Deno and Node: any family, from its spec.
 *
 * @module
 */

export type { Columns } from "./codec/columns.ts";
export {
  BatchError,
  type BatchFailure,
  ConfigError,
  DecodeError,
  DumpInterruptedError,
  NetlinkError,
  NlwasmError,
  PartialError,
  PermissionError,
  PolicyError,
  RollbackError,
  SpecError,
  UnansweredError,
} from "./base/errors.ts";
export type { BatchResult } from "./socket/batch.ts";
export {
  type AttributeRule,
  getPolicy,
  type KernelFamily,
  type KernelOperation,
  listFamilies,
  type OperationPolicy,
} from "./socket/directory.ts";
export type { Dump } from "./socket/dump/spec-dump.ts";
export type { FamilyEvent } from "./socket/events.ts";
export { type BatchItem, type Family, open } from "./socket/family.ts";
export type { Listing } from "./socket/listing.ts";
export type {
  BatchOptions,
  CallOptions,
  DumpOptions,
  HandleOptions,
  OpenOptions,
  RequestOptions,
  SubscribeOptions,
  Warning,
} from "./socket/options.ts";
export type { Subscription } from "./socket/subscription.ts";
export type { Namespace, Transport } from "./transport/transport.ts";
export type { FamilyTypes, Spec, UnknownAttribute } from "./spec/spec.ts";
export { toJson } from "./base/to-json.ts";
