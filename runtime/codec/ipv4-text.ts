// IPv4 in its usual spelling, which costs less to read here than by a call into the core. The core judges all other text.

const DOT = 0x2e;
const ZERO = 0x30;

/** The number from `start` to `end`, or -1 unless it is one to five digits with no leading zero. */
export function readDecimal(text: string, start: number, end: number): number {
  if (end <= start || end - start > 5 || (end - start > 1 && text.charCodeAt(start) === ZERO)) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** The bits of the address that `scanIpv4` last accepted. Returned as unsigned, half of all would be allocated. */
let scannedIpv4 = 0;

/** Whether the text before `end` is an IPv4 address. */
export function scanIpv4(text: string, end: number): boolean {
  let address = 0;
  let octet = -1;
  let dots = 0;
  for (let at = 0; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT && octet >= 0) {
      address = address << 8 | octet;
      octet = -1;
      dots++;
    } else if (code < ZERO || code > ZERO + 9 || octet === 0) return false;
    else if ((octet = (octet < 0 ? 0 : octet * 10) + code - ZERO) > 255) return false;
  }
  scannedIpv4 = address << 8 | octet;
  return dots === 3 && octet >= 0;
}

/** Whether the text is a network with no host bits, spelled as results spell it. */
export function isUsualIpv4Network(text: string): boolean {
  const slash = text.indexOf("/");
  const length = readDecimal(text, slash + 1, text.length);
  return length >= 0 && length <= 32 && scanIpv4(text, slash) && (length === 32 || scannedIpv4 << length === 0);
}

/** Writes the address that `scanIpv4` last accepted. */
export function putScannedIpv4(bytes: Uint8Array, at: number): void {
  bytes[at] = scannedIpv4 >> 24;
  bytes[at + 1] = scannedIpv4 >> 16;
  bytes[at + 2] = scannedIpv4 >> 8;
  bytes[at + 3] = scannedIpv4;
}
