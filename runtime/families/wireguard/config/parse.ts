// Reads the files of wg(8) and wg-quick(8). Errors name lines and known keys, and never repeat a value.

import { ConfigError } from "../../../base/errors.ts";
import { decodeFile } from "../../../base/file-text.ts";
import { callback, check, Invalid, objectOf, type Parse, string } from "../../../base/input.ts";
import { suggest } from "../../../base/wording.ts";
import type { Warning } from "../../../socket/options.ts";
import { allowedIp } from "../addresses.ts";
import { endpoint, formatEndpoint, usualIpv4Endpoint } from "../endpoint.ts";
import { keyText, publicKeyOf } from "../keys.ts";
import type { Config, PeerConfig } from "../types.ts";
import { type CheckedPeer, rememberChecked } from "./checked.ts";
import { findOtherAppKey } from "./other-apps.ts";
import { decimal, fwmark, keepalive, WG_QUICK_KEYS, type WgQuickKey, wgQuickText } from "./values.ts";

const ATTEMPT = "reading a WireGuard configuration";
const INTERFACE_NAMES = ["PrivateKey", "ListenPort", "FwMark", ...WG_QUICK_KEYS.map(({ name }) => name)];
const PEER_NAMES = ["PublicKey", "PresharedKey", "AllowedIPs", "Endpoint", "PersistentKeepalive"];
const NAMES = new Map([...INTERFACE_NAMES, ...PEER_NAMES].map((name) => [name.toLowerCase(), name]));

/** A short word with a value after it. The end of a key that was cut in two has nothing after its =. */
const SHOWABLE_SETTING = /^[a-z][a-z_-]{0,23}\d{0,2}=[^=]/i;

interface ParseOptions {
  /** What errors and warnings call the file. */
  file?: string | undefined;
  /** Is told of each setting that only another app can use, which is then skipped. Without this, one is refused. */
  onWarning?: ((warning: Warning) => void) | undefined;
}

/** UTF-16 is known by its BOM, or else by the zero half of its first character. */
const fileText: Parse<string> = (value) => {
  if (typeof value === "string") return value;
  if (!(value instanceof Uint8Array)) throw new Invalid("must be a string or a Uint8Array");
  return decodeFile(value, value[1] === 0 ? "utf-16le" : value[0] === 0 ? "utf-16be" : "utf-8");
};

