// Hears of radios that come and go, also across a reload of cfg80211, which gives nl80211 and its groups new ids.

import nlctrl, { type Types as ControlTypes } from "../../../../specs/generated/nlctrl.ts";
import { Schema } from "../../../codec/schema.ts";
import type { Call } from "../../../socket/call.ts";
import type { FamilyEvent } from "../../../socket/events.ts";
import type { Subscription } from "../../../socket/subscription.ts";
import { FamilyClient } from "../../common/family-client.ts";
import { type Events, subscribe, type WifiContext } from "../../nl80211/context.ts";

export interface RadioListener {
  /** The radios may have changed. `gone` is the index of one that left, or "any" if events may have been lost. */
  changed(gone?: number | "any"): void;
  /** The handle has been closed. */
  ended(): void;
}

export class RadioWatch {
  readonly #handle: WifiContext;
  readonly #listener: RadioListener;
  #families: Subscription<FamilyEvent<ControlTypes["event"]>> | undefined;
  #radios: { readonly context: WifiContext; readonly events: Events } | undefined;
  /** Asking for the family while it is unloaded would make the kernel load it again. */
  #isUnloaded = false;
  #reloads = 0;

  constructor(handle: WifiContext, listener: RadioListener) {
    this.#handle = handle;
    this.#listener = listener;
  }

  /** Listens, if it does not yet, and gives the family with its present ids. Undefined while there is no family. */
  async open(call: Call): Promise<WifiContext | undefined> {
    const { connection, client: { binding: { schema } } } = this.#handle;
    if (!this.#families) {
      const control = new FamilyClient<ControlTypes>(
        await connection.bind(Schema.ofBundled(nlctrl), "values", call.deadline),
      );
      this.#families = await call.deadline.acquire(control.raw.subscribe("notify", { timeoutMs: Infinity }));
      void this.#followFamilies(this.#families);
    }
    while (!this.#radios && !this.#isUnloaded) {
      const reloads = this.#reloads;
      const client: WifiContext["client"] = new FamilyClient(await connection.bind(schema, "values", call.deadline));
      const context = { ...this.#handle, client };
      const events = await subscribe(context, call, "config");
      if (reloads !== this.#reloads) await events.close();
      else {
        this.#radios = { context, events };
        void this.#followRadios(events);
      }
    }
    return this.#radios?.context;
  }

  async #followFamilies(events: Subscription<FamilyEvent<ControlTypes["event"]>>): Promise<void> {
    try {
      for await (const event of events) {
        const isOurs = (event.name === "newfamily" || event.name === "delfamily") &&
          event.message.familyName === this.#handle.client.binding.schema.name;
        if (isOurs || event.name === "overrun") this.#startAgain(event.name === "delfamily");
      }
      this.#listener.ended();
    } catch {
      // Opening again either works, or fails with an error that is reported.
      this.#families = undefined;
      this.#startAgain(false);
    }
  }

  async #followRadios(events: Events): Promise<void> {
    try {
      for await (const event of events) {
        if (event.name === "overrun") this.#listener.changed("any");
        else if (event.name === "del-wiphy") this.#listener.changed(event.message.wiphy);
        // A driver that refused while it was starting is likely to be ready once it has an interface.
        else if (event.name === "new-wiphy" || event.name === "new-interface") this.#listener.changed();
      }
    } catch {
      if (this.#radios?.events === events) this.#startAgain(false);
    }
  }

  #startAgain(isUnloaded: boolean): void {
    this.#reloads++;
    this.#isUnloaded = isUnloaded;
    void this.#radios?.events.close();
    this.#radios = undefined;
    this.#listener.changed("any");
  }

  async close(): Promise<void> {
    await Promise.all([this.#families?.close(), this.#radios?.events.close()]);
  }
}
