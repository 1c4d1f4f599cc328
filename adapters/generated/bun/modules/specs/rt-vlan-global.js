export * from "../../../code/modules/specs/rt-vlan-global";
export { default } from "../../../code/modules/specs/rt-vlan-global";
