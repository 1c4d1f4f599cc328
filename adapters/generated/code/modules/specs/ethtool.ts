export * from "../../../../../specs/generated/ethtool.ts";
export { default } from "../../../../../specs/generated/ethtool.ts";
