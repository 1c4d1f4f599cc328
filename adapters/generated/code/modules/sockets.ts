export * from "../../../../runtime/families/sockets/index.ts";
