export * from "../../../../../specs/generated/nflog.ts";
export { default } from "../../../../../specs/generated/nflog.ts";
