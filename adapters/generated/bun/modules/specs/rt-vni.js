export * from "../../../code/modules/specs/rt-vni";
export { default } from "../../../code/modules/specs/rt-vni";
