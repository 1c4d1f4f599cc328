// Generated from specs/sock-diag.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** The attributes that replies are to have. */
export type Extensions = "meminfo" | "info" | "vegasinfo" | "cong" | "tos" | "tclass" | "skmeminfo" | "shutdown";

/** The states of TCP, which other sockets borrow. The last two are only asked for, and never reported. */
export type State = "established" | "syn-sent" | "syn-recv" | "fin-wait-1" | "fin-wait-2" | "time-wait" | "close" | "close-wait" | "last-ack" | "listen" | "closing" | "new-syn-recv" | "bound-inactive";

/** The timer that is running. */
export type Timer = "none" | "retransmit" | "keepalive" | "time-wait" | "probe" | "delayed-ack";

/** The attributes that replies about Unix sockets are to have. */
export type UnixShow = "name" | "vfs" | "peer" | "icons" | "rqlen" | "meminfo" | "uid";

/** The type of a Unix socket. */
export type UnixType = "stream" | "dgram" | "seqpacket";

/** How TCP is dealing with congestion. */
export type CaState = "open" | "disorder" | "cwr" | "recovery" | "loss";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What a request about IP sockets may add to its header. */
export interface InetRequest {
  /** Always 2. */
  sdiagFamily: number;
  /** 6 for TCP, or 17 for UDP. */
  sdiagProtocol: number;
  idiagExt: (Extensions | number)[];
  /** With none a dump is empty. */
  idiagStates: (State | number)[];
  id: InetDiagSockid;
  /** A program that each socket of a dump must pass. */
  bytecode?: Uint8Array;
  /** A protocol whose number is above 255. */
  protocol?: number;
  $unknown?: UnknownAttribute[];
}

