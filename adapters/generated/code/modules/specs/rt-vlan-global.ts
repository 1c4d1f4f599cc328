export * from "../../../../../specs/generated/rt-vlan-global.ts";
export { default } from "../../../../../specs/generated/rt-vlan-global.ts";
