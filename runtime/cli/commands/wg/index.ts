// `nlwasm wg`: checks the arguments, and loads only the part that is asked for.

import { quote, suggest } from "../../../base/wording.ts";
import { type Command, UsageError } from "../../command.ts";
import { FLAGS, type WgFlags } from "./flags.ts";

interface Subcommand {
  readonly operands: string;
  /** How many operands it takes. Absent if it checks that itself. */
  readonly counts?: readonly number[];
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
  ["set", {
    operands: "NAME [listen-port PORT] [fwmark MARK] [private-key FILE] [peer KEY [SETTING]...]...",
    flags: ["netns", "skip-unresolved"],
    run: async (flags, operands) => (await import("./set.ts")).set(flags, operands),
  }],
  ["setconf", {
    operands: "NAME FILE",
    counts: [2],
    flags: ["netns", "skip-unresolved"],
    run: async (flags, [name, file]) => (await import("./configure.ts")).setconf(flags, name!, file!),
  }],
  ["addconf", {
    operands: "NAME FILE",
    counts: [2],
    flags: ["netns", "skip-unresolved"],
    run: async (flags, [name, file]) => (await import("./configure.ts")).addconf(flags, name!, file!),
  }],
  ["syncconf", {
    operands: "NAME FILE",
    counts: [2],
    flags: ["netns", "json", "dry-run", "skip-unresolved"],
    run: async (flags, [name, file]) => (await import("./configure.ts")).syncconf(flags, name!, file!),
  }],
  ["up", {
    operands: "FILE|NAME",
    counts: [1],
    flags: ["netns", "hooks", "name", "skip-unresolved"],
    run: async (flags, [target]) => (await import("./tunnel.ts")).up(flags, target!),
  }],
  ["down", {
    operands: "FILE|NAME",
    counts: [1],
    flags: ["netns", "hooks", "name"],
    run: async (flags, [target]) => (await import("./tunnel.ts")).down(flags, target!),
  }],
  ["genkey", keyCommand("genkey")],
  ["pubkey", keyCommand("pubkey")],
  ["genpsk", keyCommand("genpsk")],
]);

export const command: Command<typeof FLAGS> = {
  usage: [...SUBCOMMANDS].map(([name, { operands }]) => `wg ${name} ${operands}`.trimEnd()),
  about: `Shows and configures WireGuard devices, with the arguments of wg and wg-quick.

  show      Shows devices; the default. FIELD is public-key, private-key, listen-port, fwmark, peers,
            preshared-keys, endpoints, allowed-ips, latest-handshakes, transfer, persistent-keepalive or dump
  showconf  Prints a device's configuration file, secret keys included
  set       Changes a device. A peer's SETTING is remove, preshared-key FILE, endpoint HOST:PORT,
            persistent-keepalive SECONDS or allowed-ips [+|-]PREFIX,...
  setconf   Replaces the whole configuration, which ends every session
  addconf   Adds the file's settings and peers, and keeps the others
  syncconf  Changes only what differs from the file
  up        Makes a device with the addresses, routes and DNS of a wg-quick file, wholly or not at all.
            NAME stands for /etc/wireguard/NAME.conf
  down      Removes what up made
  genkey    Prints a new private key
  pubkey    Reads a private key from standard input, and prints its public key
  genpsk    Prints a new preshared key`,
  flags: FLAGS,
  wordsBeforeDash: ["allowed-ips"],
  async run(flags, [name = "show", ...operands]) {
    const subcommand = SUBCOMMANDS.get(name);
    if (!subcommand) throw new UsageError(`unknown wg command ${quote(name)}${suggest(name, SUBCOMMANDS.keys())}`);
    // The operands are not repeated, as one may be a key.
    if (subcommand.counts && !subcommand.counts.includes(operands.length)) {
      throw new UsageError(`wg ${name} takes ${subcommand.operands || "no arguments"}`);
    }
    for (const flag of Object.keys(FLAGS) as (keyof WgFlags)[]) {
      // --host goes wherever --netns does.
      if (flags[flag] && !subcommand.flags.includes(flag === "host" ? "netns" : flag)) {
        throw new UsageError(`wg ${name} has no --${flag}`);
      }
    }
    await subcommand.run(flags, operands);
  },
};
