// One call's way to a device.

import type { Types, Wgdevice, WgdeviceRequest } from "../../../specs/generated/wireguard.ts";
import { DumpInterruptedError } from "../../base/errors.ts";
import type { Advice } from "../../base/errno.ts";
import type { CallOptions } from "../../socket/options.ts";
import type { Patience } from "../../base/deadline.ts";
import type { LinkReference } from "../../model/addresses.ts";
import { reword, type Speaker } from "../common/family-client.ts";
import { readDevice } from "./read.ts";
import type { Device } from "./types.ts";

const ADVICE: Advice = {
  EOPNOTSUPP: "it is not a WireGuard device",
  EADDRINUSE: "another socket has that listenPort",
};

export class DeviceCall {
  readonly speaker: Speaker<Types>;
  readonly attempt: string;
  readonly #patience: Patience;
  #selector: WgdeviceRequest;

  constructor(speaker: Speaker<Types>, attempt: string, link: LinkReference, patience: Patience) {
    this.speaker = speaker;
    this.attempt = attempt;
    this.#patience = patience;
    this.#selector = typeof link === "number" ? { ifindex: link } : { ifname: link };
  }

  get options(): CallOptions {
    return this.#patience.remaining();
  }

  race<T>(promise: Promise<T>): Promise<T> {
    return this.#patience.race(promise);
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
        (await this.speaker.raw.dump("get-device", this.#selector, this.options).toArray())[0],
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
      for await (const first of this.speaker.raw.dump("get-device", this.#selector, { join: false, ...this.options })) {
        return this.#take({ ...first, peers: [] }, false);
      }
      return this.#take(undefined, false);
    } catch (error) {
      throw reword(error, this.attempt, ADVICE);
    }
  }

  async send(request: WgdeviceRequest): Promise<void> {
    await this.speaker.do(this.attempt, "set-device", { ...this.#selector, ...request }, this.options, ADVICE);
  }
}
