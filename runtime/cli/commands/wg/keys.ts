// `nlwasm wg genkey`, `pubkey` and `genpsk`, which open no socket.

import { fstatSync } from "node:fs";
import { generateKeyPair, generatePresharedKey, publicKeyOf } from "../../../families/wireguard/keys.ts";
import { print } from "../../output/stdout.ts";
import { readInput, STDIN } from "../../input.ts";

const STDOUT = 1;
const ACCESS_BY_OTHERS = 0o007;

function printSecret(key: string): void {
  const output = fstatSync(STDOUT);
  if (output.isFile() && (output.mode & ACCESS_BY_OTHERS) !== 0) {
    console.error("nlwasm: warning: every user has access to the file that this key goes to; run `umask 077` first");
  }
  print(`${key}\n`);
}

export function genkey(): void {
  printSecret(generateKeyPair().privateKey);
}

export function genpsk(): void {
  printSecret(generatePresharedKey());
}

export async function pubkey(): Promise<void> {
  const privateKey = new TextDecoder().decode(await readInput(STDIN, 1)).trim();
  if (privateKey === "") throw new Error("standard input holds no private key");
  print(`${publicKeyOf(privateKey)}\n`);
}
