export * from "../../../../runtime/families/tc/index.ts";
