export * from "../../../../runtime/families/nl80211/index.ts";
