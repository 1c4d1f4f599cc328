// What the module must know about one kind of qdisc, class or filter.

import type { LinkReference } from "../../model/addresses.ts";

/** What a kind's options may depend on. */
export interface WriteContext {
  /** The object exists, and these options are its own with the user's changes laid over them. */
  readonly isChange: boolean;
  /** The keys that the user gave, for what a change must not send again. */
  readonly given: ReadonlySet<string>;
  /** In a change, its options as they are listed. */
  readonly current?: object | undefined;
  /** The object's handle; zero where the kernel is to choose. */
  readonly handle: number;
  /** A filter's protocol, as an EtherType. */
  readonly protocol: number | undefined;
  /** The index of a link that the options name. */
  linkIndex(link: LinkReference): number;
}

export interface TcKindDefinition<Options> {
  /** From the message's `options`, which may be absent, to the user's terms. */
  read(wire: never, object: Pick<WriteContext, "handle" | "protocol">): Options;
  /** Checks the user's options, throwing `Invalid`, and gives the request's `options`, if it needs any. */
  write(options: unknown, context: WriteContext): object | undefined;
  /** A filter's protocol, as an EtherType, where its options imply one and the user gave none. */
  protocolOf?(options: unknown): number | undefined;
}
