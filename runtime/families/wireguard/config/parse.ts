// Reads the files of wg(8) and wg-quick(8). Errors name lines and known keys, and never repeat the file's text.

import { ConfigError } from "../../../base/errors.ts";
import { decodeFile } from "../../../base/file-text.ts";
import { check, integer, Invalid, objectOf, type Parse, string } from "../../../base/input.ts";
import { suggest } from "../../../base/wording.ts";
import { formatPrefix } from "../../../model/addresses.ts";
import { endpoint, formatEndpoint } from "../endpoint.ts";
import { allowedIp } from "../fields.ts";
import { keyText, publicKeyOf } from "../keys.ts";
import type { Config, PeerConfig } from "../types.ts";
import { WG_QUICK_KEYS, type WgQuickKey, wgQuickText } from "./values.ts";

const INTERFACE_NAMES = ["PrivateKey", "ListenPort", "FwMark", ...WG_QUICK_KEYS.map(({ name }) => name)];
const PEER_NAMES = ["PublicKey", "PresharedKey", "AllowedIPs", "Endpoint", "PersistentKeepalive"];
const NAMES = new Map([...INTERFACE_NAMES, ...PEER_NAMES].map((name) => [name.toLowerCase(), name]));

/** UTF-16 is known by its BOM, or else by the zero half of its first character. */
const fileText: Parse<string> = (value) => {
  if (typeof value === "string") return value;
  if (!(value instanceof Uint8Array)) throw new Invalid("must be a string or a Uint8Array");
  return decodeFile(value, value[1] === 0 ? "utf-16le" : value[0] === 0 ? "utf-16be" : "utf-8");
};

/** wg ignores white space wherever it stands. */
function stripWhiteSpace(text: string): string {
  return text.replace(/\s+/g, "");
}

function decimal(text: string): number {
  return integer(0, 0xffff)(/^\d+$/.test(text) ? Number(text) : NaN);
}

function fwmark(text: string): number | null {
  if (text.toLowerCase() === "off") return null;
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) <= 0xffffffff) return Number(text) || null;
  throw new Invalid("must be off or a number of 32 bits, in decimal or after 0x");
}

interface PeerSection {
  readonly line: number;
  readonly peer: PeerConfig & { allowedIps: string[] };
  readonly assignments: Map<string, Assignment>;
}

interface Assignment {
  readonly line: number;
  readonly value: unknown;
}

class ConfigReader {
  readonly #file: string | undefined;
  readonly #device: Omit<Config, "peers"> = {};
  readonly #deviceAssignments = new Map<string, Assignment>();
  readonly #peers: PeerSection[] = [];
  readonly #prefixes = new Map<string, { line: number; owner: PeerSection }>();
  #section: PeerSection | "interface" | undefined;
  #line = 0;

  constructor(file: string | undefined) {
    this.#file = file;
  }

  read(text: string): Config {
    for (const line of text.replace(/(?<!\r)\r+\n/g, "\n").split(/[\r\n]/)) {
      this.#line++;
      this.#readLine(line);
    }
    // A failed export leaves an empty file, and syncing to that would remove every peer.
    if (this.#section === undefined) this.#refuse("the file is empty; one with no settings needs [Interface]", 1);
    this.#checkPublicKeys();
    return { ...this.#device, peers: this.#peers.map(({ peer }) => peer) };
  }

  #refuse(reason: string, line = this.#line): never {
    throw new ConfigError(reason, this.#file, line);
  }

  #readLine(line: string): void {
    const hash = line.indexOf("#");
    const content = stripWhiteSpace(hash < 0 ? line : line.slice(0, hash));
    if (content === "") return;
    if (content.startsWith("[")) return this.#startSection(content.toLowerCase());
    const equals = content.indexOf("=");
    if (equals < 0) this.#refuse("expected Name = value, [Interface] or [Peer]");
    const name = NAMES.get(content.slice(0, equals).toLowerCase()) ?? this.#refuseName(content.slice(0, equals));
    const header = PEER_NAMES.includes(name) ? "[Peer]" : "[Interface]";
    const section = this.#section;
    if (section === undefined || (section === "interface") !== (header === "[Interface]")) {
      this.#refuse(`${name} belongs under ${header}`);
    }
    try {
      if (section === "interface") this.#readDeviceKey(name, content.slice(equals + 1), line);
      else this.#readPeerKey(section, name, content.slice(equals + 1));
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      this.#refuse(`${name}${error.path} ${error.reason}`);
    }
  }

  #refuseName(name: string): never {
    if (name.length >= 40) this.#refuse("expected Name = value; is this a key without its name and =?");
    this.#refuse(`unknown name${suggest(name, this.#section === "interface" ? INTERFACE_NAMES : PEER_NAMES)}`);
  }

