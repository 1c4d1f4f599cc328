export * from "../../../code/modules/specs/rt-mpls";
export { default } from "../../../code/modules/specs/rt-mpls";
