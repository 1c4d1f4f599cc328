export * from "../../code/modules/spec";
