export * from "../../../../../specs/generated/sock-diag.ts";
export { default } from "../../../../../specs/generated/sock-diag.ts";
