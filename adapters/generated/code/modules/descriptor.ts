export * from "../../../../runtime/descriptor/index.ts";
