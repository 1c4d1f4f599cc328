export * from "../../code/modules/ethtool";
