export * from "../../../code/modules/specs/conntrack";
export { default } from "../../../code/modules/specs/conntrack";