  #startSection(header: string): void {
    if (header === "[interface]") this.#section = "interface";
    else if (header === "[peer]") {
      this.#section = { line: this.#line, peer: { publicKey: "", allowedIps: [] }, assignments: new Map() };
      this.#peers.push(this.#section);
    } else this.#refuse("a section must be [Interface] or [Peer], alone on its line");
  }

  /** Refuses a second, different value. wg lets the last win, which loses a peer when a [Peer] line is forgotten. */
  #assignOnce<T>(assignments: Map<string, Assignment>, name: string, value: T): T {
    const earlier = assignments.get(name);
    if (earlier === undefined) assignments.set(name, { line: this.#line, value });
    else if (earlier.value !== value) {
      const hint = name === "PublicKey" ? "; is a [Peer] line missing?" : "";
      this.#refuse(`${name} already has another value, on line ${earlier.line}${hint}`);
    }
    return value;
  }

  #readDeviceKey(name: string, value: string, line: string): void {
    const [device, assignments] = [this.#device, this.#deviceAssignments];
    if (name === "PrivateKey") device.privateKey = this.#assignOnce(assignments, name, keyText(value));
    else if (name === "ListenPort") device.listenPort = this.#assignOnce(assignments, name, decimal(value));
    else if (name === "FwMark") device.fwmark = this.#assignOnce(assignments, name, fwmark(value));
    else this.#readWgQuickKey(WG_QUICK_KEYS.find((key) => key.name === name)!, line.slice(line.indexOf("=") + 1));
  }

  #readWgQuickKey({ name, field, kind }: WgQuickKey, rest: string): void {
    const value = kind === "command" ? rest : rest.split("#", 1)[0]!;
    const items = (kind === "list" ? value.split(/[,\s]/) : [value]).filter((item) => item.trim() !== "");
    for (const item of items.map(wgQuickText(kind))) {
      const wgQuick = (this.#device.wgQuick ??= {}) as Record<string, string | string[]>;
      if (kind === "single") wgQuick[field] = this.#assignOnce(this.#deviceAssignments, name, item);
      else ((wgQuick[field] ??= []) as string[]).push(item);
    }
  }

  #readPeerKey(section: PeerSection, name: string, value: string): void {
    const { peer, assignments } = section;
    if (name === "PublicKey") peer.publicKey = this.#assignOnce(assignments, name, keyText(value));
    else if (name === "PresharedKey") peer.presharedKey = this.#assignOnce(assignments, name, keyText(value));
    else if (name === "Endpoint") peer.endpoint = this.#assignOnce(assignments, name, formatEndpoint(endpoint(value)));
    else if (name === "AllowedIPs") this.#readAllowedIps(section, value);
    else {
      const seconds = this.#assignOnce(assignments, name, value.toLowerCase() === "off" ? 0 : decimal(value));
      if (seconds > 0) peer.persistentKeepaliveS = seconds;
    }
  }

  #readAllowedIps(owner: PeerSection, list: string): void {
    for (const [index, item] of list.split(",").entries()) {
      if (item === "") continue;
      let network: string;
      try {
        network = formatPrefix(allowedIp(item));
      } catch (error) {
        throw error instanceof Invalid ? new Invalid(error.reason, ` item ${index + 1}`) : error;
      }
      const earlier = this.#prefixes.get(network);
      if (earlier?.owner === owner) continue;
      if (earlier) this.#refuse(`${network} is already given to another peer, on line ${earlier.line}`);
      this.#prefixes.set(network, { line: this.#line, owner });
      owner.peer.allowedIps.push(network);
    }
  }

  #checkPublicKeys(): void {
    const ownKey = this.#device.privateKey && publicKeyOf(this.#device.privateKey);
    const lines = new Map<string, number>();
    for (const { peer: { publicKey }, assignments, line: header } of this.#peers) {
      const { line } = assignments.get("PublicKey") ?? this.#refuse("this peer has no PublicKey", header);
      if (publicKey === ownKey || publicKey === this.#device.privateKey) {
        this.#refuse(
          `this peer has the device's own key, from line ${this.#deviceAssignments.get("PrivateKey")!.line}`,
          line,
        );
      }
      if (lines.has(publicKey)) this.#refuse(`this peer is already on line ${lines.get(publicKey)}`, line);
      lines.set(publicKey, line);
    }
  }
}

/**
 * Reads a file of `wg` or `wg-quick`. Nothing in it is run or resolved. A bad line throws a `ConfigError`, which names
 * `options.file`.
 */
export function parseConfig(text: string | Uint8Array, options: { file?: string | undefined } = {}): Config {
  const attempt = "reading a WireGuard configuration";
  const { file } = check(attempt, options, objectOf({ file: string }), "options");
  return new ConfigReader(file).read(check(attempt, text, fileText, "text"));
}
