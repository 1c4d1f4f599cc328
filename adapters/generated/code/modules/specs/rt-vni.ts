export * from "../../../../../specs/generated/rt-vni.ts";
export { default } from "../../../../../specs/generated/rt-vni.ts";
