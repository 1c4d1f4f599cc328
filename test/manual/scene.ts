// What the examples of a page, or of one section, need around them, and how their outcome is judged.

import { copyFileSync } from "node:fs";
import { conntrack } from "../support/conntrack.ts";
import { KERNEL_SOURCE } from "../support/harness.ts";
import { socketHolder } from "../support/sockets.ts";
import type { Example } from "./markdown.ts";

export interface Scene {
  /** Lines for `ip -batch`. */
  network?: string[];
  /** Files without which the examples are skipped. */
  needs?: string[];
  /** Code that declares what the page takes for granted. */
  given?: string;
  /** Runs in the examples' folder, after `network`. */
  setUp?(resources: AsyncDisposableStack, examples: Example[]): unknown;
  /** Causes events for a loop over a subscription, which then runs until `prints` fits. */
  cause?(subscription): unknown;
  /** For the command lines that hold a key: their input, or for one that runs until a signal, when to send it. */
  commands?: Record<string, { input?: string; isDone?(): boolean; cause?(): unknown }>;
  runSql?(sql: string): unknown;
  /** What runs the ts blocks instead. Here they are only type-checked. */
  codeRunBy?: string;
  /** What the commands and then the code print. */
  prints?: RegExp;
  /** Shell commands, and what each must print afterwards. */
  judges?: Record<string, RegExp>;
}

export const veth = (name: string) => [`link add ${name} up type veth peer name ${name}p`, `link set ${name}p up`];
export const uplink = (name: string) => [...veth(name), `address add 192.0.2.1/24 dev ${name}`];

/** For a page with no scene of its own. */
export const USUAL_SCENE: Scene = { network: [...uplink("v0"), ...veth("eth0"), "netns add blue"] };

export const withFlows: Scene = {
  setUp(resources) {
    resources.defer(() => void conntrack("-F"));
    const flow = "-I -t 600 -s 10.0.0.2 -d 198.51.100.9";
    conntrack(`${flow} -p udp --sport 40000 --dport 53 --src-nat 203.0.113.2`);
    conntrack(`${flow} -p tcp --sport 40000 --dport 443 --state ESTABLISHED`);
  },
};

export const withSockets: Scene = {
  setUp: (resources) =>
    resources.use(socketHolder()).run('server = listening(("127.0.0.1", 22)); kept = pairs(server, 1)'),
};

export function withKernelSpecs(...names: string[]): Scene {
  const pathOf = (name: string) => `${KERNEL_SOURCE}/Documentation/netlink/specs/${name}`;
  return { needs: names.map(pathOf), setUp: () => names.forEach((name) => copyFileSync(pathOf(name), name)) };
}
