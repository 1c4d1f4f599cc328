// The second writer: `ip`, adding, replacing and deleting routes, addresses and rules of its own.
// It does only what has the same result with and without the transaction, so an undo can be held to all of it.

import { spawnSync } from "node:child_process";
import { UPLINKS } from "./network.ts";

export const WRITER_PROTOCOL = "bird";
export const isWritersHost = (address = "") => /[.:]2\d\d$/.test(address);

/** Each of these gives an object's commands, its `link`, and the `place` that it shares with the transaction's. */
function newRoute({ pick, chance }, host, uplink, slot, isShared) {
  const network = slot.to.includes(":") ? uplink.ipv6 : uplink.ipv4;
  const route = `${slot.to} table ${slot.table ?? 254}${isShared ? "" : ` metric ${host}`} proto ${WRITER_PROTOCOL}` +
    ` via ${network}${host} dev ${uplink.link}`;
  const source = !isShared && chance(0.3) ? ` src ${network}1` : "";
  return {
    link: uplink.link,
    place: isShared ? slot.to : undefined,
    isRoute: true,
    add: `route append ${route}${source}`,
    replace: isShared ? undefined : `route replace ${route} mtu ${pick([1280, 1290])}`,
    delete: `route delete ${route}`,
  };
}

function newAddress({ pick }, host, { link, ipv4, ipv6 }) {
  const ownIpv6 = `2001:db8:f:${host}::${host}/64`;
  const prefix = pick([`${ipv4}${host}/24`, `100.64.${host}.${host}/24`, `${ipv6}${host}/64`, ownIpv6]);
  const address = `${prefix} dev ${link}`;
  const flags = prefix.includes(":") ? " nodad" : "";
  // An IPv6 lifetime passes to the network's route, which must not be one that the transaction shares.
  const canExpire = !flags || prefix === ownIpv6;
  return {
    link,
    add: `address add ${address}${flags}`,
    replace: canExpire ? `address replace ${address}${flags} valid_lft 5000 preferred_lft 5000` : undefined,
    delete: `address delete ${address}`,
  };
}

function newRule({ pick }, host) {
  const family = pick(["", "", "-6 "]);
  const rule = `priority ${pick([100, 100, 150, 200])} fwmark ${host} lookup 1000 proto ${WRITER_PROTOCOL}`;
  return { place: "rules", add: `${family}rule add ${rule}`, delete: `${family}rule delete ${rule}` };
}

export class Writer {
  /** The commands that succeeded. */
  done: string[] = [];
  /** The prefixes at which the writer has shared a slot. */
  sharedPrefixes = new Set();
  /** The slots that the writer may join, or shadow at another metric. */
  slots = [];
  /** The uplinks that the transaction has disturbed. What the writer hung on them might have to go with the undo. */
  disturbed = new Set();
  #objects = new Set();
  #nextHost = 200;
  #netns;
  #random;
  #log;
  #isIdle;

  constructor(netns, random, log) {
    [this.#netns, this.#random, this.#log] = [netns, random, log];
    this.#isIdle = random.chance(0.15);
  }

  /** Acts up to `most` times. While a step runs, `contested` has the places from which that step may remove things. */
  act(most: number, contested?: string[]) {
    if (this.#isIdle) return;
    for (let left = this.#random.between(contested ? 1 : 0, most); left > 0; left--) {
      const isOld = this.#objects.size > 0 && this.#random.chance(0.45);
      const object = isOld ? this.#random.pick([...this.#objects]) : this.#newObject();
      const verb = !isOld ? "add" : object.replace && this.#random.chance(0.4) ? "replace" : "delete";
      // Between steps a route can always be withdrawn: if a step has taken it, `ip` fails and the undo owes it.
      const isWithdrawal = verb === "delete" && object.isRoute && !contested;
      if (contested?.includes(object.place) || (this.disturbed.has(object.link) && !isWithdrawal)) continue;
      if (!this.#run(object[verb], contested ? "writer, meanwhile" : "writer")) continue;
      if (verb === "delete") this.#objects.delete(object);
      else this.#objects.add(object);
      if (object.isRoute && object.place) this.sharedPrefixes.add(object.place);
    }
  }

  #newObject() {
    const random = this.#random;
    const [host, uplink] = [this.#nextHost++, random.pick(UPLINKS)];
    const kind = random.pick(["shared", "shared", "route", "address", "rule"]);
    if (kind === "address") return newAddress(random, host, uplink);
    if (kind === "rule") return newRule(random, host);
    if (kind === "shared" && this.slots.length > 0) {
      return newRoute(random, host, uplink, random.pick(this.slots), true);
    }
    return newRoute(random, host, uplink, random.pick([...this.slots, { to: "0.0.0.0/0" }, { to: "::/0" }]), false);
  }

  #run(command, who) {
    const { status, stderr, error } = spawnSync("ip", ["-n", this.#netns, ...command.split(" ")], { encoding: "utf8" });
    if (error) throw error;
    this.#log(`${who}: ip ${command}${status === 0 ? "" : `  (failed: ${stderr.trim()})`}`);
    if (status === 0) this.done.push(command);
    return status === 0;
  }
}
