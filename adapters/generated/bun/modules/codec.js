export * from "../../code/modules/codec";
