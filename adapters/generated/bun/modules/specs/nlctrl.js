export * from "../../../code/modules/specs/nlctrl";
export { default } from "../../../code/modules/specs/nlctrl";
