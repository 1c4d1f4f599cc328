export * from "../../../../../specs/generated/wireguard.ts";
export { default } from "../../../../../specs/generated/wireguard.ts";
