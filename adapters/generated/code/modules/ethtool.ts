export * from "../../../../runtime/families/ethtool/index.ts";
