export * from "../../../../../specs/generated/rt-addr.ts";
export { default } from "../../../../../specs/generated/rt-addr.ts";
