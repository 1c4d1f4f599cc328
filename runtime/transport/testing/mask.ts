// Finds key material in messages: it is what a spec hides when asked to.

import nlctrl from "../../../specs/generated/nlctrl.ts";
import { NlwasmError } from "../../base/errors.ts";
import { decode } from "../../codec/messages.ts";
import { Schema } from "../../codec/schema.ts";
import { messagesIn } from "../../codec/view.ts";
import { GENL_ID_CTRL, NETLINK_GENERIC } from "../../core/netlink.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import { HEADER } from "../datagram.ts";
import type { Span } from "./recording.ts";

/** The byte that overwrites a key. It is not zero, as a key of zeros means no key. */
const FILLER = 0x2a;

function* hiddenIn(whole: unknown, shown: unknown): Generator<Uint8Array> {
  if (shown === undefined && whole instanceof Uint8Array) yield whole;
  else if (shown === undefined && typeof whole === "string") yield new TextEncoder().encode(whole);
  else if (typeof whole === "object" && whole !== null && !(whole instanceof Uint8Array)) {
    for (const [key, inner] of Object.entries(whole)) {
      yield* hiddenIn(inner, (shown as Record<string, unknown> | undefined)?.[key]);
    }
  }
}

export class Masker {
  readonly #specs: readonly Spec<FamilyTypes>[];
  readonly #names = new Map<number, string>();

  /** A spec that lacks the marks, as the kernel's own do, is helped by the bundled one of its name. */
  static async create(used: Iterable<Spec<FamilyTypes>>): Promise<Masker> {
    const bundled = [
      await import("../../../specs/generated/wireguard.ts"),
      await import("../../../specs/generated/nl80211.ts"),
    ];
    return new Masker(
      [...new Set([...used, ...bundled.map((module) => module.default)])].filter((spec) => Schema.of(spec).hasSecrets),
    );
  }

  private constructor(specs: readonly Spec<FamilyTypes>[]) {
    this.#specs = specs;
  }

  *#secretsIn(protocol: number, type: number, message: Uint8Array): Generator<Uint8Array> {
    if (protocol === NETLINK_GENERIC && type === GENL_ID_CTRL) {
      const [{ familyId = 0, familyName = "" } = {}] = decode(nlctrl, "getfamily", message);
      this.#names.set(familyId, familyName);
    }
    for (const spec of this.#specs) {
      const { isGeneric, name, operations, protocol: own } = Schema.of(spec);
      if (own !== protocol || (isGeneric && this.#names.get(type) !== name)) continue;
      // A reply's id need not be its request's, so each layout is tried.
      for (const operation of new Map(operations.map((each) => [each.layout, each.name])).values()) {
        try {
          yield* hiddenIn(decode(spec, operation, message), decode(spec, operation, message, { secrets: false }));
        } catch (error) {
          if (!(error instanceof NlwasmError)) throw error;
        }
      }
    }
  }

  /** Overwrites key material, and says where. Datagrams must come in order, as the first tell the families' ids. */
  mask(protocol: number, datagram: Uint8Array): Span[] {
    const spans: Span[] = [];
    for (const { offset, type, bytes } of [...messagesIn(datagram)].filter(({ type }) => type >= GENL_ID_CTRL)) {
      for (
        const secret of [
          ...this.#secretsIn(protocol, type, datagram.subarray(offset, offset + HEADER.END + bytes.length)),
        ]
      ) {
        if (secret.every((byte) => byte === 0)) continue;
        // A value starts on a boundary of four bytes, unless it is in a struct.
        for (let at = bytes.indexOf(secret[0]!); at >= 0; at = bytes.indexOf(secret[0]!, at + 1)) {
          if ((secret.length < 4 && at % 4 !== 0) || !secret.every((byte, index) => bytes[at + index] === byte)) {
            continue;
          }
          bytes.fill(FILLER, at, at + secret.length);
          spans.push([offset + HEADER.END + at, secret.length]);
        }
      }
    }
    return spans;
  }
}
