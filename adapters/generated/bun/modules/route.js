export * from "../../code/modules/route";
