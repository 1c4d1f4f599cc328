// The entries of WireGuard devices. They name the files of their keys, and never hold a secret one.

import { Invalid } from "../../../base/input.ts";
import { defined } from "../../../base/plain-data.ts";
import { mapInSlices } from "../../../base/slices.ts";
import { quote } from "../../../base/wording.ts";
import { readKeyFile } from "../../../families/wireguard/config/key-file.ts";
import { endpoint as parseEndpoint } from "../../../families/wireguard/endpoint.ts";
import { PEER } from "../../../families/wireguard/fields.ts";
import { publicKeyAfter } from "../../../families/wireguard/input.ts";
import { DEVICES, PEERS } from "../../../families/wireguard/resources.ts";
import { mayHaveRoamed } from "../../../families/wireguard/sync.ts";
import type { Peer } from "../../../families/wireguard/types.ts";
import type { Values } from "../../../model/field.ts";
import { type Resource, withoutSecrets } from "../../../model/resource.ts";
import type { DeviceMemo } from "../plan/lists/wireguard.ts";
import type { Exporter, Reader } from "./reader.ts";
import { settingsIn } from "./shorten.ts";

/** Enough of a public key to tell a device's peers apart in the names of files. */
const KEY_CHARACTERS = 16;

function keyIn(file: string): string | undefined {
  try {
    return readKeyFile(file);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
  }
}

/** The file that the key was declared with, unless it has another key by now. Warns if the key has yet to be saved. */
function keyFile(
  reader: Reader,
  what: string,
  files: [declared: string | undefined, usual: string],
  isKey: (key: string) => boolean,
): string {
  const [declared, name] = files;
  const usual = `${reader.keyFolder.replace(/\/+$/, "")}/${name}`;
  const saved = [declared, usual].find((file) => {
    const key = file && keyIn(file);
    return key && isKey(key);
  });
  if (saved === undefined) reader.warn(`${what} is not in the export: save it in ${quote(usual)}`);
  return saved ?? usual;
}

/** A name that was declared stays a name, and where a peer has been heard from is no setting. */
function endpointOf(reader: Reader, peer: Peer, memo: DeviceMemo | undefined): string | undefined {
  const declared = memo?.endpoints[peer.publicKey];
  if ((memo && mayHaveRoamed(peer)) || (declared && !parseEndpoint(declared).family)) return declared;
  return peer.endpoint?.replace(/%(\d+)\]/, (zone, index) => {
    const link = reader.links.get(Number(index));
    return link ? `%${link.name}]` : zone;
  });
}

function peerEntry(reader: Reader, name: string, peer: Peer, memo: DeviceMemo | undefined): Values {
  const { publicKey, presharedKey, allowedIps } = peer;
  const word = publicKey.slice(0, KEY_CHARACTERS).replaceAll("/", "_").replaceAll("+", "-");
  return defined({
    ...settingsIn(PEER, peer),
    hasPresharedKey: undefined,
    allowedIps: allowedIps.length > 0 ? allowedIps : undefined,
    endpoint: endpointOf(reader, peer, memo),
    presharedKeyFile: presharedKey && keyFile(
      reader,
      `the preshared key of the peer ${publicKey} of ${quote(name)}`,
      [memo?.presharedKeyFiles[publicKey], `${name}-${word}.psk`],
      (key) => key === presharedKey,
    ),
  });
}

export const exportWireGuard: Exporter = async (reader) => {
  const { session, workspace, links, record } = reader;
  if (![...links.values()].some(({ kind }) => kind === "wireguard")) return {};
  const peers = Map.groupBy(await PEERS.list(session), ({ link }) => link);
  const wireguard: Values[] = [];
  for (const device of await DEVICES.list(session)) {
    const { link, publicKey, listenPort, fwmark } = device;
    const name = links.get(link)?.name;
    const shown = { name, index: link, ...withoutSecrets(DEVICES as Resource, device) };
    if (name === undefined || workspace.visible(DEVICES.name, [shown]).length === 0) continue;
    const memo = record.of("wireguard").get(name)?.value as DeviceMemo | undefined;
    wireguard.push(defined({
      name,
      privateKeyFile: publicKey && keyFile(
        reader,
        `the private key of the WireGuard device ${quote(name)}`,
        [memo?.privateKeyFile, `${name}.key`],
        // The kernel changes some bits of a private key, so the public ones are compared.
        (privateKey) => publicKeyAfter({ privateKey, peers: [] }) === publicKey,
      ),
      listenPort: listenPort || undefined,
      fwmark,
      peers: await mapInSlices(peers.get(link) ?? [], (peer) => peerEntry(reader, name, peer, memo)),
    }));
  }
  return { wireguard };
};
