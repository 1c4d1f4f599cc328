// A netlink socket of this machine's kernel.

import { type Adapter, theAdapter } from "../../../adapters/index.ts";
import { EMSGSIZE, refusal } from "../../base/errno.ts";
import { type NetlinkError, PolicyError } from "../../base/errors.ts";
import { noOperation } from "../datagram.ts";
import {
  type Channel,
  type ChannelOptions,
  type Datagram,
  type LOSS,
  type Pace,
  STORM_BUFFER_BYTES,
} from "../transport.ts";
import { closeDescriptor, keepDescriptor } from "./descriptors.ts";
import { Intake } from "./receiving/intake.ts";
import { ADDRESS_BYTES, NETLINK_LISTEN_ALL_NSID, NETLINK_PKTINFO, SOL_NETLINK } from "./receiving/message-headers.ts";
import { type Overlap, ReadAhead, WriteBehind } from "./overlap.ts";
import { theReadiness } from "./readiness.ts";

export const AF_NETLINK = 16;
const F_DUPFD_CLOEXEC = 1030;
const SOL_SOCKET = 1;
const SO_SNDBUF = { plain: 7, forced: 32 };
const SO_RCVBUF = { plain: 8, forced: 33 };
const SO_PROTOCOL = 38;
const SO_DOMAIN = 39;
const NETLINK_ADD_MEMBERSHIP = 1;
const NETLINK_CAP_ACK = 10;
const NETLINK_EXT_ACK = 11;
const NETLINK_GET_STRICT_CHK = 12;
/** What the kernel keeps back of the send buffer. */
const SEND_OVERHEAD = 32;
/** Once a storm has lasted, events gather for longer. */
const LONG_STORM = { wakeUps: 16, delayMs: 5 };

/** struct sockaddr_nl: the family, port 0 and no groups. */
const KERNEL_ADDRESS = Uint32Array.of(AF_NETLINK, 0, 0);

export class KernelChannel implements Channel {
  readonly port: number;
  receiveBufferBytes: number;
  largestDatagram: number;
  readonly #adapter: Adapter = theAdapter();
  readonly #intake: Intake = new Intake(this.#adapter);
  readonly #sendBufferIsFixed: boolean;
  readonly #receiveBufferIsFixed: boolean;
  /** A borrowed socket has none: it may block, and `write` also needs the rights of whoever opened it. */
  readonly #overlap: Overlap | undefined;
  #fd: number;
  /** The wake-ups in a row that have found a storm. */
  #stormCount = 0;

  /** Uses a copy of the descriptor, which must be a socket of this protocol. */
  static duplicate(fd: number, protocol: number, options: ChannelOptions): KernelChannel {
    const { libc, errno } = theAdapter();
    const copy = libc.fcntl(fd, F_DUPFD_CLOEXEC, 0);
    if (copy < 0) throw refusal(`using descriptor ${fd}`, { errno: errno[0]!, operation: "fcntl" });
    return new KernelChannel(copy, options, protocol);
  }

