// `nlwasm wg`: checks the arguments, and loads only the part that is asked for.

import { quote, suggest } from "../../../base/wording.ts";
import { type Command, UsageError } from "../../command.ts";
import { FLAGS, type WgFlags } from "./flags.ts";

interface Subcommand {
  readonly operands: string;
  readonly counts: readonly number[];
  readonly flags: readonly string[];
  run(flags: WgFlags, operands: string[]): Promise<void>;
}

const keyCommand = (name: "genkey" | "pubkey" | "genpsk"): Subcommand => ({
  operands: "",
  counts: [0],
  flags: [],
  run: async () => await (await import("./keys.ts"))[name](),
});

const SUBCOMMANDS = new Map<string, Subcommand>([
  ["show", {
    operands: "[all|interfaces|NAME] [FIELD]",
    counts: [0, 1, 2],
    flags: ["netns", "json", "secrets"],
    run: async (flags, [target, field]) => (await import("./show.ts")).show(flags, target, field),
  }],
  ["showconf", {
    operands: "NAME",
    counts: [1],
    flags: ["netns", "secrets"],
    run: async (flags, [name]) => (await import("./show.ts")).showconf(flags, name!),
  }],
  ["setconf", {
    operands: "NAME FILE",
    counts: [2],
    flags: ["netns"],
    run: async (flags, [name, file]) => (await import("./configure.ts")).setconf(flags, name!, file!),
  }],
  ["syncconf", {
    operands: "NAME FILE",
    counts: [2],
    flags: ["netns", "json", "dry-run"],
    run: async (flags, [name, file]) => (await import("./configure.ts")).syncconf(flags, name!, file!),
  }],
  ["genkey", keyCommand("genkey")],
  ["pubkey", keyCommand("pubkey")],
  ["genpsk", keyCommand("genpsk")],
]);

export const command: Command<typeof FLAGS> = {
  usage: [...SUBCOMMANDS].map(([name, { operands }]) => `wg ${name} ${operands}`.trimEnd()),
  about: `Shows and configures WireGuard devices, with the arguments of wg.

  show      Shows devices; the default. FIELD is public-key, private-key, listen-port, fwmark, peers,
            preshared-keys, endpoints, allowed-ips, latest-handshakes, transfer, persistent-keepalive or dump
  showconf  Prints a device's configuration file, secret keys included
  setconf   Replaces the whole configuration, which ends every session
  syncconf  Changes only what differs from the file
  genkey    Prints a new private key
  pubkey    Reads a private key from standard input, and prints its public key
  genpsk    Prints a new preshared key`,
  flags: FLAGS,
  async run(flags, [name = "show", ...operands]) {
    const subcommand = SUBCOMMANDS.get(name);
    if (!subcommand) throw new UsageError(`unknown wg command ${quote(name)}${suggest(name, SUBCOMMANDS.keys())}`);
    // The operands are not repeated, as one may be a key.
    if (!subcommand.counts.includes(operands.length)) {
      throw new UsageError(`wg ${name} takes ${subcommand.operands || "no arguments"}`);
    }
    for (const flag of Object.keys(FLAGS) as (keyof WgFlags)[]) {
      if (flags[flag] && !subcommand.flags.includes(flag)) throw new UsageError(`wg ${name} has no --${flag}`);
    }
    await subcommand.run(flags, operands);
  },
};
