// The handles through which resources reach one namespace. Each is opened when it is first needed.

import { NETLINK_ROUTE } from "../core/netlink.ts";
import { Connection } from "../socket/connection.ts";
import type { HandleOptions } from "../socket/options.ts";

export class Session implements AsyncDisposable {
  readonly options: HandleOptions;
  /** To rtnetlink, which every namespace has. */
  readonly connection: Connection;
  /** Whether another process may undo a step without ever hearing how it ended. */
  isWatched = false;
  readonly #opened = new Map<unknown, unknown>();
  readonly #closers: (() => Promise<unknown>)[] = [];

  static async open(options: HandleOptions): Promise<Session> {
    return new Session(options, await Connection.open(NETLINK_ROUTE, options));
  }

  private constructor(options: HandleOptions, connection: Connection) {
    this.options = options;
    this.connection = connection;
  }

  /** What `open` gave the first time. */
  use<T>(open: (session: Session) => T): T {
    if (!this.#opened.has(open)) this.#opened.set(open, open(this));
    return this.#opened.get(open) as T;
  }

  /** Closes a handle that has sockets of its own along with the session. */
  own<T extends { close(): Promise<void> }>(opening: Promise<T>): Promise<T> {
    this.#closers.push(() => opening.then((handle) => handle.close(), () => {}));
    return opening;
  }

  warn(operation: string, message: string): void {
    this.options.onWarning?.({ message, operation, kernelMessage: "", attribute: undefined });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all([...this.#closers.map((close) => close()), this.connection.close()]);
  }
}
