export * from "../code/cli";
