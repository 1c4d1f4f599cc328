// Curve25519 keys in base64, made by the runtime's own X25519.

import { check, Invalid, type Parse } from "../../base/input.ts";

/** A private key and its public key, both in base64. */
export interface KeyPair {
  privateKey: string;
  publicKey: string;
}

const KEY_SIZE = 32;
// The last digit has two spare bits, which must be zero for a key to have one spelling.
const KEY_TEXT = /^[A-Za-z0-9+/]{42}[AEIMQUYcgkosw048]=$/;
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

/** Decodes a key that `keyText` has checked. */
export function keyBytes(text: string): Uint8Array {
  const decoded = atob(text);
  const bytes = new Uint8Array(KEY_SIZE);
  for (let index = 0; index < KEY_SIZE; index++) bytes[index] = decoded.charCodeAt(index);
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
