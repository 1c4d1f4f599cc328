export * from "../../code/modules/sockets";
