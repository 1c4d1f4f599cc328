// One call's way to a device.

import type { Types, Wgdevice, WgdeviceRequest } from "../../../specs/generated/wireguard.ts";
import type { Deadline } from "../../base/deadline.ts";
import type { Advice } from "../../base/errno.ts";
import { DumpInterruptedError } from "../../base/errors.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { CallOptions } from "../../socket/options.ts";
import { reword } from "../common/family-client.ts";
import type { FamilyClient } from "../common/legacy-client.ts";
import { readDevice } from "./read.ts";
import type { Device } from "./types.ts";

const ADVICE: Advice = {
  EOPNOTSUPP: "it is not a WireGuard device",
  EADDRINUSE: "another socket has that listenPort",
};

export class DeviceCall {
  readonly client: FamilyClient<Types>;
  readonly attempt: string;
  readonly #deadline: Deadline;
  #selector: WgdeviceRequest;

  constructor(client: FamilyClient<Types>, attempt: string, link: LinkReference, deadline: Deadline) {
    this.client = client;
    this.attempt = attempt;
    this.#deadline = deadline;
    this.#selector = typeof link === "number" ? { ifindex: link } : { ifname: link };
  }

  get options(): CallOptions {
    return this.#deadline.remaining();
  }

  race<T>(promise: Promise<T>): Promise<T> {
    return this.#deadline.race(promise);
  }

  /** From here on the call means this very device, even if its name passes to another. */
  #take(message: Wgdevice | undefined, withSecrets: boolean): Device {
    const device = readDevice(message ?? {}, withSecrets);
    if (device.index !== 0) this.#selector = { ifindex: device.index };
    return device;
  }

  /** An interrupted dump is read again. */
  async read(withSecrets: boolean): Promise<Device> {
    try {
      return this.#take(
        (await this.client.raw.dump("get-device", this.#selector, this.options).toArray())[0],
        withSecrets,
      );
    } catch (error) {
      if (error instanceof DumpInterruptedError) {
        throw new DumpInterruptedError(`${this.attempt}: it was changed during every attempt to read it`);
      }
      throw reword(error, this.attempt, ADVICE);
    }
  }

  /** Without its peers, however many it has. */
  async readOwnFields(): Promise<Omit<Device, "peers">> {
    try {
      for await (const first of this.client.raw.dump("get-device", this.#selector, { join: false, ...this.options })) {
        return this.#take({ ...first, peers: [] }, false);
      }
      return this.#take(undefined, false);
    } catch (error) {
      throw reword(error, this.attempt, ADVICE);
    }
  }

  async send(request: WgdeviceRequest): Promise<void> {
    await this.client.do(this.attempt, "set-device", { ...this.#selector, ...request }, this.options, ADVICE);
  }
}
