export * from "../../../code/modules/specs/nflog";
export { default } from "../../../code/modules/specs/nflog";
