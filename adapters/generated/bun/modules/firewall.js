export * from "../../code/modules/firewall";
