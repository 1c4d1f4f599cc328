// Finds the qdisc or the class at one place.
//
// The kernel sends its answer to a get to every watcher too, as if the object had changed. So a dump is used, unless the
// table is large and the object is about to change anyway.

import { matcher } from "../../../base/equality.ts";
import { fieldGet } from "../../../descriptor/bits.ts";
import type { Call } from "../../../socket/call.ts";
import { collect } from "../../common/family-client.ts";
import { unlessUnrecorded } from "../../common/recordings.ts";
import { isRefusal } from "../../common/refusals.ts";
import type { TcContext } from "../context.ts";
import { INGRESS, MAJOR, MINOR, ROOT } from "../ids.ts";
import type { NodeMessage } from "./fields.ts";
import type { NodeType, WantedNode } from "./input.ts";

const SMALL_TABLE = 64;

export interface Occupant {
  /** What is at the place, whatever its kind and its handle. */
  readonly message: NodeMessage | undefined;
  readonly isTableLarge: boolean;
}

export class Occupants {
  readonly context: TcContext;
  readonly type: NodeType;
  /** For how many more calls a table that proved large is taken to be so: by link for classes, and at 0 for qdiscs. */
  readonly #dumpsToSkip = new Map<number, number>();

  constructor(context: TcContext, type: NodeType) {
    this.context = context;
    this.type = type;
  }

  async find(call: Call, wanted: WantedNode, isChanging: boolean): Promise<Occupant> {
    const ifindex = await this.context.existingLink(call, wanted.link);
    let mayAsk = isChanging && this.#canAsk(wanted);
    // The kernel lists the qdiscs of every link, whichever is asked for.
    const [operation, table] = this.type === "qdisc" ? ["getqdisc", 0] as const : ["gettclass", ifindex] as const;
    const skips = this.#dumpsToSkip.get(table);
    if (mayAsk && skips) {
      if (skips > 1) this.#dumpsToSkip.set(table, skips - 1);
      else this.#dumpsToSkip.delete(table);
      const answer = await this.#ask(call, ifindex, wanted);
      if (answer) return answer;
    }
    let answer: Occupant | undefined;
    const listed = await collect(
      call,
      async function* (this: Occupants) {
        let count = 0;
        for await (const page of this.context.client.pages(call, operation, table ? { ifindex } : {})) {
          yield page as NodeMessage[];
          if ((count += page.length) <= SMALL_TABLE || !mayAsk) continue;
          mayAsk = false;
          answer = await this.#ask(call, ifindex, wanted);
          if (answer) return void this.#dumpsToSkip.set(table, count);
        }
      }.bind(this),
    );
    return answer ?? { message: listed.find(this.#matcher(ifindex, wanted)), isTableLarge: false };
  }

  #matcher(ifindex: number, { parent, handle }: WantedNode): (message: NodeMessage) => boolean {
    if (this.type === "qdisc") return matcher(parent === undefined ? { ifindex, handle } : { ifindex, parent });
    return (found) => handle === (fieldGet(MAJOR, handle) === 0 ? fieldGet(MINOR, found.handle) : found.handle);
  }

  /** An answer repeats the parent that a qdisc was asked by, and the kernel reads any ffff: as ingress. */
  #canAsk({ parent, handle }: WantedNode): boolean {
    if (this.type === "class") return fieldGet(MAJOR, handle) !== 0 && fieldGet(MINOR, handle) !== 0;
    if (parent === undefined) return false;
    return parent === ROOT || parent === INGRESS ||
      (fieldGet(MINOR, parent) !== 0 && ![0, fieldGet(MAJOR, INGRESS)].includes(fieldGet(MAJOR, parent)));
  }

  /** Undefined if it takes a dump to tell. */
  async #ask(call: Call, ifindex: number, { parent, handle }: WantedNode): Promise<Occupant | undefined> {
    const { client } = this.context;
    const { outcome } = call.deadline;
    try {
      const asked = this.type === "qdisc"
        ? client.do(call, "getqdisc", { ifindex, parent: parent! }, { echo: true })
        : client.do(call, "gettclass", { ifindex, handle }, { echo: true });
      return await unlessUnrecorded(asked.then((message) => ({ message, isTableLarge: true })), undefined);
    } catch (error) {
      // An older kernel gives EINVAL for a qdisc that no dump shows, such as a class's default one.
      const isAbsent = isRefusal(error, "ENOENT") || (this.type === "qdisc" && isRefusal(error, "EINVAL"));
      if (isAbsent) return { message: undefined, isTableLarge: true };
      if (isRefusal(error, "EINVAL") || isRefusal(error, "EOPNOTSUPP")) return undefined;
      throw error;
    } finally {
      call.deadline.outcome = outcome;
    }
  }
}
