export * from "../../../../../specs/generated/rt-neigh.ts";
export { default } from "../../../../../specs/generated/rt-neigh.ts";
