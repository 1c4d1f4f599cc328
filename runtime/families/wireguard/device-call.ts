// The requests that one call makes to one device.

import type { Types, Wgdevice, WgdeviceRequest } from "../../../specs/generated/wireguard.ts";
import type { Advice } from "../../base/errno.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Call } from "../../socket/call.ts";
import { DumpRequest } from "../../socket/dump/request.ts";
import { OBJECT_PAGES } from "../../socket/dump/spec-dump.ts";
import { collect, type FamilyClient, reword } from "../common/family-client.ts";
import { DEVICE, PEER } from "./fields.ts";
import { Pace } from "./pace.ts";
import type { Device } from "./types.ts";

export const ADVICE: Advice = {
  EOPNOTSUPP: "it is not a WireGuard device",
  EADDRINUSE: "another socket has that listenPort",
};

export class DeviceCall {
  readonly client: FamilyClient<Types>;
  readonly call: Call;
  #selector: WgdeviceRequest;

  constructor(client: FamilyClient<Types>, call: Call, link: LinkReference) {
    this.client = client;
    this.call = call;
    this.#selector = typeof link === "number" ? { ifindex: link } : { ifname: link };
  }

  async #read(reading: Promise<Wgdevice[]>, withSecrets: boolean): Promise<Device> {
    const [message = {}] = await reading.catch((error) => Promise.reject(reword(error, this.call.attempt, ADVICE)));
    // Later requests go by index, as the name could pass to another device during the call.
    if (message.ifindex) this.#selector = { ifindex: message.ifindex };
    const device = DEVICE.read(message, withSecrets);
    const pace = new Pace(this.call.deadline);
    for (const peer of message.peers ?? []) {
      if (pace.isDue(1 + (peer.allowedips?.length ?? 0))) await pace.pause();
      device.peers.push(PEER.read(peer, withSecrets));
    }
    return device;
  }

  read(withSecrets: boolean): Promise<Device> {
    const { client, call } = this;
    return this.#read(collect(call, () => client.pages(call, "get-device", this.#selector)), withSecrets);
  }

  /** Reads only the dump's first message, so that the number of peers does not matter. */
  readWithoutPeers(): Promise<Omit<Device, "peers">> {
    const { binding } = this.client;
    const dump = new DumpRequest(binding, binding.connection.dumpPool, "get-device", this.#selector, 0);
    const firstMessage = async () => {
      for await (const [first] of dump.pages(OBJECT_PAGES, this.call.deadline)) return [{ ...first!, peers: [] }];
      return [];
    };
    return this.#read(firstMessage(), false);
  }

  async send(request: WgdeviceRequest): Promise<void> {
    await this.client.do(this.call, "set-device", { ...this.#selector, ...request }, undefined, ADVICE);
  }
}
