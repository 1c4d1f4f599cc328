export * from "../../../code/modules/specs/tc";
export { default } from "../../../code/modules/specs/tc";
