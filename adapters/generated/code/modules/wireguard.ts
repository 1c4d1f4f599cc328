export * from "../../../../runtime/families/wireguard/index.ts";
