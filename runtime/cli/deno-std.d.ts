// The npm package of Deno's standard library has no types. These cover what the command uses.

declare module "deno-std/cli/parse_args.js" {
  export function parseArgs(args: readonly string[], options: {
    boolean: readonly string[];
    string: readonly string[];
    collect: readonly string[];
    alias: Readonly<Record<string, string>>;
    unknown(argument: string, key?: string): boolean;
  }): { _: string[]; [flag: string]: unknown };
}

declare module "deno-std/fmt/colors.js" {
  export function setColorEnabled(enabled: boolean): void;
  export function bold(text: string): string;
  export function dim(text: string): string;
  export function green(text: string): string;
  export function red(text: string): string;
  export function yellow(text: string): string;
}
