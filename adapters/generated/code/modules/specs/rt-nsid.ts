export * from "../../../../../specs/generated/rt-nsid.ts";
export { default } from "../../../../../specs/generated/rt-nsid.ts";
