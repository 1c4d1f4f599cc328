export * from "../../code/modules/tc";
