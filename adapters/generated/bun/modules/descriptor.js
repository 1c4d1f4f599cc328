export * from "../../code/modules/descriptor";
