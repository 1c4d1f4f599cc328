// The requests that one call makes to one device.

import type { Types, Wgdevice, WgdeviceRequest } from "../../../specs/generated/wireguard.ts";
import type { Advice } from "../../base/errno.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Call } from "../../socket/call.ts";
import { DumpRequest } from "../../socket/dump/request.ts";
import { OBJECT_PAGES } from "../../socket/dump/spec-dump.ts";
import { collect, convertPages, type FamilyClient, reword } from "../common/family-client.ts";
import { DEVICE } from "./fields.ts";
import type { Device } from "./types.ts";

export const ADVICE: Advice = {
  EOPNOTSUPP: "it is not a WireGuard device",
  EADDRINUSE: "another socket has that listenPort",
};

/** Only the first part has the device's own fields. A peer that a part repeats has more allowed IPs there. */
function joinParts([device = DEVICE.read({}), ...rest]: Device[]): Device {
  for (const { peers } of rest) {
    const last = device.peers.at(-1);
    if (last && last.publicKey === peers[0]?.publicKey) last.allowedIps.push(...peers.shift()!.allowedIps);
    device.peers.push(...peers);
  }
  return device;
}

export class DeviceCall {
  readonly client: FamilyClient<Types>;
  readonly call: Call;
  #selector: WgdeviceRequest;

  constructor(client: FamilyClient<Types>, call: Call, link: LinkReference) {
    this.client = client;
    this.call = call;
    this.#selector = typeof link === "number" ? { ifindex: link } : { ifname: link };
  }

  /** The core does not join the messages, as all of a large device would then become objects with no pause. */
  #messages(): AsyncGenerator<Wgdevice[], void> {
    const { binding } = this.client;
    const dump = new DumpRequest(binding, binding.connection.dumpPool, "get-device", this.#selector, 0);
    return dump.pages(OBJECT_PAGES, this.call.deadline) as AsyncGenerator<Wgdevice[], void>;
  }

  async #read(readParts: () => Promise<Device[]>): Promise<Device> {
    const { deadline, attempt } = this.call;
    const { outcome } = deadline;
    try {
      const device = joinParts(await readParts());
      // Later requests go by index, as the name could pass to another device during the call.
      if (device.index) this.#selector = { ifindex: device.index };
      return device;
    } catch (error) {
      throw reword(error, attempt, ADVICE);
    } finally {
      // A read changes nothing, so a later timeout can still say that nothing was sent.
      deadline.outcome = outcome;
    }
  }

  read(withSecrets: boolean): Promise<Device> {
    const parts = () => convertPages(this.#messages(), (message) => DEVICE.read(message, withSecrets));
    return this.#read(() => collect(this.call, parts));
  }

  /** Reads only the dump's first message, so that the number of peers does not matter. */
  readWithoutPeers(): Promise<Omit<Device, "peers">> {
    return this.#read(async () => {
      for await (const [first] of this.#messages()) return [DEVICE.read({ ...first!, peers: [] })];
      return [];
    });
  }

  async send(request: WgdeviceRequest): Promise<void> {
    await this.client.do(this.call, "set-device", { ...this.#selector, ...request }, undefined, ADVICE);
  }
}
