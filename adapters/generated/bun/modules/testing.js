export * from "../../code/modules/testing";
