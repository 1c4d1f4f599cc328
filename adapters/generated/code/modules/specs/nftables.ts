export * from "../../../../../specs/generated/nftables.ts";
export { default } from "../../../../../specs/generated/nftables.ts";
