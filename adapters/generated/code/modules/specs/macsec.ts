export * from "../../../../../specs/generated/macsec.ts";
export { default } from "../../../../../specs/generated/macsec.ts";
