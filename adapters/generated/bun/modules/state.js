export * from "../../code/modules/state";
