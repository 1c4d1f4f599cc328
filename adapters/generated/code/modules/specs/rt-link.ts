export * from "../../../../../specs/generated/rt-link.ts";
export { default } from "../../../../../specs/generated/rt-link.ts";
