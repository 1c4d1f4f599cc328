export * from "../../../code/modules/specs/rt-link";
export { default } from "../../../code/modules/specs/rt-link";
