// What the testing transports are made of.

import { PolicyError } from "../../base/errors.ts";
import { QueueChannel } from "../queue-channel.ts";
import { type Channel, type Host, isTransport, type NamespaceName, type Transport, transportOf } from "../transport.ts";
import { splitMessages } from "../wire.ts";

export const HOST_CALLS = [
  "listNamespaces",
  "addNamespace",
  "deleteNamespace",
  "openNamespaceFile",
  "readSysctl",
  "writeSysctl",
  "listSysctls",
  "addTun",
  "readDriver",
  "readRfkill",
  "writeRfkill",
] as const;

export function requireTransport(transport: unknown): asserts transport is Transport {
  if (!isTransport(transport)) throw new PolicyError("expected a transport made by nlwasm", "transport");
}

/** The channel, with some of its methods replaced. */
export function wrapChannel(inner: Channel, methods: Partial<Channel>): Channel {
  return new Proxy(inner, {
    get(_, name: keyof Channel) {
      const value = methods[name] ?? inner[name];
      return typeof value === "function" ? value.bind(inner) : value;
    },
  });
}

/** A host whose methods go to `call`, and whose watch of namespaces never reports a change. */
export function hostOf(
  call: (name: typeof HOST_CALLS[number], attempt: string, argument?: unknown) => unknown,
): Host {
  const methods = HOST_CALLS.map((
    name,
  ) => [name, async (attempt: string, argument?: unknown) => await call(name, attempt, argument)]);
  const nothing = () => Promise.resolve();
  return {
    ...Object.fromEntries(methods),
    closeNamespaceFile: nothing,
    watchNamespaces: () => Promise.resolve({ close: nothing }),
  };
}

let nextPort = 1000;

/** A socket of a kernel that is played in this process. */
export class FakeChannel extends QueueChannel {
  readonly protocol: number;
  readonly namespace: NamespaceName | undefined;
  readonly groups = new Set<number>();
  readonly #kernel: PlayedKernel;

  constructor(kernel: PlayedKernel, protocol: number, namespace: NamespaceName | undefined) {
    super(nextPort++);
    this.#kernel = kernel;
    this.protocol = protocol;
    this.namespace = namespace;
    kernel.channels.add(this);
  }

  send(bytes: Uint8Array): void {
    this.#kernel.take(this, splitMessages(bytes));
  }

  join(group: number): Promise<void> {
    this.groups.add(group);
    this.#kernel.joined?.();
    return Promise.resolve();
  }

  close(): Promise<void> {
    this.#kernel.channels.delete(this);
    return Promise.resolve();
  }
}

export interface PlayedKernel {
  readonly channels: Set<FakeChannel>;
  readonly host: Host;
  take(channel: FakeChannel, requests: Uint8Array[]): void;
  joined?(): void;
}

export function transportTo(kernel: PlayedKernel): Transport {
  return transportOf((namespace) =>
    Promise.resolve({
      host: kernel.host,
      open: (protocol) => Promise.resolve(new FakeChannel(kernel, protocol, namespace)),
      close() {},
    })
  );
}
