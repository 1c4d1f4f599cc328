export * from "../code/index";
