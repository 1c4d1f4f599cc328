// The handle that `openSockets` gives.

import type { Types } from "../../../specs/generated/sock-diag.ts";
import { boolean } from "../../base/input.ts";
import type { Binding } from "../../socket/connection.ts";
import type { Family } from "../../socket/family.ts";
import type { Listing } from "../../socket/listing.ts";
import { CALL_RULES, type CallOptions } from "../../socket/options.ts";
import { FamilyClient } from "../common/family-client.ts";
import { describeSocket, destroySocket, parseKey } from "./destroy.ts";
import { parseFilter } from "./filter.ts";
import { listSockets, withProcesses } from "./list.ts";
import type { IpSocket, IpSocketFilter, Socket, SocketFilter, SocketKey } from "./types.ts";
import type { SocketListOptions, UnixSocket } from "./types.ts";

/** The sockets of one namespace. Its calls may overlap freely. */
export interface SocketsHandle extends AsyncDisposable {
  /** The TCP and UDP sockets that fit the filter. One that opens or closes meanwhile may be left out. */
  list(filter: IpSocketFilter, options?: SocketListOptions): Listing<IpSocket>;
  /** The Unix sockets that fit the filter. */
  list(filter: SocketFilter & { readonly family: "unix" }, options?: SocketListOptions): Listing<UnixSocket>;
  /** The sockets that fit the filter, in every state: those of TCP, then of UDP, then of Unix. */
  list(filter?: SocketFilter, options?: SocketListOptions): Listing<Socket>;
  /**
   * Aborts a listed TCP or UDP socket, and never another that has its ends. Its program gets `ECONNABORTED`, and a TCP
   * peer a reset. Needs `CAP_NET_ADMIN`. Rejects with `ENOENT` if the socket has gone.
   */
  destroy(socket: SocketKey, options?: CallOptions): Promise<void>;
  /** The family in the terms of its spec, on this handle's sockets. */
  readonly raw: Family<Types>;
  /** Closes the handle. Pending calls reject. */
  close(): Promise<void>;
}

const LIST_RULES = { details: boolean, processes: boolean, ...CALL_RULES };

export function socketsOn(binding: Binding): SocketsHandle {
  const { connection } = binding;
  const client = new FamilyClient<Types>(binding);
  const close = () => connection.close();
  const list = (filter: SocketFilter = {}, options?: SocketListOptions) =>
    connection.listing("listing sockets", options, (call) => {
      const wish = call.check(() => parseFilter(filter));
      const pages = () => listSockets(binding, call, wish, options?.details ?? true);
      return options?.processes ? withProcesses(binding, call, pages) : pages();
    }, LIST_RULES);
  return {
    list: list as SocketsHandle["list"],
    async destroy(socket, options) {
      const call = connection.call("destroying a socket", options);
      const key = call.check(() => parseKey(socket));
      await destroySocket(client, call.about(`destroying ${describeSocket(key)}`), key);
    },
    raw: client.raw,
    close,
    [Symbol.asyncDispose]: close,
  };
}
