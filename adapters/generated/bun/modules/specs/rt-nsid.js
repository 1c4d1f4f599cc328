export * from "../../../code/modules/specs/rt-nsid";
export { default } from "../../../code/modules/specs/rt-nsid";
