export * from "../../../../../specs/generated/tc.ts";
export { default } from "../../../../../specs/generated/tc.ts";
