export * from "../../../../runtime/families/sar/index.ts";
