export * from "../../../code/modules/specs/nftables";
export { default } from "../../../code/modules/specs/nftables";
