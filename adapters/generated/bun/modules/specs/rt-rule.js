export * from "../../../code/modules/specs/rt-rule";
export { default } from "../../../code/modules/specs/rt-rule";
