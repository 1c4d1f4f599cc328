export * from "../../code/modules/wireguard";
