export * from "../../code/modules/nl80211";
