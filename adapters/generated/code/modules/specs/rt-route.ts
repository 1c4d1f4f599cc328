export * from "../../../../../specs/generated/rt-route.ts";
export { default } from "../../../../../specs/generated/rt-route.ts";
