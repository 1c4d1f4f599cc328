/**
 * The TCP, UDP and Unix sockets of a namespace, as `ss` shows them.
 *
 * @module
 */

import sockDiag from "../../../specs/generated/sock-diag.ts";
import { checkOptions } from "../../base/input.ts";
import { Schema } from "../../codec/schema.ts";
import { connect } from "../../socket/connection.ts";
import { HANDLE_RULES, type HandleOptions } from "../../socket/options.ts";
import { type SocketsHandle, socketsOn } from "./handle.ts";

export type { SocketsHandle } from "./handle.ts";
export type { IpSocket, Socket, SocketFilter, SocketState, TcpDetails, UnixSocket } from "./types.ts";

/**
 * Opens the sockets of this namespace, or of another. Listing them needs no privilege.
 *
 * ```ts
 * await using sockets = await openSockets();
 * for await (const { remoteAddress, tcp } of sockets.list({ ipProtocol: "tcp", state: "established", localPort: 22 })) {
 *   console.log(remoteAddress, tcp?.rttUs);
 * }
 * ```
 */
export async function openSockets(options: HandleOptions = {}): Promise<SocketsHandle> {
  checkOptions(options, HANDLE_RULES);
  return socketsOn(await connect(Schema.ofBundled(sockDiag), options));
}
