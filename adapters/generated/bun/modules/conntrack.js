export * from "../../code/modules/conntrack";
