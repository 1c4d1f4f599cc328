// The fields of TCP's details, and of a socket's memory.

import type { TcpInfo } from "../../../specs/generated/sock-diag.ts";
import { FieldTable } from "../../model/field-table.ts";
import type { Field } from "../../model/field.ts";
import type { SocketMemory, TcpDetails } from "./types.ts";

const NOT_MEASURED = 0xffffffff;
const NO_THRESHOLD = 0x7fffffff;
const NO_PACING = 0xffffffffffffffffn;

function bitsOf(bytes: bigint): number {
  return Number(bytes) * 8;
}

function sendRateOf({ tcpiSndCwnd = 0, tcpiSndMss = 0, tcpiRtt }: TcpInfo): number | undefined {
  return tcpiRtt ? Math.round(tcpiSndCwnd * tcpiSndMss * 8e6 / tcpiRtt) : undefined;
}

/** Until the first round trip the kernel has only a guess of the variance. */
const RTT_VARIANCE: Field = {
  uses: ["tcpiRtt", "tcpiRttvar"],
  read: ({ tcpiRtt, tcpiRttvar }: TcpInfo) => tcpiRtt ? tcpiRttvar : undefined,
};

export const TCP_FIELDS: FieldTable<TcpDetails> = new FieldTable<TcpDetails>(() => ({
  rttUs: { attribute: "tcpiRtt", none: 0 },
  rttVarianceUs: RTT_VARIANCE,
  minRttUs: { attribute: "tcpiMinRtt", none: NOT_MEASURED },
  rtoUs: { attribute: "tcpiRto" },
  mss: { attribute: "tcpiSndMss" },
  pathMtu: { attribute: "tcpiPmtu" },
  congestionState: { attribute: "tcpiCaState" },
  congestionWindow: { attribute: "tcpiSndCwnd" },
  slowStartThreshold: { attribute: "tcpiSndSsthresh", none: NO_THRESHOLD },
  sendWindowBytes: { attribute: "tcpiSndWnd" },
  receiveWindowBytes: { attribute: "tcpiRcvWnd" },
  unacked: { attribute: "tcpiUnacked" },
  lost: { attribute: "tcpiLost" },
  retransmits: { attribute: "tcpiTotalRetrans" },
  backoff: { attribute: "tcpiBackoff" },
  sendRate: { uses: ["tcpiSndCwnd", "tcpiSndMss", "tcpiRtt"], read: sendRateOf },
  pacingRate: { attribute: "tcpiPacingRate", none: NO_PACING, fromWire: bitsOf },
  deliveryRate: { attribute: "tcpiDeliveryRate", none: 0n, fromWire: bitsOf },
  sentBytes: { attribute: "tcpiBytesSent" },
  retransmittedBytes: { attribute: "tcpiBytesRetrans" },
  ackedBytes: { attribute: "tcpiBytesAcked" },
  receivedBytes: { attribute: "tcpiBytesReceived" },
  unsentBytes: { attribute: "tcpiNotsentBytes" },
  sentSegments: { attribute: "tcpiSegsOut" },
  receivedSegments: { attribute: "tcpiSegsIn" },
  lastSentMs: { attribute: "tcpiLastDataSent" },
  lastReceivedMs: { attribute: "tcpiLastDataRecv" },
}));

export const MEMORY_FIELDS: FieldTable<SocketMemory> = new FieldTable<SocketMemory>(() => ({
  receiveBytes: { attribute: "rmemAlloc" },
  receiveBufferBytes: { attribute: "rcvbuf" },
  sendBytes: { attribute: "wmemAlloc" },
  sendBufferBytes: { attribute: "sndbuf" },
  queuedBytes: { attribute: "wmemQueued" },
  reservedBytes: { attribute: "fwdAlloc" },
  optionBytes: { attribute: "optmem" },
  backlogBytes: { attribute: "backlog" },
  drops: { attribute: "drops" },
}));
