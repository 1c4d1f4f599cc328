export * from "../../../../../specs/generated/conntrack.ts";
export { default } from "../../../../../specs/generated/conntrack.ts";
