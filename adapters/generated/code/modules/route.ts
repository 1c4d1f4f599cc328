export * from "../../../../runtime/families/route/index.ts";
