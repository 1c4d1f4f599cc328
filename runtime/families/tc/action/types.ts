// What a filter does with the packets that it matches.

import type { LinkReference } from "../../../model/addresses.ts";
import type { TcStats } from "../stats.ts";
import type { Rate, Size } from "../../../model/units.ts";

/** `pipe` goes on to the next action, `continue` to the next filter, and `reclassify` back to the first. */
export type Verdict = "pass" | "drop" | "pipe" | "continue" | "reclassify" | "stolen" | "trap";

interface Mirror<Link> {
  kind: "mirror" | "redirect";
  link: Link;
  /** Whether that link sends the packet, which is the default, or receives it. */
  direction?: "egress" | "ingress";
  /** By default `pipe` for a mirror, and `stolen` for a redirect. */
  verdict?: Verdict;
}

interface Police<RateType, SizeType> {
  kind: "police";
  rate: RateType;
  burst: SizeType;
  /** Any larger packet exceeds. By default 2,040 bytes, as in `tc`. */
  mtu?: SizeType;
  peakRate?: RateType;
  overhead?: SizeType;
  mpu?: SizeType;
  linkLayer?: "ethernet" | "atm";
  /** By default `reclassify`, as in `tc`. */
  exceed?: Verdict;
  /** By default `pass`. */
  conform?: Verdict;
}

type ActionOf<Link, RateType, SizeType> =
  & (
    | { kind: Verdict }
    | { kind: "goto"; chain: number }
    | Mirror<Link>
    | Police<RateType, SizeType>
    /** An action that has no type here, or has settings that have none. It cannot be added. */
    | { kind: "other"; name: string }
  )
  & { cookie?: Uint8Array };

/** An action as it is listed, with rates in bit/s and sizes in bytes. */
export type Action = ActionOf<number, number, number> & { stats: TcStats };
/** An action to add. */
export type NewAction = ActionOf<LinkReference, Rate, Size> & { stats?: TcStats };
