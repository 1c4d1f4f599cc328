export * from "../../../../../specs/generated/nl80211.ts";
export { default } from "../../../../../specs/generated/nl80211.ts";
