export * from "../../../../../specs/generated/rt-mpls.ts";
export { default } from "../../../../../specs/generated/rt-mpls.ts";
