export * from "../../../../runtime/transport/testing/index.ts";
