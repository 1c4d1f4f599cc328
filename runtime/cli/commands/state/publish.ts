// `nlwasm state publish`.

import { hostname } from "node:os";
import process from "node:process";
import { openState, publish, type Source } from "../../../state/index.ts";
import { escapeControls, quote } from "../../../base/wording.ts";
import {
  type Command,
  handleOptionsOf,
  namespaceOf,
  NETNS_FLAG,
  sshTransport,
  UsageError,
  type Values,
} from "../../command.ts";

const FLAGS = {
  name: { value: "NAME", help: "Publish this namespace, or that of --netns and --host, under this name" },
  source: { value: "NAME=NETNS", repeats: true, help: "Publish a namespace, given by its name, path or process id" },
  remote: {
    value: "NAME=SSH_DESTINATION",
    repeats: true,
    help: "Publish another host, through ssh and `nlwasm relay`",
  },
  ...NETNS_FLAG,
} as const;
const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

function pairsOf(flag: "source" | "remote", texts: readonly string[]): [name: string, value: string][] {
  return texts.map((text) => {
    const parts = /^([^=]+)=(.+)$/s.exec(text);
    if (!parts) throw new UsageError(`--${flag} must be ${FLAGS[flag].value}, not ${quote(text)}`);
    return [parts[1]!, parts[2]!];
  });
}

function sourcesOf(flags: Values<typeof FLAGS>): Source[] {
  const { name, netns, host, source, remote } = flags;
  const others = [
    ...pairsOf("source", source).map(([name, netns]) => ({ name, netns: namespaceOf({ netns }) })),
    ...pairsOf("remote", remote).map(([name, destination]) => ({
      name,
      transport: sshTransport(destination, flags.relay),
    })),
  ];
  if ((name ?? netns ?? host) === undefined) return others.length > 0 ? others : [{ name: hostname() }];
  // Under the host's name, another namespace would overwrite the host's own rows.
  if (name === undefined) throw new UsageError("--netns and --host need --name, to publish under");
  return [{ name, ...handleOptionsOf(flags) }, ...others];
}

/** A database that stays down would otherwise fill the log with one line. */
function logWithoutRepeats(): (line: string) => void {
  let last: string | undefined;
  return (line) => void (line !== last && console.error("%s", escapeControls(last = line)));
}

export const command: Command<typeof FLAGS> = {
  usage: ["state publish URL [OPTIONS]"],
  about: "Keeps the network's tables in PostgreSQL until a signal comes. " +
    "With no options, it publishes this namespace under the host's name. PGPASSWORD may hold the password.",
  flags: FLAGS,
  async run(flags, operands) {
    // A stray operand is not quoted, as it may be the URL with its password.
    if (operands.length !== 1) throw new UsageError("give one URL, as in postgres://USER@HOST/DATABASE");
    const ended = Promise.withResolvers<Error | undefined>();
    const stop = () => ended.resolve(undefined);
    const log = logWithoutRepeats();
    let isDown = false;
    await using state = await openState({ sources: sourcesOf(flags) });
    await using publisher = await publish(state, operands[0]!, {
      onError(error, isFinal) {
        if (isFinal) return ended.resolve(error);
        if (!isDown) publisher.flushed().then(recovered, () => {});
        isDown = true;
        log(`nlwasm: ${error.message}; trying again`);
      },
    });
    function recovered(): void {
      isDown = false;
      log("nlwasm: the database has caught up");
    }
    for (const signal of SIGNALS) process.on(signal, stop);
    const failure = await ended.promise;
    for (const signal of SIGNALS) process.off(signal, stop);
    if (failure) throw failure;
  },
};
