// Linux's error numbers, which are the same on every processor that nlwasm opens sockets on.

import { NetlinkError } from "./errors.ts";
import { escapeControls } from "./wording.ts";

/** The errnos' names in order of their numbers, with a dash for a number that has none. */
const NAMES = ("- EPERM ENOENT ESRCH EINTR EIO ENXIO E2BIG ENOEXEC EBADF ECHILD EAGAIN ENOMEM EACCES EFAULT ENOTBLK " +
  "EBUSY EEXIST EXDEV ENODEV ENOTDIR EISDIR EINVAL ENFILE EMFILE ENOTTY ETXTBSY EFBIG ENOSPC ESPIPE EROFS EMLINK " +
  "EPIPE EDOM ERANGE EDEADLK ENAMETOOLONG ENOLCK ENOSYS ENOTEMPTY ELOOP - ENOMSG EIDRM ECHRNG EL2NSYNC EL3HLT EL3RST " +
  "ELNRNG EUNATCH ENOCSI EL2HLT EBADE EBADR EXFULL ENOANO EBADRQC EBADSLT - EBFONT ENOSTR ENODATA ETIME ENOSR " +
  "ENONET ENOPKG EREMOTE ENOLINK EADV ESRMNT ECOMM EPROTO EMULTIHOP EDOTDOT EBADMSG EOVERFLOW ENOTUNIQ EBADFD EREMCHG " +
  "ELIBACC ELIBBAD ELIBSCN ELIBMAX ELIBEXEC EILSEQ ERESTART ESTRPIPE EUSERS ENOTSOCK EDESTADDRREQ EMSGSIZE " +
  "EPROTOTYPE ENOPROTOOPT EPROTONOSUPPORT ESOCKTNOSUPPORT EOPNOTSUPP EPFNOSUPPORT EAFNOSUPPORT EADDRINUSE " +
  "EADDRNOTAVAIL ENETDOWN ENETUNREACH ENETRESET ECONNABORTED ECONNRESET ENOBUFS EISCONN ENOTCONN ESHUTDOWN " +
  "ETOOMANYREFS ETIMEDOUT ECONNREFUSED EHOSTDOWN EHOSTUNREACH EALREADY EINPROGRESS ESTALE EUCLEAN ENOTNAM ENAVAIL " +
  "EISNAM EREMOTEIO EDQUOT ENOMEDIUM EMEDIUMTYPE ECANCELED ENOKEY EKEYEXPIRED EKEYREVOKED EKEYREJECTED EOWNERDEAD " +
  "ENOTRECOVERABLE ERFKILL EHWPOISON").split(" ");

/** This errno is meant to stay inside the kernel, but drivers let it out. */
const ENOTSUPP = 524;

export const EPERM = 1;
export const ENOENT = 2;
export const EINTR = 4;
export const EAGAIN = 11;
export const EEXIST = 17;
export const ENODEV = 19;
export const EINVAL = 22;
export const EMSGSIZE = 90;
export const EOPNOTSUPP = 95;
export const ENOBUFS = 105;

const MEANINGS: Readonly<Record<string, string>> = {
  EPERM: "not permitted",
  EACCES: "permission denied",
  ENOENT: "not found",
  ESRCH: "not found",
  ENOMEM: "the kernel is out of memory",
  EBUSY: "busy",
  EEXIST: "it exists already",
  ENODEV: "no such device",
  EINVAL: "invalid argument",
  EBADF: "not an open descriptor",
  EMFILE: "the process has too many open descriptors",
  ENOSPC: "no room left",
  ERANGE: "a value is out of range",
  ENOTSOCK: "not a socket",
  EMSGSIZE: "the message is too long",
  EPROTONOSUPPORT: "the protocol is not supported",
  EOPNOTSUPP: "not supported",
  ENOTSUPP: "not supported",
  EAFNOSUPPORT: "the address family is not supported",
  EADDRINUSE: "the address is in use",
  EADDRNOTAVAIL: "no such address",
  ENETDOWN: "the link is down",
  ENETUNREACH: "the network is unreachable",
  EHOSTUNREACH: "the host is unreachable",
  ENOBUFS: "out of buffer space",
  EALREADY: "already in progress",
  EINPROGRESS: "already in progress",
  ERFKILL: "the radio is switched off",
};

/** What to do about a refusal, by the errno's name. */
export type Advice = Readonly<Record<string, string>>;

const ADVICE: Advice = {
  EPERM: "this needs CAP_NET_ADMIN, which root has",
  EPROTONOSUPPORT: "the kernel may lack the module for it",
};

export function errnoName(errno: number): string {
  const name = errno === ENOTSUPP ? "ENOTSUPP" : NAMES[errno];
  return name === undefined || name === "-" ? `E${errno}` : name;
}

export function errnoNamed(name: string): number | undefined {
  return name === "ENOTSUPP" ? ENOTSUPP : name !== "-" && NAMES.includes(name) ? NAMES.indexOf(name) : undefined;
}

interface RefusalDetails {
  readonly errno: number;
  readonly operation: string;
  readonly kernelMessage?: string | undefined;
  readonly attribute?: string | undefined;
  /** The reason for the refusal, shown in place of the errno's usual meaning. */
  readonly explanation?: string | undefined;
  /** Advice for this operation, which takes precedence over the usual advice. */
  readonly advice?: Advice | undefined;
}

/** `attempt` says what was tried, as in "rt-link newlink". */
export function refusal(attempt: string, { advice, explanation, ...details }: RefusalDetails): NetlinkError {
  const code = errnoName(details.errno);
  const reason = explanation?.replace(/\.$/, "") ?? MEANINGS[code] ?? "refused";
  const remedy = advice?.[code] ?? ADVICE[code];
  const place = details.attribute === undefined ? "" : ` at ${details.attribute}`;
  const message = `${attempt}: ${reason} (${code}${place})${remedy ? `; ${remedy}` : ""}`;
  return new NetlinkError(escapeControls(message), { ...details, code });
}
