export * from "../../../runtime/cli/main.ts";