/** Text without its comment. wg ignores white space wherever it stands. */
function contentOf(text: string): string {
  const trimmed = text.trim();
  return /[\s#]/.test(trimmed) ? trimmed.split("#", 1)[0]!.replace(/\s+/g, "") : trimmed;
}

interface PeerSection extends CheckedPeer {
  readonly line: number;
  allowedIps: string[];
  endpointText: string | undefined;
  /** The line that first gave each value, or zero. */
  publicKeyLine: number;
  presharedKeyLine: number;
  endpointLine: number;
  keepaliveLine: number;
}

function newPeerSection(line: number): PeerSection {
  return {
    publicKey: "",
    presharedKey: undefined,
    allowedIps: [],
    endpoint: undefined,
    endpointText: undefined,
    persistentKeepaliveS: undefined,
    line,
    publicKeyLine: 0,
    presharedKeyLine: 0,
    endpointLine: 0,
    keepaliveLine: 0,
  };
}

function peerOf({ publicKey, allowedIps, presharedKey, endpointText, persistentKeepaliveS }: PeerSection): PeerConfig {
  const peer: PeerConfig = { publicKey, allowedIps: allowedIps.slice() };
  if (presharedKey) peer.presharedKey = presharedKey;
  if (endpointText) peer.endpoint = endpointText;
  if (persistentKeepaliveS) peer.persistentKeepaliveS = persistentKeepaliveS;
  return peer;
}

class ConfigReader {
  readonly #options: ParseOptions;
  readonly #device: Omit<Config, "peers"> = {};
  readonly #deviceAssignments = new Map<string, { line: number; value: unknown }>();
  readonly #peers: PeerSection[] = [];
  /** The line that first gave each prefix. */
  readonly #prefixLines = new Map<string, number>();
  /** The names by what this file has before their =, which a large file repeats. */
  readonly #namesAsWritten = new Map<string, string>();
  #section: PeerSection | "interface" | undefined;
  #line = 0;

  constructor(options: ParseOptions) {
    this.#options = options;
  }

  /** Whether a peer of the file that was read has a keepalive line, which may say off. */
  hasKeepaliveLine(position: number): boolean {
    return this.#peers[position]!.keepaliveLine > 0;
  }

  read(given: unknown): Config {
    const text = check(ATTEMPT, given, fileText, "text");
    const lines = (text.includes("\r") ? text.replace(/(?<!\r)\r+\n/g, "\n").replaceAll("\r", "\n") : text).split("\n");
    lines.forEach((line, index) => {
      this.#line = index + 1;
      if (line !== "") this.#readLine(line);
    });
    // A failed export leaves an empty file, and syncing to that would remove every peer.
    if (this.#section === undefined) this.#refuse("the file is empty; one with no settings needs [Interface]", 1);
    this.#checkPublicKeys();
    const peers = this.#peers.map(peerOf);
    rememberChecked(peers, this.#peers);
    return { ...this.#device, peers };
  }

  #refuse(reason: string, line = this.#line): never {
    throw new ConfigError(reason, this.#options.file, line);
  }

  #readLine(line: string): void {
    if (line === "[Peer]") return this.#startPeer();
    const equals = line.indexOf("=");
    const name = (equals > 0 && this.#namesAsWritten.get(line.slice(0, equals))) || this.#readName(line, equals);
    if (name === undefined) return;
    const section = this.#section;
    const isOfPeer = PEER_NAMES.includes(name);
    if (section === undefined || (section === "interface") === isOfPeer) {
      this.#refuse(`${name} belongs under ${isOfPeer ? "[Peer]" : "[Interface]"}`);
    }
    const rest = line.slice(equals + 1);
    try {
      if (section === "interface") this.#readDeviceKey(name, contentOf(rest), rest);
      else this.#readPeerKey(section, name, contentOf(rest));
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      this.#refuse(`${name}${error.path} ${error.reason}`);
    }
  }

  /** Gives undefined for a blank line, a comment, a skipped setting, and a section's header, which it acts on. */
  #readName(line: string, equals: number): string | undefined {
    const content = contentOf(line);
    if (content === "") return undefined;
    if (content.startsWith("[")) return void this.#startSection(content.toLowerCase());
    if (!content.includes("=")) this.#refuse("expected Name = value, [Interface] or [Peer]");
    const written = content.slice(0, content.indexOf("="));
    const name = NAMES.get(written.toLowerCase());
    if (name === undefined) return void this.#skipOrRefuse(written, content);
    this.#namesAsWritten.set(line.slice(0, equals), name);
    return name;
  }

  #skipOrRefuse(name: string, content: string): void {
    const { file, onWarning } = this.#options;
    const other = findOtherAppKey(name);
    if (other?.maySkip && onWarning) {
      const { message } = new ConfigError(`${other.description}; it is skipped`, file, this.#line);
      return onWarning({ message, operation: "parseConfig", kernelMessage: "", attribute: undefined });
    }
    if (other) this.#refuse(other.description);
    if (name.length >= 40) this.#refuse("expected Name = value; is this a key without its name and =?");
    const shown = SHOWABLE_SETTING.test(content) ? ` ${name}` : "";
    this.#refuse(`unknown name${shown}${suggest(name, this.#section === "interface" ? INTERFACE_NAMES : PEER_NAMES)}`);
  }

  #startSection(header: string): void {
    if (header === "[interface]") this.#section = "interface";
    else if (header === "[peer]") this.#startPeer();
    else this.#refuse("a section must be [Interface] or [Peer], alone on its line");
  }

  #startPeer(): void {
    this.#peers.push(this.#section = newPeerSection(this.#line));
  }

  /**
   * Gives the line that first gave a value. Refuses a second, different value: wg lets the last win, which loses a peer
   * when a [Peer] line is forgotten.
   */
  #firstLine(name: string, earlierLine: number, earlier: unknown, value: unknown): number {
    if (earlierLine === 0) return this.#line;
    if (earlier === value) return earlierLine;
    const hint = name === "PublicKey" ? "; is a [Peer] line missing?" : "";
    this.#refuse(`${name} already has another value, on line ${earlierLine}${hint}`);
  }

  #assignOnce<T>(name: string, value: T): T {
    const earlier = this.#deviceAssignments.get(name);
    this.#deviceAssignments.set(name, {
      line: this.#firstLine(name, earlier?.line ?? 0, earlier?.value, value),
      value,
    });
    return value;
  }

  /** `rest` is all that follows the =. */
  #readDeviceKey(name: string, value: string, rest: string): void {
    const device = this.#device;
    if (name === "PrivateKey") device.privateKey = this.#assignOnce(name, keyText(value));
    else if (name === "ListenPort") device.listenPort = this.#assignOnce(name, decimal(value));
    else if (name === "FwMark") device.fwmark = this.#assignOnce(name, fwmark(value));
    else this.#readWgQuickKey(WG_QUICK_KEYS.find((key) => key.name === name)!, rest);
  }

  #readWgQuickKey({ name, field, kind }: WgQuickKey, rest: string): void {
    const value = kind === "command" ? rest : rest.split("#", 1)[0]!;
    const items = (kind === "list" ? value.split(/[,\s]/) : [value]).filter((item) => item.trim() !== "");
    for (const item of items.map(wgQuickText(kind))) {
      const wgQuick = (this.#device.wgQuick ??= {}) as Record<string, string | string[]>;
      if (kind === "single") wgQuick[field] = this.#assignOnce(name, item);
      else ((wgQuick[field] ??= []) as string[]).push(item);
    }
  }

  #readPeerKey(peer: PeerSection, name: string, value: string): void {
    if (name === "AllowedIPs") this.#readAllowedIps(peer, value);
    else if (name === "PublicKey") {
      peer.publicKeyLine = this.#firstLine(name, peer.publicKeyLine, peer.publicKey, keyText(value));
      peer.publicKey = value;
    } else if (name === "PresharedKey") {
      peer.presharedKeyLine = this.#firstLine(name, peer.presharedKeyLine, peer.presharedKey, keyText(value));
      peer.presharedKey = value;
    } else if (name === "Endpoint") {
      const usual = usualIpv4Endpoint(value);
      peer.endpoint = usual ?? endpoint(value);
      const text = usual ? value : formatEndpoint(peer.endpoint);
      peer.endpointLine = this.#firstLine(name, peer.endpointLine, peer.endpointText, text);
      peer.endpointText = text;
    } else {
      const seconds = keepalive(value);
      peer.keepaliveLine = this.#firstLine(name, peer.keepaliveLine, peer.persistentKeepaliveS ?? 0, seconds);
      if (seconds > 0) peer.persistentKeepaliveS = seconds;
    }
  }

  #readAllowedIps(owner: PeerSection, list: string): void {
    if (!list.includes(",")) return this.#readAllowedIp(owner, list, 0);
    list.split(",").forEach((item, index) => this.#readAllowedIp(owner, item, index));
  }

  #readAllowedIp(owner: PeerSection, item: string, index: number): void {
    if (item === "") return;
    let network: string;
    try {
      network = allowedIp(item);
    } catch (error) {
      throw error instanceof Invalid ? new Invalid(error.reason, ` item ${index + 1}`) : error;
    }
    const earlierLine = this.#prefixLines.get(network);
    if (earlierLine !== undefined) {
      if (earlierLine > owner.line) return;
      this.#refuse(`${network} is already given to another peer, on line ${earlierLine}`);
    }
    this.#prefixLines.set(network, this.#line);
    // A push onto an empty array reserves room for many more, and most peers have one prefix.
    if (owner.allowedIps.length === 0) owner.allowedIps = [network];
    else owner.allowedIps.push(network);
  }

  #checkPublicKeys(): void {
    const ownKey = this.#device.privateKey && publicKeyOf(this.#device.privateKey);
    const lines = new Map<string, number>();
    for (const { publicKey, publicKeyLine: line, line: header } of this.#peers) {
      if (line === 0) this.#refuse("this peer has no PublicKey", header);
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
export function parseConfig(text: string | Uint8Array, options: ParseOptions = {}): Config {
  check(ATTEMPT, options, objectOf({ file: string, onWarning: callback }), "options");
  return new ConfigReader(options).read(text);
}

/** Reads a file that is added to a device, where a keepalive that is off clears the peer's and an absent one keeps it. */
export function parseAddition(text: Uint8Array, options: ParseOptions): Config {
  const reader = new ConfigReader(options);
  const config = reader.read(text);
  config.peers.forEach((peer, position) => {
    if (reader.hasKeepaliveLine(position)) peer.persistentKeepaliveS ??= null;
  });
  return config;
}
