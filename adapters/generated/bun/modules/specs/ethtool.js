export * from "../../../code/modules/specs/ethtool";
export { default } from "../../../code/modules/specs/ethtool";
