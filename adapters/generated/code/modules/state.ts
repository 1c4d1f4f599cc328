export * from "../../../../runtime/state/index.ts";
