export * from "../../../../runtime/families/conntrack/index.ts";
