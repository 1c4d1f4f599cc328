export * from "../../../code/modules/specs/rt-route";
export { default } from "../../../code/modules/specs/rt-route";
