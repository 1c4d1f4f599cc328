export * from "../../../../runtime/codec/index.ts";
