// Writes a configuration file. Every value is parsed first, so that no text can add a line or a key.

import { check, Input, listOf, orNull, type Parse, u16, u32 } from "../../../base/input.ts";
import { allowedNetwork, WG_QUICK_KEYS, wgQuickText } from "./values.ts";
import { endpoint, formatEndpoint } from "../endpoint.ts";
import { CONFIG_KEYS, PEER_CONFIG_KEYS } from "../input.ts";
import { keyText } from "../keys.ts";
import type { Config } from "../types.ts";

const WG_QUICK_FIELDS = new Set(WG_QUICK_KEYS.map(({ field }) => field));

/** Zero and empty values have no line. */
function line(name: string, value: string | number | null | undefined): string {
  return value ? `${name} = ${value}\n` : "";
}

const wgQuickLines: Parse<string> = (value) => {
  const input = new Input(value, WG_QUICK_FIELDS);
  return WG_QUICK_KEYS.map(({ name, field, kind }) => {
    if (kind === "single") return line(name, input.optional(field, wgQuickText(kind)));
    const items = input.optional(field, listOf(wgQuickText(kind))) ?? [];
    return kind === "list" ? line(name, items.join(", ")) : items.map((item) => line(name, item)).join("");
  }).join("");
};

const peerSection: Parse<string> = (value) => {
  const input = new Input(value, PEER_CONFIG_KEYS);
  const where = input.optional("endpoint", endpoint);
  return "[Peer]\n" +
    line("PublicKey", input.required("publicKey", keyText)) +
    line("PresharedKey", input.optional("presharedKey", orNull(keyText))) +
    line("AllowedIPs", input.optional("allowedIps", listOf(allowedNetwork))?.join(", ")) +
    line("Endpoint", where && formatEndpoint(where)) +
    line("PersistentKeepalive", input.optional("persistentKeepaliveS", orNull(u16)));
};

const wholeFile: Parse<string> = (value) => {
  const input = new Input(value, CONFIG_KEYS);
  const fwmark = input.optional("fwmark", orNull(u32));
  return "[Interface]\n" +
    line("ListenPort", input.optional("listenPort", u16)) +
    line("FwMark", fwmark === null ? "off" : fwmark && `0x${fwmark.toString(16)}`) +
    line("PrivateKey", input.optional("privateKey", orNull(keyText))) +
    (input.optional("wgQuick", wgQuickLines) ?? "") +
    "\n" + input.required("peers", listOf(peerSection)).join("\n");
};

/** Writes a file as `wg showconf` does. A `Device` has its secret keys only if it was read with `{ secrets: true }`. */
export function formatConfig(config: Config): string {
  return check("writing a WireGuard configuration", config, wholeFile);
}
