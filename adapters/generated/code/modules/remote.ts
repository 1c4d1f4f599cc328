export * from "../../../../runtime/transport/remote/index.ts";
