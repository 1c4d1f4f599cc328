export * from "../../../code/modules/specs/nl80211";
export { default } from "../../../code/modules/specs/nl80211";
