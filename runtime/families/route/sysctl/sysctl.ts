// `net.sysctl`. Its work is loaded at first use, as most programs have none.

import type { CallOptions } from "../../../base/deadline.ts";
import { check, objectOf, string } from "../../../base/input.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { Sysctl } from "../../../transport/transport.ts";
import type { RouteContext } from "../context.ts";

/** A value to write. True and false are written as 1 and 0. */
export type SysctlValue = string | number | bigint | boolean;

/** Which sysctls to list. */
export interface SysctlFilter {
  /** A folder, such as `net.ipv4.conf.eth0`, or one sysctl. */
  readonly under?: string | undefined;
}

/** The `net.*` sysctls of the handle's namespace. */
export interface Sysctls {
  /** Leaves out those that cannot be read, and those that hold keys. */
  list(filter?: SysctlFilter, options?: CallOptions): Listing<Sysctl>;
  /** The kernel's text, without its newline. Rejects with ENOENT if the namespace has no such sysctl. */
  get(name: string, options?: CallOptions): Promise<string>;
  /** Writes them in the order given. If it fails midway, the `PartialError` lists in `applied` the names written. */
  set(values: Readonly<Record<string, SysctlValue>>, options?: CallOptions): Promise<void>;
}

let loading: Promise<typeof import("./access.ts")> | undefined;
/** Importing a module again costs more than reading a sysctl. */
const load = () => loading ??= import("./access.ts");

export function sysctlsOn({ connection }: RouteContext): Sysctls {
  return {
    list(filter = {}, options) {
      const { under = "net" } = check("listing sysctls", filter, objectOf({ under: string }));
      return connection.listing("listing sysctls", options, async function* (call) {
        yield* (await load()).sysctlPages(connection, call, under);
      });
    },
    async get(name, options) {
      const call = connection.call("reading a sysctl", options);
      return await (await load()).readSysctl(connection, call, name);
    },
    async set(values, options) {
      const call = connection.call("setting sysctls", options);
      const { parseSysctls, writeSysctls } = await load();
      await writeSysctls(connection, call, call.check(() => parseSysctls(values)));
    },
  };
}
