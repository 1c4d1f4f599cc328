export * from "../../code/modules/sar";
