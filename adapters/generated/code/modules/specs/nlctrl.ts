export * from "../../../../../specs/generated/nlctrl.ts";
export { default } from "../../../../../specs/generated/nlctrl.ts";
