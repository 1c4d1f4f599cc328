export * from "../../../code/modules/specs/rt-vlan";
export { default } from "../../../code/modules/specs/rt-vlan";
