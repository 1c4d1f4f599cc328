// Lists sockets, in constant memory unless their processes are wanted.

import type { State, Types } from "../../../specs/generated/sock-diag.ts";
import { forEachInSlices, setInSlices, SLICE_LENGTH } from "../../base/slices.ts";
import { FAMILY_NUMBERS } from "../../model/addresses.ts";
import { IP_PROTOCOLS } from "../../model/ip-protocols.ts";
import type { Call } from "../../socket/call.ts";
import type { Binding } from "../../socket/connection.ts";
import { hostCall } from "../../transport/transport.ts";
import { collect, FamilyClient, reword } from "../common/family-client.ts";
import { RepeatFilter } from "../common/repeats.ts";
import { bytecodeOf } from "./bytecode.ts";
import { socketBuilders } from "./fields.ts";
import { socketTest, type Table, tablesOf, type Wish } from "./filter.ts";
import { type Socket, STATES } from "./types.ts";

type Pages = AsyncGenerator<Socket[], void>;

const AF_UNIX = 1;

/** A TCP socket that is only bound is reported as closed, but has a bit of its own in requests. */
function statesFor({ state = [...STATES] }: Wish): State[] {
  return state.includes("close") ? [...state, "bound-inactive"] : state;
}

function dump(binding: Binding, call: Call, table: Table, wish: Wish, hasDetails: boolean): Pages {
  const client = new FamilyClient<Types>({ ...binding, builders: socketBuilders(table.kind) });
  const pages = table.kind === "unix"
    ? client.pages(call, "get-unix", {
      sdiagFamily: AF_UNIX,
      udiagStates: statesFor(wish),
      udiagShow: ["name", "peer", "rqlen", "uid", ...hasDetails ? ["meminfo" as const] : []],
    })
    : client.pages(call, table.family === "ipv4" ? "get-inet" : "get-inet6", {
      sdiagFamily: FAMILY_NUMBERS[table.family],
      sdiagProtocol: IP_PROTOCOLS.parse(table.kind),
      idiagExt: !hasDetails ? [] : table.kind === "tcp" ? ["info", "cong", "skmeminfo"] : ["skmeminfo"],
      idiagStates: statesFor(wish),
      bytecode: bytecodeOf(wish),
    });
  return pages as unknown as Pages;
}

export async function* listSockets(binding: Binding, call: Call, wish: Wish, hasDetails: boolean): Pages {
  const isWanted = socketTest(wish);
  for (const table of tablesOf(wish)) {
    const repeats = new RepeatFilter<Socket>(({ cookie }) => cookie);
    try {
      for await (const page of dump(binding, call, table, wish, hasDetails)) {
        const fresh = repeats.withoutRepeats(page);
        const sockets = isWanted ? fresh.filter(isWanted) : fresh;
        if (sockets.length > 0) yield sockets;
      }
    } catch (error) {
      throw reword(error, call.attempt, { ENOENT: `the kernel may lack the module ${table.kind}_diag` });
    }
  }
}

/** Reads /proc after the whole list, so that no socket is newer than what is known of the processes. */
export async function* withProcesses(binding: Binding, call: Call, pages: () => Pages): Pages {
  const findOwners = hostCall(binding.connection.host(call.deadline), "findSocketOwners", "finding sockets' processes");
  const sockets = await collect(call, pages);
  const inodes = await setInSlices(sockets, ({ inode }) => inode ?? 0);
  inodes.delete(0);
  const { owners, hiddenProcesses } = await findOwners(inodes, call.deadline);
  await forEachInSlices(sockets, (socket) => socket.processes = owners.get(socket.inode ?? 0) ?? []);
  if (hiddenProcesses > 0 && owners.size < inodes.size) {
    const message = `no process was found for ${inodes.size - owners.size} of the sockets, and the descriptors of ` +
      `${hiddenProcesses} processes could not be read; that needs root`;
    binding.onWarning?.({ message, operation: "list", kernelMessage: "", attribute: undefined });
  }
  for (let at = 0; at < sockets.length; at += SLICE_LENGTH) yield sockets.slice(at, at + SLICE_LENGTH);
}