  /** Owns the descriptor, even if it throws. */
  constructor(fd: number, options: ChannelOptions, expectedProtocol?: number) {
    this.#fd = keepDescriptor(fd);
    this.#sendBufferIsFixed = options.sendBufferBytes !== undefined;
    this.#receiveBufferIsFixed = options.receiveBufferBytes !== undefined;
    try {
      if (expectedProtocol !== undefined) this.#requireProtocol(expectedProtocol);
      this.#configure(options);
      this.port = this.#boundPort() || this.#bind();
      this.receiveBufferBytes = this.#option(SO_RCVBUF.plain);
      this.largestDatagram = this.#option(SO_SNDBUF.plain) - SEND_OVERHEAD;
      if (expectedProtocol === undefined) this.#overlap = this.#overlapFor(options);
      if (options.forDumps) this.#prepareForDumps();
    } catch (error) {
      closeDescriptor(this.#fd);
      throw error;
    }
  }

  #overlapFor({ forDumps }: ChannelOptions): Overlap | undefined {
    if (!forDumps) return new WriteBehind(this.#fd, this.#intake);
    const isConnected = this.#adapter.libc.connect(this.#fd, KERNEL_ADDRESS, ADDRESS_BYTES) === 0;
    return isConnected ? new ReadAhead(this.#fd, this.#intake) : undefined;
  }

  /**
   * The first part of a dump is built before it is read, and is a mere page until the socket has been read once. This
   * read also discards what another program sent before the socket was connected.
   */
  #prepareForDumps(): void {
    if (this.#trySend(noOperation(0))) this.#intake.receive(this.#fd);
  }

  #failure(attempt: string, operation: string): NetlinkError {
    return refusal(attempt, { errno: this.#adapter.errno[0]!, operation });
  }

  #requireProtocol(protocol: number): void {
    if (this.#option(SO_DOMAIN) === AF_NETLINK && this.#option(SO_PROTOCOL) === protocol) return;
    throw new PolicyError(`fd must be a netlink socket of protocol ${protocol}`, "fd");
  }

  #option(name: number): number {
    const value = new Int32Array(1);
    if (this.#adapter.libc.getsockopt(this.#fd, SOL_SOCKET, name, value, Int32Array.of(4)) === 0) return value[0]!;
    throw this.#failure("reading a socket's options", "getsockopt");
  }

  #trySet(level: number, name: number, value: number): boolean {
    return this.#adapter.libc.setsockopt(this.#fd, level, name, Int32Array.of(value), 4) === 0;
  }

  /** Only the privileged form can pass the system's limit. */
  #setBuffer({ plain, forced }: typeof SO_RCVBUF, bytes: number | undefined): void {
    if (bytes === undefined || this.#trySet(SOL_SOCKET, forced, bytes) || this.#trySet(SOL_SOCKET, plain, bytes)) {
      return;
    }
    throw this.#failure("sizing a socket's buffer", "setsockopt");
  }

  #configure(options: ChannelOptions): void {
    // Capped acks do not echo the request, which may hold keys. Old kernels lack some of these, and work without them.
    this.#trySet(SOL_NETLINK, NETLINK_CAP_ACK, 1);
    this.#trySet(SOL_NETLINK, NETLINK_PKTINFO, 1);
    this.#trySet(SOL_NETLINK, NETLINK_EXT_ACK, Number(options.extendedAcks));
    this.#trySet(SOL_NETLINK, NETLINK_GET_STRICT_CHK, Number(options.strictChecking));
    this.#setBuffer(SO_RCVBUF, options.receiveBufferBytes);
    this.#setBuffer(SO_SNDBUF, options.sendBufferBytes);
    if (options.allNamespaces && !this.#trySet(SOL_NETLINK, NETLINK_LISTEN_ALL_NSID, 1)) {
      const advice = { EPERM: "this needs CAP_NET_BROADCAST, which root has" };
      throw refusal("listening to all namespaces", { errno: this.#adapter.errno[0]!, operation: "setsockopt", advice });
    }
  }

  #boundPort(): number {
    const address = new Uint32Array(ADDRESS_BYTES / 4);
    if (this.#adapter.libc.getsockname(this.#fd, address, Int32Array.of(ADDRESS_BYTES)) === 0) return address[1]!;
    throw this.#failure("reading a socket's port", "getsockname");
  }

  /** Port 0 lets the kernel choose. */
  #bind(): number {
    if (this.#adapter.libc.bind(this.#fd, KERNEL_ADDRESS, ADDRESS_BYTES) === 0) return this.#boundPort();
    throw this.#failure("binding a netlink socket", "bind");
  }

  #trySend(bytes: Uint8Array): boolean {
    return this.#adapter.libc.sendto(this.#fd, bytes, bytes.length, 0, KERNEL_ADDRESS, ADDRESS_BYTES) >= 0;
  }

  makeRoomFor(bytes: number): void {
    if (bytes <= this.receiveBufferBytes || this.#receiveBufferIsFixed || this.#fd < 0) return;
    this.#setBuffer(SO_RCVBUF, bytes);
    this.receiveBufferBytes = this.#option(SO_RCVBUF.plain);
  }

  get isBusy(): boolean {
    return this.#overlap?.isBusy ?? false;
  }

  send(bytes: Uint8Array, pace?: Pace): void {
    if (bytes.length > this.largestDatagram && !this.#sendBufferIsFixed) {
      this.#setBuffer(SO_SNDBUF, bytes.length);
      this.largestDatagram = this.#option(SO_SNDBUF.plain) - SEND_OVERHEAD;
    }
    // What is too long is refused at once, and so needs no other thread.
    if ((bytes.length <= this.largestDatagram && this.#overlap?.trySend(bytes, pace)) || this.#trySend(bytes)) return;
    const errno = this.#adapter.errno[0]!;
    const advice = errno === EMSGSIZE && { EMSGSIZE: `the socket takes ${this.largestDatagram}; see sendBufferBytes` };
    throw refusal(`sending ${bytes.length} bytes`, { errno, operation: "sendto", ...advice && { advice } });
  }

  receive(): Datagram | typeof LOSS | undefined {
    return this.#overlap ? this.#overlap.receive() : this.#intake.receive(this.#fd);
  }

  waitBriefly(): boolean {
    return this.#overlap?.lane.waitBriefly() ?? false;
  }

  whenReadable(listener: (() => void) | undefined): void {
    const isAway = this.isBusy || (this.#overlap?.lane.length ?? 0) > 0;
    this.#overlap?.lane.whenEnded(isAway ? listener : undefined);
    if (isAway) listener = undefined;
    const letsEventsGather = this.#intake.endRun() && this.receiveBufferBytes >= STORM_BUFFER_BYTES;
    this.#stormCount = letsEventsGather ? this.#stormCount + 1 : 0;
    const delayMs = this.#stormCount > LONG_STORM.wakeUps ? LONG_STORM.delayMs : undefined;
    if (!listener) void theReadiness().forget(this.#fd);
    else if (letsEventsGather || this.#intake.isHolding) theReadiness().watchByTimer(this.#fd, listener, delayMs);
    else theReadiness().watch(this.#fd, listener);
  }

  join(group: number): Promise<void> {
    this.#intake.isForEvents = true;
    if (this.#trySet(SOL_NETLINK, NETLINK_ADD_MEMBERSHIP, group)) return Promise.resolve();
    return Promise.reject(this.#failure(`joining multicast group ${group}`, "setsockopt"));
  }

  async close(): Promise<void> {
    const fd = this.#fd;
    if (fd < 0) return;
    this.#fd = -1;
    this.#intake.close();
    await (this.#overlap?.lane.close() ?? theReadiness().forget(fd));
    closeDescriptor(fd);
    await theReadiness().releaseIfIdle();
  }
}
