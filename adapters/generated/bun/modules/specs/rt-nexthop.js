export * from "../../../code/modules/specs/rt-nexthop";
export { default } from "../../../code/modules/specs/rt-nexthop";
