export * from "../../../code/modules/specs/macsec";
export { default } from "../../../code/modules/specs/macsec";
