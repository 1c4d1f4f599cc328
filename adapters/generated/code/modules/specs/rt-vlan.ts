export * from "../../../../../specs/generated/rt-vlan.ts";
export { default } from "../../../../../specs/generated/rt-vlan.ts";
