export * from "../../../../../specs/generated/rt-nexthop.ts";
export { default } from "../../../../../specs/generated/rt-nexthop.ts";
