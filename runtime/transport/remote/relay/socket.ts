// One socket of a relay: requests go in, and datagrams come out as fast as the other end takes them.

import { errnoNamed } from "../../../base/errno.ts";
import { NLMSG_ERROR } from "../../../core/netlink.ts";
import { bytesOf } from "../../datagram.ts";
import { type Channel, LOSS } from "../../transport.ts";
import { ending, splitMessages } from "../../wire.ts";
import { describeError, Frame, frame, jsonFrame, WINDOW_BYTES, words } from "../frames.ts";
import { type Permissions, READ_ONLY, readOnlyRefusal } from "./read-only.ts";

const ANSWER_ROOM_BYTES = 4 * 1024 * 1024;

export class RelaySocket {
  /** If this throws, the socket breaks and nothing is sent. */
  beforeSend: (() => void) | undefined;
  readonly #channel: Channel;
  readonly #id: number;
  readonly #write: (bytes: Uint8Array) => void;
  readonly #permissions: Permissions | undefined;
  #credit = WINDOW_BYTES;
  #isListening = false;
  #isClosed = false;

  constructor(channel: Channel, id: number, write: (bytes: Uint8Array) => void, permissions: Permissions | undefined) {
    this.#channel = channel;
    this.#id = id;
    this.#write = write;
    this.#permissions = permissions;
  }

  #forward(bytes: Uint8Array, group = 0, namespaceId = -1): void {
    this.#credit -= bytes.length;
    this.#write(frame(Frame.datagram, this.#id, words(group, namespaceId), bytes));
  }

  #guarded(work: () => void): void {
    try {
      if (!this.#isClosed) work();
    } catch (error) {
      this.#write(jsonFrame(Frame.broken, this.#id, describeError(error)));
    }
  }

  /** The kernel answers inside the call, so only a socket that has joined a group needs waiting on. */
  readonly #pump = (): void =>
    this.#guarded(() => {
      while (this.#credit > 0) {
        const received = this.#channel.receive();
        if (received === undefined) return this.#isListening ? this.#channel.whenReadable(this.#pump) : undefined;
        if (received === LOSS) this.#write(frame(Frame.loss, this.#id));
        else this.#forward(bytesOf(received), received.group, received.namespaceId);
      }
      // Answers to further requests now wait in the socket, and must not overflow it.
      if (!this.#isListening) this.#channel.makeRoomFor(ANSWER_ROOM_BYTES);
    });

  send(datagram: Uint8Array): void {
    const permissions = this.#permissions;
    this.#guarded(() => {
      this.beforeSend?.();
      // Each message is checked and sent alone, so that the kernel cannot find an unchecked one in the datagram.
      for (const message of permissions ? splitMessages(datagram) : [datagram]) {
        if (!permissions || permissions.allowsRequest(message)) this.#channel.send(message);
        else this.#forward(ending(NLMSG_ERROR, message, this.#channel.port, errnoNamed("EPERM"), READ_ONLY));
        this.#pump();
      }
    });
  }

  addCredit(bytes: number): void {
    this.#credit = Math.min(this.#credit + bytes, WINDOW_BYTES);
    this.#pump();
  }

  async join(group: number): Promise<void> {
    if (this.#permissions?.allowsGroup(group) === false) throw readOnlyRefusal(`joining group ${group}`);
    await this.#channel.join(group);
    this.#isListening = true;
    this.#pump();
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#channel.close();
  }
}
