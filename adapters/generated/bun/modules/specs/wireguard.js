export * from "../../../code/modules/specs/wireguard";
export { default } from "../../../code/modules/specs/wireguard";
