export * from "../../../code/modules/specs/sock-diag";
export { default } from "../../../code/modules/specs/sock-diag";
