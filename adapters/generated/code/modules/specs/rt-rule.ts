export * from "../../../../../specs/generated/rt-rule.ts";
export { default } from "../../../../../specs/generated/rt-rule.ts";
