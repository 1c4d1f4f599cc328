export * from "../../../code/modules/specs/rt-mdb";
export { default } from "../../../code/modules/specs/rt-mdb";
