// The events of traffic control, the firewall and Wi-Fi, which the mirror does not have.

import { ignoreErrno } from "../../families/common/refusals.ts";
import { openFirewall } from "../../families/firewall/index.ts";
import type { WifiEvent } from "../../families/nl80211/index.ts";
import { openTc } from "../../families/tc/index.ts";
import type { CallOptions, HandleOptions } from "../../socket/options.ts";
import type { Concerns } from "./concerns.ts";

const WIFI_CHANGES = /^(radio-|interface-|regulatory|overrun)/;

interface Watchable<Event> {
  watch(types: undefined, options: CallOptions): Promise<AsyncIterable<Event>>;
  close(): Promise<void>;
}

export class ModuleWatches {
  readonly #options: HandleOptions;
  readonly #onChange: () => void;
  readonly #handles: { close(): Promise<void> }[] = [];
  /** Whose events are followed. Undefined once a watch has ended. */
  #concerns: Concerns | undefined;

  constructor(options: HandleOptions, onChange: () => void) {
    this.#options = options;
    this.#onChange = onChange;
  }

  async #follow<Event>(handle: Watchable<Event>, matters: (event: Event) => boolean, call: CallOptions): Promise<void> {
    this.#handles.push(handle);
    const events = await handle.watch(undefined, call);
    const reading = async () => {
      for await (const event of events) if (matters(event)) this.#onChange();
    };
    // The check that follows opens the watch again, and reports it if that fails.
    const ended = () => {
      if (!this.#handles.includes(handle)) return;
      this.#concerns = undefined;
      this.#onChange();
    };
    reading().then(ended, ended);
  }

  /** Opens those that the set needs, unless they are open. What changed before this resolves is not told of. */
  async open(concerns: Concerns, call: CallOptions): Promise<void> {
    if (this.#concerns === concerns) return;
    await this.close();
    this.#concerns = concerns;
    try {
      if (concerns.has("qdiscs", "classes", "filters")) {
        await this.#follow(await openTc(this.#options), concerns.ofTc.bind(concerns), call);
      }
      if (concerns.has("firewall")) {
        await this.#follow(await openFirewall(this.#options), concerns.ofFirewall.bind(concerns), call);
      }
      if (concerns.has("country", "wifi", "sar")) {
        const { openWifi } = await import("../../families/nl80211/index.ts");
        // Where the kernel has no such family yet, a radio's first link tells of it.
        const wifi = await ignoreErrno("ENOENT", openWifi(this.#options));
        if (wifi) await this.#follow(wifi, ({ type }: WifiEvent) => WIFI_CHANGES.test(type), call);
      }
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#concerns = undefined;
    await Promise.all(this.#handles.splice(0).map((handle) => handle.close()));
  }
}
