export * from "../../code/modules/remote";
