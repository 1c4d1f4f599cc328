export * from "../../../../../specs/generated/rt-mdb.ts";
export { default } from "../../../../../specs/generated/rt-mdb.ts";
