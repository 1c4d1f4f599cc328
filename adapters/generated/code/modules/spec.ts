export * from "../../../../runtime/spec/index.ts";