/** What a request about IP sockets may add to its header. */
export interface InetRequestRequest {
  /** Always 2. */
  readonly sdiagFamily?: number | bigint | undefined;
  /** 6 for TCP, or 17 for UDP. */
  readonly sdiagProtocol?: number | bigint | undefined;
  readonly idiagExt?: readonly (Extensions | number | bigint)[] | Extensions | number | bigint | undefined;
  /** With none a dump is empty. */
  readonly idiagStates?: readonly (State | number | bigint)[] | State | number | bigint | undefined;
  readonly id?: InetDiagSockidRequest | Uint8Array | undefined;
  /** A program that each socket of a dump must pass. */
  readonly bytecode?: Uint8Array | undefined;
  /** A protocol whose number is above 255. */
  readonly protocol?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An IP socket. */
export interface InetSocket {
  idiagFamily: number;
  idiagState: State | number;
  idiagTimer: Timer | number;
  idiagRetrans: number;
  id: InetDiagSockid;
  /** The milliseconds that the timer has left. */
  idiagExpires: number;
  /** Unread bytes, or the connections that wait at a listener. */
  idiagRqueue: number;
  /** Unacknowledged bytes, or a listener's backlog. */
  idiagWqueue: number;
  idiagUid: number;
  /** Zero while no file refers to the socket. */
  idiagInode: number;
  /** Other protocols than TCP have other structs here. */
  info?: TcpInfo;
  /** The algorithm of congestion control. */
  cong?: string;
  tos?: number;
  tclass?: number;
  skmeminfo?: SkMeminfo;
  /** 1 once reading has ended, and 2 once writing has. */
  shutdown?: number;
  protocol?: number;
  skv6only?: number;
  /** Only for a reader with CAP_NET_ADMIN. */
  mark?: number;
  classId?: number;
  cgroupId?: bigint;
  sockopt?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** An IP socket. */
export interface InetSocketRequest {
  readonly idiagFamily?: number | bigint | undefined;
  readonly idiagState?: State | number | bigint | undefined;
  readonly idiagTimer?: Timer | number | bigint | undefined;
  readonly idiagRetrans?: number | bigint | undefined;
  readonly id?: InetDiagSockidRequest | Uint8Array | undefined;
  /** The milliseconds that the timer has left. */
  readonly idiagExpires?: number | bigint | undefined;
  /** Unread bytes, or the connections that wait at a listener. */
  readonly idiagRqueue?: number | bigint | undefined;
  /** Unacknowledged bytes, or a listener's backlog. */
  readonly idiagWqueue?: number | bigint | undefined;
  readonly idiagUid?: number | bigint | undefined;
  /** Zero while no file refers to the socket. */
  readonly idiagInode?: number | bigint | undefined;
  /** Other protocols than TCP have other structs here. */
  readonly info?: TcpInfoRequest | Uint8Array | undefined;
  /** The algorithm of congestion control. */
  readonly cong?: string | undefined;
  readonly tos?: number | bigint | undefined;
  readonly tclass?: number | bigint | undefined;
  readonly skmeminfo?: SkMeminfoRequest | Uint8Array | undefined;
  /** 1 once reading has ended, and 2 once writing has. */
  readonly shutdown?: number | bigint | undefined;
  readonly protocol?: number | bigint | undefined;
  readonly skv6only?: number | bigint | undefined;
  /** Only for a reader with CAP_NET_ADMIN. */
  readonly mark?: number | bigint | undefined;
  readonly classId?: number | bigint | undefined;
  readonly cgroupId?: number | bigint | undefined;
  readonly sockopt?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What a request about IP sockets may add to its header. */
export interface InetRequest2 {
  /** Always 10. */
  sdiagFamily: number;
  /** 6 for TCP, or 17 for UDP. */
  sdiagProtocol: number;
  idiagExt: (Extensions | number)[];
  /** With none a dump is empty. */
  idiagStates: (State | number)[];
  id: Inet6DiagSockid;
  /** A program that each socket of a dump must pass. */
  bytecode?: Uint8Array;
  /** A protocol whose number is above 255. */
  protocol?: number;
  $unknown?: UnknownAttribute[];
}

/** What a request about IP sockets may add to its header. */
export interface InetRequest2Request {
  /** Always 10. */
  readonly sdiagFamily?: number | bigint | undefined;
  /** 6 for TCP, or 17 for UDP. */
  readonly sdiagProtocol?: number | bigint | undefined;
  readonly idiagExt?: readonly (Extensions | number | bigint)[] | Extensions | number | bigint | undefined;
  /** With none a dump is empty. */
  readonly idiagStates?: readonly (State | number | bigint)[] | State | number | bigint | undefined;
  readonly id?: Inet6DiagSockidRequest | Uint8Array | undefined;
  /** A program that each socket of a dump must pass. */
  readonly bytecode?: Uint8Array | undefined;
  /** A protocol whose number is above 255. */
  readonly protocol?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An IP socket. */
export interface InetSocket2 {
  idiagFamily: number;
  idiagState: State | number;
  idiagTimer: Timer | number;
  idiagRetrans: number;
  id: Inet6DiagSockid;
  /** The milliseconds that the timer has left. */
  idiagExpires: number;
  /** Unread bytes, or the connections that wait at a listener. */
  idiagRqueue: number;
  /** Unacknowledged bytes, or a listener's backlog. */
  idiagWqueue: number;
  idiagUid: number;
  /** Zero while no file refers to the socket. */
  idiagInode: number;
  /** Other protocols than TCP have other structs here. */
  info?: TcpInfo;
  /** The algorithm of congestion control. */
  cong?: string;
  tos?: number;
  tclass?: number;
  skmeminfo?: SkMeminfo;
  /** 1 once reading has ended, and 2 once writing has. */
  shutdown?: number;
  protocol?: number;
  skv6only?: number;
  /** Only for a reader with CAP_NET_ADMIN. */
  mark?: number;
  classId?: number;
  cgroupId?: bigint;
  sockopt?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** An IP socket. */
export interface InetSocket2Request {
  readonly idiagFamily?: number | bigint | undefined;
  readonly idiagState?: State | number | bigint | undefined;
  readonly idiagTimer?: Timer | number | bigint | undefined;
  readonly idiagRetrans?: number | bigint | undefined;
  readonly id?: Inet6DiagSockidRequest | Uint8Array | undefined;
  /** The milliseconds that the timer has left. */
  readonly idiagExpires?: number | bigint | undefined;
  /** Unread bytes, or the connections that wait at a listener. */
  readonly idiagRqueue?: number | bigint | undefined;
  /** Unacknowledged bytes, or a listener's backlog. */
  readonly idiagWqueue?: number | bigint | undefined;
  readonly idiagUid?: number | bigint | undefined;
  /** Zero while no file refers to the socket. */
  readonly idiagInode?: number | bigint | undefined;
  /** Other protocols than TCP have other structs here. */
  readonly info?: TcpInfoRequest | Uint8Array | undefined;
  /** The algorithm of congestion control. */
  readonly cong?: string | undefined;
  readonly tos?: number | bigint | undefined;
  readonly tclass?: number | bigint | undefined;
  readonly skmeminfo?: SkMeminfoRequest | Uint8Array | undefined;
  /** 1 once reading has ended, and 2 once writing has. */
  readonly shutdown?: number | bigint | undefined;
  readonly protocol?: number | bigint | undefined;
  readonly skv6only?: number | bigint | undefined;
  /** Only for a reader with CAP_NET_ADMIN. */
  readonly mark?: number | bigint | undefined;
  readonly classId?: number | bigint | undefined;
  readonly cgroupId?: number | bigint | undefined;
  readonly sockopt?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A request about Unix sockets. */
export interface UnixDiagReq {
  /** Always 1. */
  sdiagFamily: number;
  sdiagProtocol: number;
  udiagStates: (State | number)[];
  udiagIno: number;
  udiagShow: (UnixShow | number)[];
  udiagCookie: bigint;
  $unknown?: UnknownAttribute[];
}

/** A request about Unix sockets. */
export interface UnixDiagReqRequest {
  /** Always 1. */
  readonly sdiagFamily?: number | bigint | undefined;
  readonly sdiagProtocol?: number | bigint | undefined;
  readonly udiagStates?: readonly (State | number | bigint)[] | State | number | bigint | undefined;
  readonly udiagIno?: number | bigint | undefined;
  readonly udiagShow?: readonly (UnixShow | number | bigint)[] | UnixShow | number | bigint | undefined;
  readonly udiagCookie?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A Unix socket. */
export interface UnixSocket {
  udiagFamily: number;
  udiagType: UnixType | number;
  udiagState: State | number;
  udiagIno: number;
  udiagCookie: bigint;
  /** A path and a NUL, or a NUL and an abstract name. */
  name?: Uint8Array;
  vfs?: UnixDiagVfs;
  /** The inode of the other end. */
  peer?: number;
  /** The inodes of the sockets that wait to be accepted. */
  icons?: number[];
  rqlen?: UnixDiagRqlen;
  meminfo?: SkMeminfo;
  shutdown?: number;
  uid?: number;
  $unknown?: UnknownAttribute[];
}

/** A Unix socket. */
export interface UnixSocketRequest {
  readonly udiagFamily?: number | bigint | undefined;
  readonly udiagType?: UnixType | number | bigint | undefined;
  readonly udiagState?: State | number | bigint | undefined;
  readonly udiagIno?: number | bigint | undefined;
  readonly udiagCookie?: number | bigint | undefined;
  /** A path and a NUL, or a NUL and an abstract name. */
  readonly name?: Uint8Array | undefined;
  readonly vfs?: UnixDiagVfsRequest | Uint8Array | undefined;
  /** The inode of the other end. */
  readonly peer?: number | bigint | undefined;
  /** The inodes of the sockets that wait to be accepted. */
  readonly icons?: readonly (number | bigint)[] | Uint8Array | undefined;
  readonly rqlen?: UnixDiagRqlenRequest | Uint8Array | undefined;
  readonly meminfo?: SkMeminfoRequest | Uint8Array | undefined;
  readonly shutdown?: number | bigint | undefined;
  readonly uid?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What tells an IPv4 socket from others. */
export interface InetDiagSockid {
  /** The local port. */
  idiagSport?: number;
  /** The remote port. */
  idiagDport?: number;
  /** The local address. */
  idiagSrc?: string;
  /** The remote address. */
  idiagDst?: string;
  /** The link that the socket is bound to. */
  idiagIf?: number;
  /** A number that no other socket gets. In a request, all ones fit any socket. */
  idiagCookie?: bigint;
  $extra?: Uint8Array;
}

/** What tells an IPv4 socket from others. */
export interface InetDiagSockidRequest {
  /** The local port. */
  readonly idiagSport?: number | bigint | undefined;
  /** The remote port. */
  readonly idiagDport?: number | bigint | undefined;
  /** The local address. */
  readonly idiagSrc?: string | Uint8Array | undefined;
  /** The remote address. */
  readonly idiagDst?: string | Uint8Array | undefined;
  /** The link that the socket is bound to. */
  readonly idiagIf?: number | bigint | undefined;
  /** A number that no other socket gets. In a request, all ones fit any socket. */
  readonly idiagCookie?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The state of a TCP connection. It grows with the kernel. Times are in microseconds, and rates in bytes a second. */
export interface TcpInfo {
  tcpiState?: State | number;
  tcpiCaState?: CaState | number;
  tcpiRetransmits?: number;
  tcpiProbes?: number;
  tcpiBackoff?: number;
  tcpiOptions?: number;
  /** The peer's scale in the low four bits, and ours above. */
  tcpiWscale?: number;
  /** Bit 0 says that the program limited the delivery rate. */
  tcpiFlags?: number;
  tcpiRto?: number;
  tcpiAto?: number;
  tcpiSndMss?: number;
  tcpiRcvMss?: number;
  tcpiUnacked?: number;
  tcpiSacked?: number;
  tcpiLost?: number;
  tcpiRetrans?: number;
  tcpiFackets?: number;
  /** In milliseconds. */
  tcpiLastDataSent?: number;
  /** In milliseconds. */
  tcpiLastAckSent?: number;
  /** In milliseconds. */
  tcpiLastDataRecv?: number;
  /** In milliseconds. */
  tcpiLastAckRecv?: number;
  tcpiPmtu?: number;
  tcpiRcvSsthresh?: number;
  tcpiRtt?: number;
  tcpiRttvar?: number;
  tcpiSndSsthresh?: number;
  tcpiSndCwnd?: number;
  tcpiAdvmss?: number;
  tcpiReordering?: number;
  tcpiRcvRtt?: number;
  tcpiRcvSpace?: number;
  tcpiTotalRetrans?: number;
  tcpiPacingRate?: bigint;
  tcpiMaxPacingRate?: bigint;
  tcpiBytesAcked?: bigint;
  tcpiBytesReceived?: bigint;
  tcpiSegsOut?: number;
  tcpiSegsIn?: number;
  tcpiNotsentBytes?: number;
  tcpiMinRtt?: number;
  tcpiDataSegsIn?: number;
  tcpiDataSegsOut?: number;
  tcpiDeliveryRate?: bigint;
  tcpiBusyTime?: bigint;
  tcpiRwndLimited?: bigint;
  tcpiSndbufLimited?: bigint;
  tcpiDelivered?: number;
  tcpiDeliveredCe?: number;
  tcpiBytesSent?: bigint;
  tcpiBytesRetrans?: bigint;
  tcpiDsackDups?: number;
  tcpiReordSeen?: number;
  tcpiRcvOoopack?: number;
  tcpiSndWnd?: number;
  tcpiRcvWnd?: number;
  tcpiRehash?: number;
  tcpiTotalRto?: number;
  tcpiTotalRtoRecoveries?: number;
  /** In milliseconds. */
  tcpiTotalRtoTime?: number;
  $extra?: Uint8Array;
}

/** The state of a TCP connection. It grows with the kernel. Times are in microseconds, and rates in bytes a second. */
export interface TcpInfoRequest {
  readonly tcpiState?: State | number | bigint | undefined;
  readonly tcpiCaState?: CaState | number | bigint | undefined;
  readonly tcpiRetransmits?: number | bigint | undefined;
  readonly tcpiProbes?: number | bigint | undefined;
  readonly tcpiBackoff?: number | bigint | undefined;
  readonly tcpiOptions?: number | bigint | undefined;
  /** The peer's scale in the low four bits, and ours above. */
  readonly tcpiWscale?: number | bigint | undefined;
  /** Bit 0 says that the program limited the delivery rate. */
  readonly tcpiFlags?: number | bigint | undefined;
  readonly tcpiRto?: number | bigint | undefined;
  readonly tcpiAto?: number | bigint | undefined;
  readonly tcpiSndMss?: number | bigint | undefined;
  readonly tcpiRcvMss?: number | bigint | undefined;
  readonly tcpiUnacked?: number | bigint | undefined;
  readonly tcpiSacked?: number | bigint | undefined;
  readonly tcpiLost?: number | bigint | undefined;
  readonly tcpiRetrans?: number | bigint | undefined;
  readonly tcpiFackets?: number | bigint | undefined;
  /** In milliseconds. */
  readonly tcpiLastDataSent?: number | bigint | undefined;
  /** In milliseconds. */
  readonly tcpiLastAckSent?: number | bigint | undefined;
  /** In milliseconds. */
  readonly tcpiLastDataRecv?: number | bigint | undefined;
  /** In milliseconds. */
  readonly tcpiLastAckRecv?: number | bigint | undefined;
  readonly tcpiPmtu?: number | bigint | undefined;
  readonly tcpiRcvSsthresh?: number | bigint | undefined;
  readonly tcpiRtt?: number | bigint | undefined;
  readonly tcpiRttvar?: number | bigint | undefined;
  readonly tcpiSndSsthresh?: number | bigint | undefined;
  readonly tcpiSndCwnd?: number | bigint | undefined;
  readonly tcpiAdvmss?: number | bigint | undefined;
  readonly tcpiReordering?: number | bigint | undefined;
  readonly tcpiRcvRtt?: number | bigint | undefined;
  readonly tcpiRcvSpace?: number | bigint | undefined;
  readonly tcpiTotalRetrans?: number | bigint | undefined;
  readonly tcpiPacingRate?: number | bigint | undefined;
  readonly tcpiMaxPacingRate?: number | bigint | undefined;
  readonly tcpiBytesAcked?: number | bigint | undefined;
  readonly tcpiBytesReceived?: number | bigint | undefined;
  readonly tcpiSegsOut?: number | bigint | undefined;
  readonly tcpiSegsIn?: number | bigint | undefined;
  readonly tcpiNotsentBytes?: number | bigint | undefined;
  readonly tcpiMinRtt?: number | bigint | undefined;
  readonly tcpiDataSegsIn?: number | bigint | undefined;
  readonly tcpiDataSegsOut?: number | bigint | undefined;
  readonly tcpiDeliveryRate?: number | bigint | undefined;
  readonly tcpiBusyTime?: number | bigint | undefined;
  readonly tcpiRwndLimited?: number | bigint | undefined;
  readonly tcpiSndbufLimited?: number | bigint | undefined;
  readonly tcpiDelivered?: number | bigint | undefined;
  readonly tcpiDeliveredCe?: number | bigint | undefined;
  readonly tcpiBytesSent?: number | bigint | undefined;
  readonly tcpiBytesRetrans?: number | bigint | undefined;
  readonly tcpiDsackDups?: number | bigint | undefined;
  readonly tcpiReordSeen?: number | bigint | undefined;
  readonly tcpiRcvOoopack?: number | bigint | undefined;
  readonly tcpiSndWnd?: number | bigint | undefined;
  readonly tcpiRcvWnd?: number | bigint | undefined;
  readonly tcpiRehash?: number | bigint | undefined;
  readonly tcpiTotalRto?: number | bigint | undefined;
  readonly tcpiTotalRtoRecoveries?: number | bigint | undefined;
  /** In milliseconds. */
  readonly tcpiTotalRtoTime?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A socket's memory in bytes, and the packets that it dropped. */
export interface SkMeminfo {
  rmemAlloc?: number;
  rcvbuf?: number;
  wmemAlloc?: number;
  sndbuf?: number;
  fwdAlloc?: number;
  wmemQueued?: number;
  optmem?: number;
  backlog?: number;
  drops?: number;
  $extra?: Uint8Array;
}

/** A socket's memory in bytes, and the packets that it dropped. */
export interface SkMeminfoRequest {
  readonly rmemAlloc?: number | bigint | undefined;
  readonly rcvbuf?: number | bigint | undefined;
  readonly wmemAlloc?: number | bigint | undefined;
  readonly sndbuf?: number | bigint | undefined;
  readonly fwdAlloc?: number | bigint | undefined;
  readonly wmemQueued?: number | bigint | undefined;
  readonly optmem?: number | bigint | undefined;
  readonly backlog?: number | bigint | undefined;
  readonly drops?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** What tells an IPv6 socket from others. */
export interface Inet6DiagSockid {
  /** The local port. */
  idiagSport?: number;
  /** The remote port. */
  idiagDport?: number;
  /** The local address. */
  idiagSrc?: string;
  /** The remote address. */
  idiagDst?: string;
  /** The link that the socket is bound to. */
  idiagIf?: number;
  /** A number that no other socket gets. In a request, all ones fit any socket. */
  idiagCookie?: bigint;
  $extra?: Uint8Array;
}

/** What tells an IPv6 socket from others. */
export interface Inet6DiagSockidRequest {
  /** The local port. */
  readonly idiagSport?: number | bigint | undefined;
  /** The remote port. */
  readonly idiagDport?: number | bigint | undefined;
  /** The local address. */
  readonly idiagSrc?: string | Uint8Array | undefined;
  /** The remote address. */
  readonly idiagDst?: string | Uint8Array | undefined;
  /** The link that the socket is bound to. */
  readonly idiagIf?: number | bigint | undefined;
  /** A number that no other socket gets. In a request, all ones fit any socket. */
  readonly idiagCookie?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The file that a Unix socket is bound to. */
export interface UnixDiagVfs {
  udiagVfsIno?: number;
  udiagVfsDev?: number;
  $extra?: Uint8Array;
}

/** The file that a Unix socket is bound to. */
export interface UnixDiagVfsRequest {
  readonly udiagVfsIno?: number | bigint | undefined;
  readonly udiagVfsDev?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A Unix socket's queues. A listener has its waiting connections and its backlog here. */
export interface UnixDiagRqlen {
  udiagRqueue?: number;
  udiagWqueue?: number;
  $extra?: Uint8Array;
}

/** A Unix socket's queues. A listener has its waiting connections and its backlog here. */
export interface UnixDiagRqlenRequest {
  readonly udiagRqueue?: number | bigint | undefined;
  readonly udiagWqueue?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export type InetSocketColumns = {
  idiagFamily: Uint8Array;
  idiagState: Uint8Array;
  idiagTimer: Uint8Array;
  idiagRetrans: Uint8Array;
  idiagExpires: Uint32Array;
  idiagRqueue: Uint32Array;
  idiagWqueue: Uint32Array;
  idiagUid: Uint32Array;
  idiagInode: Uint32Array;
  tos: Uint8Array;
  tclass: Uint8Array;
  shutdown: Uint8Array;
  protocol: Uint8Array;
  skv6only: Uint8Array;
  mark: Uint32Array;
  classId: Uint32Array;
  cgroupId: BigUint64Array;
};

export type InetSocket2Columns = {
  idiagFamily: Uint8Array;
  idiagState: Uint8Array;
  idiagTimer: Uint8Array;
  idiagRetrans: Uint8Array;
  idiagExpires: Uint32Array;
  idiagRqueue: Uint32Array;
  idiagWqueue: Uint32Array;
  idiagUid: Uint32Array;
  idiagInode: Uint32Array;
  tos: Uint8Array;
  tclass: Uint8Array;
  shutdown: Uint8Array;
  protocol: Uint8Array;
  skv6only: Uint8Array;
  mark: Uint32Array;
  classId: Uint32Array;
  cgroupId: BigUint64Array;
};

export type UnixSocketColumns = {
  udiagFamily: Uint8Array;
  udiagType: Uint8Array;
  udiagState: Uint8Array;
  udiagIno: Uint32Array;
  udiagCookie: BigUint64Array;
  peer: Uint32Array;
  shutdown: Uint8Array;
  uid: Uint32Array;
};

export type Types = {
  do: {
    /** Reads one IPv4 socket, or lists those of one protocol. To read a UDP socket, swap its two ends. */
    "get-inet": { request: InetRequestRequest; reply: InetSocket };
    /** Aborts the IPv4 socket that a packet between these ends would reach, if it has the cookie. */
    "destroy-inet": { request: InetRequestRequest; reply: InetRequest | undefined };
    /** Reads one IPv6 socket, or lists those of one protocol. To read a UDP socket, swap its two ends. */
    "get-inet6": { request: InetRequest2Request; reply: InetSocket2 };
    /** Aborts the IPv6 socket that a packet between these ends would reach, if it has the cookie. */
    "destroy-inet6": { request: InetRequest2Request; reply: InetRequest2 | undefined };
    /** Reads one Unix socket by its inode, or lists them. */
    "get-unix": { request: UnixDiagReqRequest; reply: UnixSocket };
  };
  dump: {
    /** Reads one IPv4 socket, or lists those of one protocol. To read a UDP socket, swap its two ends. */
    "get-inet": { request: InetRequestRequest; reply: InetSocket; columns: InetSocketColumns };
    /** Reads one IPv6 socket, or lists those of one protocol. To read a UDP socket, swap its two ends. */
    "get-inet6": { request: InetRequest2Request; reply: InetSocket2; columns: InetSocket2Columns };
    /** Reads one Unix socket by its inode, or lists them. */
    "get-unix": { request: UnixDiagReqRequest; reply: UnixSocket; columns: UnixSocketColumns };
  };
  event:
    | { name: "get-inet-reply"; message: InetSocket }
    | { name: "destroy-inet"; message: InetRequest };
  group: never;
};

/** The sockets of a namespace. One message type serves every address family, each with a layout of its own. */
const spec: Spec<Types> = {
  name: "sock-diag",
  tables: "TkxXVAEAAABoJgAADoePa1AAAAAEAAABKA0AAAgAAADIDQAAAAAAAMgNAAANAAAAAA8AAKMAAABgIwAABwAAAJgjAAAqAAAAOCYAAAEAAAAJAHNvY2stZGlhZwgAZ2V0LWluZXQAAA4AZ2V0LWluZXQtcmVwbHkMAGRlc3Ryb3ktaW5ldAkAZ2V0LWluZXQ2DwBnZXQtaW5ldDYtcmVwbHkNAGRlc3Ryb3ktaW5ldDYIAGdldC11bml4DgBnZXQtdW5peC1yZXBseQwAc2RpYWctZmFtaWx5CwBzZGlhZ0ZhbWlseQ4Ac2RpYWctcHJvdG9jb2wNAHNkaWFnUHJvdG9jb2wJAGlkaWFnLWV4dAgAaWRpYWdFeHQHAG1lbWluZm8EAGluZm8JAHZlZ2FzaW5mbwQAY29uZwMAdG9zBgB0Y2xhc3MJAHNrbWVtaW5mbwgAc2h1dGRvd24MAGlkaWFnLXN0YXRlcwsAaWRpYWdTdGF0ZXMLAGVzdGFibGlzaGVkCABzeW4tc2VudAgAc3luLXJlY3YKAGZpbi13YWl0LTEKAGZpbi13YWl0LTIJAHRpbWUtd2FpdAUAY2xvc2UKAGNsb3NlLXdhaXQIAGxhc3QtYWNrBgBsaXN0ZW4HAGNsb3NpbmcMAG5ldy1zeW4tcmVjdg4AYm91bmQtaW5hY3RpdmUCAGlkCABieXRlY29kZQgAcHJvdG9jb2wMAGlkaWFnLWZhbWlseQsAaWRpYWdGYW1pbHkLAGlkaWFnLXN0YXRlCgBpZGlhZ1N0YXRlCwBpZGlhZy10aW1lcgoAaWRpYWdUaW1lcgQAbm9uZQoAcmV0cmFuc21pdAkAa2VlcGFsaXZlBQBwcm9iZQsAZGVsYXllZC1hY2sNAGlkaWFnLXJldHJhbnMMAGlkaWFnUmV0cmFucw0AaWRpYWctZXhwaXJlcwwAaWRpYWdFeHBpcmVzDABpZGlhZy1ycXVldWULAGlkaWFnUnF1ZXVlDABpZGlhZy13cXVldWULAGlkaWFnV3F1ZXVlCQBpZGlhZy11aWQIAGlkaWFnVWlkCwBpZGlhZy1pbm9kZQoAaWRpYWdJbm9kZQgAc2t2Nm9ubHkDAHBhZAQAbWFyawgAY2xhc3MtaWQHAGNsYXNzSWQJAGNncm91cC1pZAgAY2dyb3VwSWQHAHNvY2tvcHQMAHVkaWFnLXN0YXRlcwsAdWRpYWdTdGF0ZXMJAHVkaWFnLWlubwgAdWRpYWdJbm8KAHVkaWFnLXNob3cJAHVkaWFnU2hvdwQAbmFtZQMAdmZzBABwZWVyBQBpY29ucwUAcnFsZW4DAHVpZAwAdWRpYWctY29va2llCwB1ZGlhZ0Nvb2tpZQwAdWRpYWctZmFtaWx5CwB1ZGlhZ0ZhbWlseQoAdWRpYWctdHlwZQkAdWRpYWdUeXBlBgBzdHJlYW0FAGRncmFtCQBzZXFwYWNrZXQLAHVkaWFnLXN0YXRlCgB1ZGlhZ1N0YXRlCwBpZGlhZy1zcG9ydAoAaWRpYWdTcG9ydAsAaWRpYWctZHBvcnQKAGlkaWFnRHBvcnQJAGlkaWFnLXNyYwgAaWRpYWdTcmMJAGlkaWFnLWRzdAgAaWRpYWdEc3QIAGlkaWFnLWlmBwBpZGlhZ0lmDABpZGlhZy1jb29raWULAGlkaWFnQ29va2llCgB0Y3BpLXN0YXRlCQB0Y3BpU3RhdGUNAHRjcGktY2Etc3RhdGULAHRjcGlDYVN0YXRlBABvcGVuCABkaXNvcmRlcgMAY3dyCAByZWNvdmVyeQQAbG9zcxAAdGNwaS1yZXRyYW5zbWl0cw8AdGNwaVJldHJhbnNtaXRzCwB0Y3BpLXByb2JlcwoAdGNwaVByb2JlcwwAdGNwaS1iYWNrb2ZmCwB0Y3BpQmFja29mZgwAdGNwaS1vcHRpb25zCwB0Y3BpT3B0aW9ucwsAdGNwaS13c2NhbGUKAHRjcGlXc2NhbGUKAHRjcGktZmxhZ3MJAHRjcGlGbGFncwgAdGNwaS1ydG8HAHRjcGlSdG8IAHRjcGktYXRvBwB0Y3BpQXRvDAB0Y3BpLXNuZC1tc3MKAHRjcGlTbmRNc3MMAHRjcGktcmN2LW1zcwoAdGNwaVJjdk1zcwwAdGNwaS11bmFja2VkCwB0Y3BpVW5hY2tlZAsAdGNwaS1zYWNrZWQKAHRjcGlTYWNrZWQJAHRjcGktbG9zdAgAdGNwaUxvc3QMAHRjcGktcmV0cmFucwsAdGNwaVJldHJhbnMMAHRjcGktZmFja2V0cwsAdGNwaUZhY2tldHMTAHRjcGktbGFzdC1kYXRhLXNlbnQQAHRjcGlMYXN0RGF0YVNlbnQSAHRjcGktbGFzdC1hY2stc2VudA8AdGNwaUxhc3RBY2tTZW50EwB0Y3BpLWxhc3QtZGF0YS1yZWN2EAB0Y3BpTGFzdERhdGFSZWN2EgB0Y3BpLWxhc3QtYWNrLXJlY3YPAHRjcGlMYXN0QWNrUmVjdgkAdGNwaS1wbXR1CAB0Y3BpUG10dREAdGNwaS1yY3Ytc3N0aHJlc2gPAHRjcGlSY3ZTc3RocmVzaAgAdGNwaS1ydHQHAHRjcGlSdHQLAHRjcGktcnR0dmFyCgB0Y3BpUnR0dmFyEQB0Y3BpLXNuZC1zc3RocmVzaA8AdGNwaVNuZFNzdGhyZXNoDQB0Y3BpLXNuZC1jd25kCwB0Y3BpU25kQ3duZAsAdGNwaS1hZHZtc3MKAHRjcGlBZHZtc3MPAHRjcGktcmVvcmRlcmluZw4AdGNwaVJlb3JkZXJpbmcMAHRjcGktcmN2LXJ0dAoAdGNwaVJjdlJ0dA4AdGNwaS1yY3Ytc3BhY2UMAHRjcGlSY3ZTcGFjZRIAdGNwaS10b3RhbC1yZXRyYW5zEAB0Y3BpVG90YWxSZXRyYW5zEAB0Y3BpLXBhY2luZy1yYXRlDgB0Y3BpUGFjaW5nUmF0ZRQAdGNwaS1tYXgtcGFjaW5nLXJhdGURAHRjcGlNYXhQYWNpbmdSYXRlEAB0Y3BpLWJ5dGVzLWFja2VkDgB0Y3BpQnl0ZXNBY2tlZBMAdGNwaS1ieXRlcy1yZWNlaXZlZBEAdGNwaUJ5dGVzUmVjZWl2ZWQNAHRjcGktc2Vncy1vdXQLAHRjcGlTZWdzT3V0DAB0Y3BpLXNlZ3MtaW4KAHRjcGlTZWdzSW4SAHRjcGktbm90c2VudC1ieXRlcxAAdGNwaU5vdHNlbnRCeXRlcwwAdGNwaS1taW4tcnR0CgB0Y3BpTWluUnR0EQB0Y3BpLWRhdGEtc2Vncy1pbg4AdGNwaURhdGFTZWdzSW4SAHRjcGktZGF0YS1zZWdzLW91dA8AdGNwaURhdGFTZWdzT3V0EgB0Y3BpLWRlbGl2ZXJ5LXJhdGUQAHRjcGlEZWxpdmVyeVJhdGUOAHRjcGktYnVzeS10aW1lDAB0Y3BpQnVzeVRpbWURAHRjcGktcnduZC1saW1pdGVkDwB0Y3BpUnduZExpbWl0ZWQTAHRjcGktc25kYnVmLWxpbWl0ZWQRAHRjcGlTbmRidWZMaW1pdGVkDgB0Y3BpLWRlbGl2ZXJlZA0AdGNwaURlbGl2ZXJlZBEAdGNwaS1kZWxpdmVyZWQtY2UPAHRjcGlEZWxpdmVyZWRDZQ8AdGNwaS1ieXRlcy1zZW50DQB0Y3BpQnl0ZXNTZW50EgB0Y3BpLWJ5dGVzLXJldHJhbnMQAHRjcGlCeXRlc1JldHJhbnMPAHRjcGktZHNhY2stZHVwcw0AdGNwaURzYWNrRHVwcw8AdGNwaS1yZW9yZC1zZWVuDQB0Y3BpUmVvcmRTZWVuEAB0Y3BpLXJjdi1vb29wYWNrDgB0Y3BpUmN2T29vcGFjawwAdGNwaS1zbmQtd25kCgB0Y3BpU25kV25kDAB0Y3BpLXJjdi13bmQKAHRjcGlSY3ZXbmQLAHRjcGktcmVoYXNoCgB0Y3BpUmVoYXNoDgB0Y3BpLXRvdGFsLXJ0bwwAdGNwaVRvdGFsUnRvGQB0Y3BpLXRvdGFsLXJ0by1yZWNvdmVyaWVzFgB0Y3BpVG90YWxSdG9SZWNvdmVyaWVzEwB0Y3BpLXRvdGFsLXJ0by10aW1lEAB0Y3BpVG90YWxSdG9UaW1lCgBybWVtLWFsbG9jCQBybWVtQWxsb2MGAHJjdmJ1ZgoAd21lbS1hbGxvYwkAd21lbUFsbG9jBgBzbmRidWYJAGZ3ZC1hbGxvYwgAZndkQWxsb2MLAHdtZW0tcXVldWVkCgB3bWVtUXVldWVkBgBvcHRtZW0HAGJhY2tsb2cFAGRyb3BzDQB1ZGlhZy12ZnMtaW5vCwB1ZGlhZ1Zmc0lubw0AdWRpYWctdmZzLWRldgsAdWRpYWdWZnNEZXYMAHVkaWFnLXJxdWV1ZQsAdWRpYWdScXVldWUMAHVkaWFnLXdxdWV1ZQsAdWRpYWdXcXVldWUAAAAAAABbAAAAZQAAAAEAFwAUABQAAAAAAGcAAABlAAAAAgAIAAAAAAAUAAAAdwAAAGUAAAABAAkAFQAAABUAAACFAAAAZQAAAAMAFwAUABQAAAAAAJAAAABlAAAABAAAAAAAAAAAAAAAoQAAAGUAAAADAAEAFQAAAAAAAACwAAAAZQAAAAUAFwAUABQAAAAAALoAAABlAAAABgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAwAAAAAAAAAAAAAAAAAFAAcAOAABAAAA7wMAAAAAAAAHAAAAAAAKABcASAABAAAAAwAAAAAAAAAeAAAAAAAFAAcAOAABAAAA7wMAAAAAAAAlAAAAAAAKABcASAABAAAAKwAAAAAAAAA8AAAAAAAGAAYAGAABAAAAHwAAAAAAAABCAAAAAAAFAA0AEAABAAAAMAAAAAAAAABPAAAAAAAGAAYAMAAAAAAA/////////wdVAAAAAAA7ADsA+AAAAAAA/wEAAAAAAACQAAAAAAAJAAkAJAAAAAAAMAAAAAAAAACZAAAAAAAGAAYAMAAAAAAAAwAAAAAAAACfAAAAAAACAAIACAAAAAAAAwAAAAAAAAChAAAAAAACAAIACAAAAAAAygAAANgAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQDlAAAA9QAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAAQBAAAPAQAAAAAAAAIAAQABAAAAAAAAAAQAAAAAAQAAWwEAAGkBAAAAAAAABAAEAAIAAAAAAAAABAAAAAAEAAAGAgAABgIAAAAAAAAIADAABwAAAAAAAAAAAAUAAAAAAAoCAAAKAgAAAAAAAAEAAAAAAAAAAAAAAAAABAAAAAAAFAIAABQCAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAAeAgAALAIAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADkCAABGAgAAAAAAAAEAAQACAAAAAAAAAAAAAAAAAQEAUgIAAF8CAAAAAAAAAgABAAMAAAAAAAAAAAAAAAABAQCcAgAAqwIAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAAYCAAAGAgAAAAAAAAQAMAAHAAAAAAAAAAAABQAAAAAAuQIAAMgCAAAAAAAANAAEAAAAAAAAAAAAAAAAAAAEBADWAgAA5AIAAAAAAAA4AAQAAAAAAAAAAAAAAAAAAAQEAPECAAD/AgAAAAAAADwABAAAAAAAAAAAAAAAAAAABAQADAMAABcDAAAAAAAAQAAEAAAAAAAAAAAAAAAAAAAEBAAhAwAALgMAAAAAAABEAAQAAAAAAAAAAAAAAAAAAAQEACIBAAAiAQAAAAAAAAIAAAAIAAAAAAAAAAAABQAAAAAAMwEAADMBAAAAAAAABAAAAAAAAAAAAAAAAAADAAAAAAA5AQAAOQEAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBAD4BAAA+AQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEARgEAAEYBAAAAAAAABwAAAAkAAAAAAAAAAAAFAAAAAABRAQAAUQEAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBABQCAAAUAgAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAOgMAADoDAAAAAAAACwAAAAAAAAAAAAAAAAAAAAABAQBEAwAARAMAAAAAAAAOAAAAAAAAAAAAAAAgAAQAAAAAAEkDAABJAwAAAAAAAA8AAAAAAAAAAAAAAAAAAAAABAQATwMAAFkDAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAAEBABiAwAAbQMAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAgIAHcDAAB3AwAAAAAAABYAAAAAAAAAAAAAAAAABAAAAAAAygAAANgAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQDlAAAA9QAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAAQBAAAPAQAAAAAAAAIAAQABAAAAAAAAAAQAAAAAAQAAWwEAAGkBAAAAAAAABAAEAAIAAAAAAAAABAAAAAAEAAAGAgAABgIAAAAAAAAIADAACgAAAAAAAAAAAAUAAAAAAAoCAAAKAgAAAAAAAAEAAAAAAAAAAAAAAAAABAAAAAAAFAIAABQCAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBAAeAgAALAIAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADkCAABGAgAAAAAAAAEAAQACAAAAAAAAAAAAAAAAAQEAUgIAAF8CAAAAAAAAAgABAAMAAAAAAAAAAAAAAAABAQCcAgAAqwIAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAAYCAAAGAgAAAAAAAAQAMAAKAAAAAAAAAAAABQAAAAAAuQIAAMgCAAAAAAAANAAEAAAAAAAAAAAAAAAAAAAEBADWAgAA5AIAAAAAAAA4AAQAAAAAAAAAAAAAAAAAAAQEAPECAAD/AgAAAAAAADwABAAAAAAAAAAAAAAAAAAABAQADAMAABcDAAAAAAAAQAAEAAAAAAAAAAAAAAAAAAAEBAAhAwAALgMAAAAAAABEAAQAAAAAAAAAAAAAAAAAAAQEACIBAAAiAQAAAAAAAAIAAAAIAAAAAAAAAAAABQAAAAAAMwEAADMBAAAAAAAABAAAAAAAAAAAAAAAAAADAAAAAAA5AQAAOQEAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBAD4BAAA+AQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEARgEAAEYBAAAAAAAABwAAAAkAAAAAAAAAAAAFAAAAAABRAQAAUQEAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAEBABQCAAAUAgAAAAAAAAoAAAAAAAAAAAAAAAAAAAAAAQEAOgMAADoDAAAAAAAACwAAAAAAAAAAAAAAAAAAAAABAQBEAwAARAMAAAAAAAAOAAAAAAAAAAAAAAAgAAQAAAAAAEkDAABJAwAAAAAAAA8AAAAAAAAAAAAAAAAAAAAABAQATwMAAFkDAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAAEBABiAwAAbQMAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAgIAHcDAAB3AwAAAAAAABYAAAAAAAAAAAAAAAAABAAAAAAAygAAANgAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQDlAAAA9QAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAIADAACOAwAAAAAAAAQABAACAAAAAAAAAAQAAAAABAAAmwMAAKYDAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBACwAwAAvAMAAAAAAAAMAAQABAAAAAAAAAAEAAAAAAQAAOsDAAD5AwAAAAAAABAACAAAAAAAAAAAAAAAAAAACAgABgQAABQEAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQAhBAAALQQAAAAAAAABAAEABQAAAAAAAAAAAAAAAAEBAFIEAABfBAAAAAAAAAIAAQACAAAAAAAAAAAAAAAAAQEAmwMAAKYDAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBADrAwAA+QMAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIAMcDAADHAwAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAzQMAAM0DAAAAAAAAAQAAAAsAAAAAAAAAAAAFAAAAAADSAwAA0gMAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEANgDAADYAwAAAAAAAAMAAAAAAAAAAAAAAAAAAAIABAAA3wMAAN8DAAAAAAAABAAAAAwAAAAAAAAAAAAFAAAAAAAZAQAAGQEAAAAAAAAFAAAACQAAAAAAAAAAAAUAAAAAAFEBAABRAQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAAAQEA5gMAAOYDAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBABrBAAAeAQAAAAAAAAAAAIAAAAAAAAAAAACAAAAAAIAAIQEAACRBAAAAAAAAAIAAgAAAAAAAAAAAAIAAAAAAgAAnQQAAKgEAAAAAAAABAAEAAAAAAAAAAAAAAAEAAMAAACyBAAAvQQAAAAAAAAUAAQAAAAAAAAAAAAAAAQAAwAAAMcEAADRBAAAAAAAACQABAAAAAAAAAAAAAAAAAAABAQA2gQAAOgEAAAAAAAAKAAIAAAAAAAAAAAAAAAAAAAICAD1BAAAAQUAAAAAAAAAAAEAAgAAAAAAAAAAAAAAAAEBAAwFAAAbBQAAAAAAAAEAAQAGAAAAAAAAAAAAAAAAAQEATQUAAF8FAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQBwBQAAfQUAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAIkFAACXBQAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEApAUAALIFAAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQC/BQAAzAUAAAAAAAAGAAEAAAAAAAAAAAAAAAAAAAEBANgFAADkBQAAAAAAAAcAAQAAAAAAAAAAAAAAAAAAAQEA7wUAAPkFAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAACBgAADAYAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEABUGAAAjBgAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQALwYAAD0GAAAAAAAAFAAEAAAAAAAAAAAAAAAAAAAEBABJBgAAVwYAAAAAAAAYAAQAAAAAAAAAAAAAAAAAAAQEAGQGAABxBgAAAAAAABwABAAAAAAAAAAAAAAAAAAABAQAfQYAAIgGAAAAAAAAIAAEAAAAAAAAAAAAAAAAAAAEBACSBgAAoAYAAAAAAAAkAAQAAAAAAAAAAAAAAAAAAAQEAK0GAAC7BgAAAAAAACgABAAAAAAAAAAAAAAAAAAABAQAyAYAAN0GAAAAAAAALAAEAAAAAAAAAAAAAAAAAAAEBADvBgAAAwcAAAAAAAAwAAQAAAAAAAAAAAAAAAAAAAQEABQHAAApBwAAAAAAADQABAAAAAAAAAAAAAAAAAAABAQAOwcAAE8HAAAAAAAAOAAEAAAAAAAAAAAAAAAAAAAEBABgBwAAawcAAAAAAAA8AAQAAAAAAAAAAAAAAAAAAAQEAHUHAACIBwAAAAAAAEAABAAAAAAAAAAAAAAAAAAABAQAmQcAAKMHAAAAAAAARAAEAAAAAAAAAAAAAAAAAAAEBACsBwAAuQcAAAAAAABIAAQAAAAAAAAAAAAAAAAAAAQEAMUHAADYBwAAAAAAAEwABAAAAAAAAAAAAAAAAAAABAQA6QcAAPgHAAAAAAAAUAAEAAAAAAAAAAAAAAAAAAAEBAAFCAAAEggAAAAAAABUAAQAAAAAAAAAAAAAAAAAAAQEAB4IAAAvCAAAAAAAAFgABAAAAAAAAAAAAAAAAAAABAQAPwgAAE0IAAAAAAAAXAAEAAAAAAAAAAAAAAAAAAAEBABZCAAAaQgAAAAAAABgAAQAAAAAAAAAAAAAAAAAAAQEAHcIAACLCAAAAAAAAGQABAAAAAAAAAAAAAAAAAAABAQAnQgAAK8IAAAAAAAAaAAIAAAAAAAAAAAAAAAAAAAICAC/CAAA1QgAAAAAAABwAAgAAAAAAAAAAAAAAAAAAAgIAOgIAAD6CAAAAAAAAHgACAAAAAAAAAAAAAAAAAAACAgACgkAAB8JAAAAAAAAgAAIAAAAAAAAAAAAAAAAAAAICAAyCQAAQQkAAAAAAACIAAQAAAAAAAAAAAAAAAAAAAQEAE4JAABcCQAAAAAAAIwABAAAAAAAAAAAAAAAAAAABAQAaAkAAHwJAAAAAAAAkAAEAAAAAAAAAAAAAAAAAAAEBACOCQAAnAkAAAAAAACUAAQAAAAAAAAAAAAAAAAAAAQEAKgJAAC7CQAAAAAAAJgABAAAAAAAAAAAAAAAAAAABAQAywkAAN8JAAAAAAAAnAAEAAAAAAAAAAAAAAAAAAAEBADwCQAABAoAAAAAAACgAAgAAAAAAAAAAAAAAAAAAAgIABYKAAAmCgAAAAAAAKgACAAAAAAAAAAAAAAAAAAACAgANAoAAEcKAAAAAAAAsAAIAAAAAAAAAAAAAAAAAAAICABYCgAAbQoAAAAAAAC4AAgAAAAAAAAAAAAAAAAAAAgIAIAKAACQCgAAAAAAAMAABAAAAAAAAAAAAAAAAAAABAQAnwoAALIKAAAAAAAAxAAEAAAAAAAAAAAAAAAAAAAEBADDCgAA1AoAAAAAAADIAAgAAAAAAAAAAAAAAAAAAAgIAOMKAAD3CgAAAAAAANAACAAAAAAAAAAAAAAAAAAACAgACQsAABoLAAAAAAAA2AAEAAAAAAAAAAAAAAAAAAAEBAApCwAAOgsAAAAAAADcAAQAAAAAAAAAAAAAAAAAAAQEAEkLAABbCwAAAAAAAOAABAAAAAAAAAAAAAAAAAAABAQAawsAAHkLAAAAAAAA5AAEAAAAAAAAAAAAAAAAAAAEBACFCwAAkwsAAAAAAADoAAQAAAAAAAAAAAAAAAAAAAQEAJ8LAACsCwAAAAAAAOwABAAAAAAAAAAAAAAAAAAABAQAuAsAAMgLAAAAAAAA8AACAAAAAAAAAAAAAAAAAAACAgDWCwAA8QsAAAAAAADyAAIAAAAAAAAAAAAAAAAAAAICAAkMAAAeDAAAAAAAAPQABAAAAAAAAAAAAAAAAAAABAQAMAwAADwMAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABHDAAARwwAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAE8MAABbDAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAZgwAAGYMAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBABuDAAAeQwAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAIMMAACQDAAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQAnAwAAJwMAAAAAAAAGAAEAAAAAAAAAAAAAAAAAAAEBACkDAAApAwAAAAAAAAcAAQAAAAAAAAAAAAAAAAAAAQEAK0MAACtDAAAAAAAACAABAAAAAAAAAAAAAAAAAAABAQAawQAAHgEAAAAAAAAAAACAAAAAAAAAAAAAgAAAAACAACEBAAAkQQAAAAAAAACAAIAAAAAAAAAAAACAAAAAAIAAJ0EAACoBAAAAAAAAAQAEAAAAAAAAAAAAAAABAADAAAAsgQAAL0EAAAAAAAAFAAQAAAAAAAAAAAAAAAEAAMAAADHBAAA0QQAAAAAAAAkAAQAAAAAAAAAAAAAAAAAAAQEANoEAADoBAAAAAAAACgACAAAAAAAAAAAAAAAAAAACAgAtAwAAMMMAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADQDAAA3wwAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAOwMAAD6DAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQABw0AABUNAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAAAAAAAAAAAAAAAAAAIAAAACAAAAA0AAAAVAAAABgAAABsAAAAHAAAAIgAAAAMAAAAlAAAABQAAAAAAAAAAAAAAGQEAAAAAAAABAAAAAAAAACIBAAAAAAAAAgAAAAAAAAAoAQAAAAAAAAMAAAAAAAAAMwEAAAAAAAAEAAAAAAAAADkBAAAAAAAABQAAAAAAAAA+AQAAAAAAAAYAAAAAAAAARgEAAAAAAAAHAAAAAAAAAFEBAAAAAAAAAQAAAAAAAAB2AQAAAAAAAAIAAAAAAAAAgwEAAAAAAAADAAAAAAAAAI0BAAAAAAAABAAAAAAAAACXAQAAAAAAAAUAAAAAAAAAowEAAAAAAAAGAAAAAAAAAK8BAAAAAAAABwAAAAAAAAC6AQAAAAAAAAgAAAAAAAAAwQEAAAAAAAAJAAAAAAAAAM0BAAAAAAAACgAAAAAAAADXAQAAAAAAAAsAAAAAAAAA3wEAAAAAAAAMAAAAAAAAAOgBAAAAAAAADQAAAAAAAAD2AQAAAAAAAAAAAAAAAAAAawIAAAAAAAABAAAAAAAAAHECAAAAAAAAAgAAAAAAAAB9AgAAAAAAAAMAAAAAAAAArwEAAAAAAAAEAAAAAAAAAIgCAAAAAAAABQAAAAAAAACPAgAAAAAAAAAAAAAAAAAAxwMAAAAAAAABAAAAAAAAAM0DAAAAAAAAAgAAAAAAAADSAwAAAAAAAAMAAAAAAAAA2AMAAAAAAAAEAAAAAAAAAN8DAAAAAAAABQAAAAAAAAAZAQAAAAAAAAYAAAAAAAAA5gMAAAAAAAABAAAAAAAAADgEAAAAAAAAAgAAAAAAAABABAAAAAAAAAUAAAAAAAAARwQAAAAAAAAAAAAAAAAAACgFAAAAAAAAAQAAAAAAAAAuBQAAAAAAAAIAAAAAAAAAOAUAAAAAAAADAAAAAAAAAD0FAAAAAAAABAAAAAAAAABHBQAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
