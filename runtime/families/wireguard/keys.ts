// Curve25519 keys in base64, made by the runtime's own X25519.

import { check, Invalid, type Parse } from "../../base/input.ts";

/** A private key and its public key, both in base64. */
export interface KeyPair {
  privateKey: string;
  publicKey: string;
}

export const KEY_SIZE = 32;
// The last digit has two spare bits, which must be zero for a key to have one spelling.
const KEY_TEXT = /^[A-Za-z0-9+/]{42}[AEIMQUYcgkosw048]=$/;
const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const DIGIT_VALUES = new Uint8Array(128);
for (let value = 0; value < 64; value++) DIGIT_VALUES[BASE64_DIGITS.charCodeAt(value)] = value;
// What comes before an X25519 private key in PKCS #8 (RFC 8410).
const PKCS8_HEADER = "302e020100300506032b656e04220420";

/** The kernel's spelling of no key. */
export const NO_KEY: Uint8Array = new Uint8Array(KEY_SIZE);
export const NO_KEY_TEXT: string = formatKey(NO_KEY);

/** Gives the key without the white space around it. */
export const keyText: Parse<string> = (value) => {
  const text = typeof value === "string" ? value.trim() : "";
  if (!KEY_TEXT.test(text)) throw new Invalid("must be a key: 32 bytes as 44 characters of base64");
  return text;
};

/** Decodes a key that `keyText` has checked. For thousands of keys, the runtimes' decoders cost more to call. */
export function putKey(text: string, bytes: Uint8Array, start: number): void {
  for (let digit = 0, at = start; digit < text.length; digit += 4, at += 3) {
    const bits = DIGIT_VALUES[text.charCodeAt(digit)]! << 18 | DIGIT_VALUES[text.charCodeAt(digit + 1)]! << 12 |
      DIGIT_VALUES[text.charCodeAt(digit + 2)]! << 6 | DIGIT_VALUES[text.charCodeAt(digit + 3)]!;
    bytes[at] = bits >> 16;
    bytes[at + 1] = bits >> 8;
    if (at + 2 < start + KEY_SIZE) bytes[at + 2] = bits;
  }
}

export function keyBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(KEY_SIZE);
  putKey(text, bytes, 0);
  return bytes;
}

export function formatKey(bytes: Uint8Array): string {
  return btoa(String.fromCharCode.apply(null, bytes as unknown as number[]));
}

function randomKey(): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(KEY_SIZE));
}

function clamp(key: Uint8Array): Uint8Array {
  key[0] = key[0]! & 0xf8;
  key[31] = key[31]! & 0x7f | 0x40;
  return key;
}

/** Derives the public key of a private key, as `wg pubkey` does. */
export function publicKeyOf(privateKey: string): string {
  const secret = clamp(keyBytes(check("deriving a public key", privateKey, keyText, "privateKey")));
  // Not imported, as loading node:crypto takes longer than reading a device.
  const { createPrivateKey, createPublicKey } = globalThis.process.getBuiltinModule("node:crypto");
  const { Buffer } = globalThis.process.getBuiltinModule("node:buffer");
  const key = createPrivateKey({
    key: Buffer.concat([Buffer.from(PKCS8_HEADER, "hex"), secret]),
    format: "der",
    type: "pkcs8",
  });
  return formatKey(createPublicKey(key).export({ format: "der", type: "spki" }).subarray(-KEY_SIZE));
}

/** Makes a new private key, as `wg genkey` does, together with its public key. */
export function generateKeyPair(): KeyPair {
  const privateKey = formatKey(clamp(randomKey()));
  return { privateKey, publicKey: publicKeyOf(privateKey) };
}

/** Makes a new preshared key, as `wg genpsk` does. */
export function generatePresharedKey(): string {
  return formatKey(randomKey());
}
