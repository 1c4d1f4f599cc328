export * from "../../../code/modules/specs/rt-addr";
export { default } from "../../../code/modules/specs/rt-addr";
