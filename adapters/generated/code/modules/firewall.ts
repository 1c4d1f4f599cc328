export * from "../../../../runtime/families/firewall/index.ts";
