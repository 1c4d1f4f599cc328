// `fw.trace`: the way of each packet that a rule has marked.

import { derive } from "../../../socket/event-queue.ts";
import type { Subscription } from "../../../socket/subscription.ts";
import { isRefusal } from "../../common/refusals.ts";
import { type ChainName, findChain } from "../methods/rules.ts";
import { decodeRule } from "../rule/decode.ts";
import type { Ruleset } from "../ruleset.ts";
import { familyNamed } from "../table/read.ts";
import type { Rule } from "../types.ts";
import { readVerdict, VERDICT_CODES } from "../values/shared.ts";
import { type Attributes, defined } from "../wire/plain.ts";
import { follow, type FollowOptions } from "./follow.ts";
import { ETHERNET, readPacket } from "./packet.ts";
import type { Packet, TraceEvent } from "./types.ts";

const ATTEMPT = "tracing packets";
/** The steps of packets on different cores are mixed, and only the first in each base chain has the headers. */
const MOST_OPEN_PACKETS = 1024;

/** Finds rules by their handles, and reads a chain once for each generation. */
class RuleFinder {
  readonly #ruleset: Ruleset;
  readonly #chains = new Map<string, (handle: number) => Rule | undefined>();
  #generation: number | undefined;

  constructor(ruleset: Ruleset) {
    this.#ruleset = ruleset;
  }

  #call() {
    return this.#ruleset.client.binding.connection.call(ATTEMPT, undefined);
  }

  async forgetIfChanged(): Promise<void> {
    const generation = await this.#ruleset.generation(this.#call());
    if (generation !== this.#generation) this.#chains.clear();
    this.#generation = generation;
  }

  async #read(name: ChainName): Promise<(handle: number) => Rule | undefined> {
    const call = this.#call();
    try {
      const { scope, rules } = await this.#ruleset.read(call, () => findChain(this.#ruleset, call, name, true));
      const codes = new Map(rules.map((rule) => [rule.handle, rule]));
      return (handle) => codes.has(handle) ? decodeRule(scope, codes.get(handle)!) : undefined;
    } catch (error) {
      if (!isRefusal(error, "ENOENT")) throw error;
      return () => undefined;
    }
  }

  async find(name: ChainName, handle: number): Promise<Rule | undefined> {
    const key = JSON.stringify(name);
    if (!this.#chains.has(key)) this.#chains.set(key, await this.#read(name));
    return this.#chains.get(key)!(handle);
  }
}

function packetOf({ iif, oif, iiftype, oiftype, nfproto, ...message }: Attributes): Packet {
  return defined({
    iifIndex: iif,
    oifIndex: oif,
    ...readPacket({
      link: (iiftype ?? oiftype) === ETHERNET ? message.llHeader : undefined,
      hookFamily: nfproto,
      network: message.networkHeader,
      transport: message.transportHeader ?? new Uint8Array(),
    }),
  });
}

export async function trace(ruleset: Ruleset, options?: FollowOptions): Promise<Subscription<TraceEvent>> {
  const rules = new RuleFinder(ruleset);
  const packets = new Map<number, Packet>();
  return derive(await follow(ruleset, ATTEMPT, "nftrace", options), async (notice): Promise<TraceEvent | undefined> => {
    if (notice.type) return notice;
    if (notice.name !== "trace") return undefined;
    const { message, message: { type, id, table, chain, mark, ruleHandle, policy, verdict } } = notice;
    if (message.networkHeader || message.llHeader || !packets.has(id)) {
      packets.delete(id);
      packets.set(id, packetOf(message));
      if (packets.size > MOST_OPEN_PACKETS) packets.delete(packets.keys().next().value!);
      await rules.forgetIfChanged();
    }
    const name = { family: familyNamed(message.nfgenFamily)!, table, chain };
    const handle = ruleHandle === undefined ? undefined : Number(ruleHandle);
    const { code, chain: target } = type === "policy" ? { code: policy, chain: undefined } : verdict;
    return defined({
      // Kernels differ in which steps they call a return.
      type: type === "policy" ? type : handle === undefined ? "return" : "rule",
      id,
      ...name,
      handle,
      rule: handle === undefined ? undefined : await rules.find(name, handle),
      verdict: Object.values(VERDICT_CODES).includes(code) ? readVerdict({ verdict: { code, chain: target } }) : code,
      packet: defined({ ...packets.get(id), mark }),
    }) as TraceEvent;
  });
}
