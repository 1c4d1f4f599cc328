// Writes a configuration file. Every value is parsed first, so that no text can add a line or a key.

import { check, type Parse, within } from "../../../base/input.ts";
import { formatEndpoint } from "../endpoint.ts";
import { DEVICE, type WantedPeer } from "../fields.ts";
import type { Config } from "../types.ts";
import { WG_QUICK_KEYS, wgQuickConfig } from "./values.ts";

/** Zero and empty values have no line. */
function line(name: string, value: string | number | null | undefined): string {
  return value ? `${name} = ${value}\n` : "";
}

function wgQuickLines(value: unknown): string {
  const config = wgQuickConfig(value);
  return WG_QUICK_KEYS.flatMap(({ name, field, kind }) => {
    const items = [config[field] ?? []].flat();
    return kind === "list" ? line(name, items.join(", ")) : items.map((item) => line(name, item));
  }).join("");
}

function peerSection(peer: WantedPeer): string {
  return "[Peer]\n" +
    line("PublicKey", peer.publicKey) +
    line("PresharedKey", peer.presharedKey) +
    line("AllowedIPs", peer.allowedIps?.join(", ")) +
    line("Endpoint", peer.endpoint && formatEndpoint(peer.endpoint)) +
    line("PersistentKeepalive", peer.persistentKeepaliveS);
}

const wholeFile: Parse<string> = (value) => {
  const { listenPort, fwmark, privateKey, wgQuick = {}, peers } = DEVICE.parse(value);
  return "[Interface]\n" +
    line("ListenPort", listenPort) +
    line("FwMark", fwmark === null ? "off" : fwmark && `0x${fwmark.toString(16)}`) +
    line("PrivateKey", privateKey) +
    within("wgQuick", wgQuickLines, wgQuick) +
    "\n" + peers.map(peerSection).join("\n");
};

/** Writes a file as `wg showconf` does. A `Device` has its secret keys only if it was read with `{ secrets: true }`. */
export function formatConfig(config: Config): string {
  return check("writing a WireGuard configuration", config, wholeFile);
}
