// The handles through which one namespace's configuration is read and changed.

import { NlwasmError } from "../../../base/errors.ts";
import { RouteContext } from "../../../families/route/context.ts";
import { type RouteHandle, routeHandleOn } from "../../../families/route/handle.ts";
import { type TcHandle, tcHandleOn } from "../../../families/tc/handle.ts";
import { openWireGuard, type WireGuardHandle } from "../../../families/wireguard/handle.ts";
import { NETLINK_ROUTE } from "../../../core/netlink.ts";
import { Connection } from "../../../socket/connection.ts";
import type { HandleOptions } from "../../../socket/options.ts";

export class Handles implements AsyncDisposable {
  readonly options: HandleOptions;
  readonly connection: Connection;
  readonly net: RouteHandle;
  readonly tc: TcHandle;
  #wireguard: Promise<WireGuardHandle> | undefined;

  static async open(options: HandleOptions): Promise<Handles> {
    return new Handles(options, await Connection.open(NETLINK_ROUTE, options));
  }

  private constructor(options: HandleOptions, connection: Connection) {
    this.options = options;
    this.connection = connection;
    this.net = routeHandleOn(new RouteContext(connection));
    this.tc = tcHandleOn(connection);
  }

  /** Opened at first use, as a kernel may lack it. */
  wireguard(): Promise<WireGuardHandle> {
    return this.#wireguard ??= openWireGuard(this.options);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const wireguard = await this.#wireguard?.catch((error) =>
      error instanceof NlwasmError ? undefined : Promise.reject(error)
    );
    await Promise.all([wireguard?.close(), this.connection.close()]);
  }
}
