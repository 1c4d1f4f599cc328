// What the sockets module gives and takes.

import type { Open } from "../../base/input.ts";
import type { IpFamily } from "../../model/addresses.ts";
import type { CallOptions } from "../../socket/options.ts";
import type { SocketProcess } from "../../transport/transport.ts";

export const STATES = [
  "established",
  "syn-sent",
  "syn-recv",
  "fin-wait-1",
  "fin-wait-2",
  "time-wait",
  "close",
  "close-wait",
  "last-ack",
  "listen",
  "closing",
] as const;

/** A state of TCP. A UDP or Unix socket is `established` while it is connected, and `close` if not. */
export type SocketState = typeof STATES[number];

/** The state of a TCP connection. A field that the kernel is too old for is absent. */
export interface TcpDetails {
  /** The smoothed round trip. Absent until one has been measured. */
  rttUs?: number;
  rttVarianceUs?: number;
  minRttUs?: number;
  /** How long the kernel waits before it retransmits. */
  rtoUs: number;
  /** The most bytes that a segment sent carries. */
  mss: number;
  pathMtu: number;
  congestionState: Open<"open" | "disorder" | "cwr" | "recovery" | "loss"> | number;
  /** In segments. */
  congestionWindow: number;
  /** In segments. Absent until the first slow start has ended. */
  slowStartThreshold?: number;
  /** What the peer last offered to take. */
  sendWindowBytes?: number;
  /** What this end last offered to take. */
  receiveWindowBytes?: number;
  /** Segments that were sent and are not yet acknowledged. */
  unacked: number;
  /** Those of `unacked` that count as lost. */
  lost: number;
  /** Segments that were sent again, in the connection's whole life. */
  retransmits: number;
  /** How often `rtoUs` has been doubled since the last answer. */
  backoff: number;
  /** Bits a second that the congestion window and the round trip allow. */
  sendRate?: number;
  /** Bits a second that the kernel paces the connection to. */
  pacingRate?: number;
  /** Bits a second that lately reached the peer. */
  deliveryRate?: number;
  sentBytes?: bigint;
  retransmittedBytes?: bigint;
  ackedBytes?: bigint;
  receivedBytes?: bigint;
  /** Bytes that the program wrote, and that wait to be sent. */
  unsentBytes?: number;
  sentSegments?: number;
  receivedSegments?: number;
  /** The time since data was last sent. */
  lastSentMs: number;
  /** The time since data last arrived. */
  lastReceivedMs: number;
}

/** The kernel's memory that a socket uses, which counts each packet's overhead too. */
export interface SocketMemory {
  receiveBytes: number;
  /** The limit of `receiveBytes`. */
  receiveBufferBytes: number;
  /** Packets that have left the socket, and wait in a queue or at a Unix socket's peer. */
  sendBytes: number;
  sendBufferBytes: number;
  /** TCP's queue of what is unsent or unacknowledged. */
  queuedBytes: number;
  /** Charged to the socket, and not yet used. */
  reservedBytes: number;
  optionBytes: number;
  backlogBytes: number;
  /** Packets that the socket dropped, as when its buffer was full. */
  drops?: number;
}

interface AnySocket {
  state: SocketState;
  /** Unread bytes. For a listener, the connections that wait to be accepted. */
  receiveQueue: number;
  /** Bytes that the peer has not taken. For a listener, the most connections that may wait. */
  sendQueue: number;
  /** The owner. Absent where `inode` is, and for a Unix socket before Linux 5.3. */
  uid?: number;
  /** Absent while no program has the socket: before `accept`, and after `close`. */
  inode?: number;
  /** A number that no other socket of the namespace has had. */
  cookie: number;
  memory?: SocketMemory;
  /** With the option `processes`: each descriptor that was found for the socket. */
  processes?: SocketProcess[];
}

/** A TCP or UDP socket. One of IPv6 that talks to IPv4 has addresses such as `::ffff:192.0.2.1`. */
export interface IpSocket extends AnySocket {
  family: IpFamily;
  ipProtocol: "tcp" | "udp";
  localAddress: string;
  localPort: number;
  /** `0.0.0.0` or `::`, with port 0, unless the socket is connected. */
  remoteAddress: string;
  remotePort: number;
  /** The index of the link that the socket is bound to. */
  link?: number;
  /** Whether an IPv6 socket that is not connected turns IPv4 away. */
  ipv6Only?: boolean;
  /** Absent if zero, and without `CAP_NET_ADMIN`. */
  fwmark?: number;
  timer?: Open<"retransmit" | "keepalive" | "time-wait" | "probe" | "delayed-ack"> | number;
  /** The time that `timer` has left. */
  timerMs?: number;
  /** Such as `cubic` or `bbr`. */
  congestionControl?: string;
  /** Absent for a listener, and for the stub that the kernel keeps of a half-open or a closed connection. */
  tcp?: TcpDetails;
}

/** A Unix socket. In its name, a byte that is not UTF-8 is a lone surrogate from U+DC80 to U+DCFF. */
export interface UnixSocket extends AnySocket {
  family: "unix";
  type: "stream" | "dgram" | "seqpacket";
  /** As it was given to `bind`, so it may be relative. */
  path?: string;
  /** Without the NUL that begins it, and with every other. */
  abstractName?: string;
  /** The `inode` of the other end. */
  peerInode?: number;
}

/** A socket of any family, which `family` tells. */
export type Socket = IpSocket | UnixSocket;

/** Which sockets to list. A key of only IP's or only Unix's sockets leaves the others out. */
export interface SocketFilter {
  readonly family?: IpFamily | "unix" | undefined;
  readonly ipProtocol?: "tcp" | "udp" | undefined;
  /** One state, or any of several. */
  readonly state?: SocketState | readonly SocketState[] | undefined;
  /** An address or a prefix. One of IPv4 also fits its mapped form in an IPv6 socket. */
  readonly localAddress?: string | undefined;
  readonly localPort?: number | undefined;
  readonly remoteAddress?: string | undefined;
  readonly remotePort?: number | undefined;
  readonly uid?: number | undefined;
  readonly inode?: number | undefined;
  readonly type?: UnixSocket["type"] | undefined;
  readonly path?: string | undefined;
  readonly abstractName?: string | undefined;
}

/** A filter that only TCP and UDP sockets can fit. */
export type IpSocketFilter =
  & SocketFilter
  & (
    | { readonly family: IpFamily }
    | { readonly ipProtocol: "tcp" | "udp" }
    | { readonly localAddress: string }
    | { readonly localPort: number }
    | { readonly remoteAddress: string }
    | { readonly remotePort: number }
  );

/** The options of `list`. */
export interface SocketListOptions extends CallOptions {
  /** False leaves out `tcp`, `congestionControl` and `memory`, which is faster. */
  readonly details?: boolean | undefined;
  /** Finds who has each socket open, by reading /proc. A relay cannot, and rejects with `UNSUPPORTED`. */
  readonly processes?: boolean | undefined;
}

/** What `destroy` needs of a listed socket. */
export type SocketKey = Readonly<
  Pick<
    IpSocket,
    "family" | "ipProtocol" | "localAddress" | "localPort" | "remoteAddress" | "remotePort" | "link" | "cookie"
  >
>;
