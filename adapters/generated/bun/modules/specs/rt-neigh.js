export * from "../../../code/modules/specs/rt-neigh";
export { default } from "../../../code/modules/specs/rt-neigh";
