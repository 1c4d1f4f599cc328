// Deletes links. The kernel waits some tens of milliseconds for each request, so many are moved to a group of their own,
// which one request deletes.

import type { LinkAttrs } from "../../../../specs/generated/rt-link.ts";
import { pauseIfDue } from "../../../base/pause.ts";
import {
  BatchError,
  type BatchFailure,
  DumpInterruptedError,
  messageOf,
  NlwasmError,
  PartialError,
  UnansweredError,
} from "../../../base/errors.ts";
import { inOrder, requireIterable, runBatch, stoppedBatch } from "../../../socket/batch.ts";
import type { Call } from "../../../socket/call.ts";
import { collect, convertPages } from "../../common/family-client.ts";
import { describeLink, findLink } from "../../common/link-lookup.ts";
import { ignoreErrno, isRefusal, unlessRefused } from "../../common/refusals.ts";
import { type Items, runsOf } from "../../common/runs.ts";
import type { RouteContext } from "../context.ts";
import type { LinkRequests } from "./requests.ts";

/** The modules of these kinds make one link in every namespace, and acknowledge its deletion without deleting it. */
const WITH_FALLBACK = /^(gre|gretap|erspan|ipip|sit|vti6?|ip6tnl|ip6gre)$/;
const ADVICE = { EOPNOTSUPP: "only a link that was added can be deleted" };
/** Far above the groups that people number. */
const FIRST_DELETION_GROUP = 0x7000_0000;
const DELETION_GROUPS = 0x1000_0000;

export function isDeletionGroup(group: number): boolean {
  return group >= FIRST_DELETION_GROUP && group < FIRST_DELETION_GROUP + DELETION_GROUPS;
}

/** A hash, so that calls on other links get other groups, and a recording replays. */
function groupFor(indexes: readonly number[]): number {
  const hash = indexes.reduce((sum, index) => Math.imul(sum ^ sum >>> 15 ^ index, 0x9e3779b1), indexes.length);
  return FIRST_DELETION_GROUP + (hash >>> 0) % DELETION_GROUPS;
}

/** `hasSurvived` says that the kernel may have acknowledged one deletion of this link, and kept it. */
export async function deleteLink(
  { context, call }: Pick<LinkRequests, "context" | "call">,
  { ifiIndex, linkinfo }: LinkAttrs,
  hasSurvived = false,
): Promise<void> {
  await context.links.do(call, "dellink", { ifiIndex }, {}, ADVICE);
  const isTunnel = WITH_FALLBACK.test(linkinfo?.kind ?? "");
  if ((isTunnel || hasSurvived) && await ignoreErrno("ENODEV", context.links.get(call, "getlink", { ifiIndex }))) {
    const explanation = isTunnel ? "the kernel keeps this tunnel in every namespace" : "the kernel keeps this link";
    throw call.refusal("dellink", "EOPNOTSUPP", explanation, ADVICE);
  }
}

interface Target {
  readonly link: LinkAttrs;
  /** Where the caller's list names it. */
  readonly positions: number[];
}

class Deletion {
  readonly failures: BatchFailure[] = [];
  succeeded = 0;
  readonly #context: RouteContext;
  readonly #call: Call;
  /** The links that have no outcome yet, by index. */
  readonly #waiting = new Map<number, Target>();
  /** The links that may be in `#group`. */
  readonly #moved = new Set<Target>();
  #group = 0;
  #isGroupDeletionSent = false;

  constructor(context: RouteContext, call: Call) {
    this.#context = context;
    this.#call = call;
  }

  async add(position: number, find: () => Promise<LinkAttrs>): Promise<void> {
    try {
      const link = await find();
      if (!this.#waiting.has(link.ifiIndex)) this.#waiting.set(link.ifiIndex, { link, positions: [] });
      this.#waiting.get(link.ifiIndex)!.positions.push(position);
    } catch (error) {
      this.failures.push({ index: position, error: asFailure(error) });
    }
  }

  async run(): Promise<void> {
    // One link with no kind would make the kernel refuse the whole group.
    const virtual = [...this.#waiting.values()].filter(({ link }) => link.linkinfo?.kind !== undefined);
    try {
      if (virtual.length > 1) await this.#deleteTogether(virtual);
    } finally {
      await this.#disband();
    }
    for (const target of this.#waiting.values()) await this.#deleteAlone(target);
  }

  #about({ link }: Target, call = this.#call): Call {
    return call.about(`deleting ${describeLink(link.ifname ?? link.ifiIndex)}`);
  }

  #settle({ link, positions }: Target, error?: NlwasmError): void {
    if (!this.#waiting.delete(link.ifiIndex)) return;
    if (error) { for (const index of positions) this.failures.push({ index, error }); }
    else this.succeeded += positions.length;
  }

  async #deleteTogether(targets: readonly Target[]): Promise<void> {
    const { links } = this.#context;
    const group = this.#group = groupFor(targets.map(({ link }) => link.ifiIndex));
    const read = (target: Target) => {
      this.#moved.add(target);
      return { op: "setlink", request: { ifiIndex: target.link.ifiIndex, group } };
    };
    try {
      await runBatch(links.binding, targets, { read }, this.#call.deadline);
    } catch (error) {
      if (!(error instanceof BatchError)) throw error;
      // A link that is refused here gets its error when it is deleted alone.
      if (error.succeeded === 0) return;
    }
    // Read last, to leave another program the least time to join the group.
    const members = await this.#members();
    if (!members?.every((index) => this.#waiting.has(index))) return;
    const present = new Set(members);
    for (const target of targets) if (!present.has(target.link.ifiIndex)) await this.#leave(target);
    this.#call.deadline.check();
    this.#isGroupDeletionSent = true;
    await unlessRefused(links.do(this.#call, "dellink", { group }));
  }

  /** Undefined if the links change too often to be listed. */
  async #members(): Promise<number[] | undefined> {
    const pages = () =>
      convertPages(
        this.#context.links.pages(this.#call, "getlink", { extMask: "skip-stats" }),
        ({ ifiIndex, group }) => group === this.#group ? ifiIndex : undefined,
      );
    try {
      return await collect(this.#call, pages);
    } catch (error) {
      if (error instanceof DumpInterruptedError) return undefined;
      throw error;
    }
  }

  /** Counts a link that is gone, and gives any other its group back. Nothing may stop this but the loss of the kernel. */
  async #leave(target: Target): Promise<void> {
    const { links } = this.#context;
    const { ifiIndex, group = 0 } = target.link;
    const call = this.#about(target, this.#call.cleanup());
    try {
      // Another program may have given it a group since.
      if ((await findLink(links, call, ifiIndex)).group === this.#group) {
        await links.do(call, "setlink", { ifiIndex, group });
      }
    } catch (error) {
      if (isRefusal(error, "ENODEV")) this.#settle(target, this.#isGroupDeletionSent ? undefined : asFailure(error));
      else if (error instanceof UnansweredError) throw error;
      else this.#settle(target, this.#stranded([target], error));
    }
    this.#moved.delete(target);
  }

  async #disband(): Promise<void> {
    try {
      for (const target of this.#moved) await this.#leave(target);
    } catch (cause) {
      const { message } = this.#stranded([...this.#moved], cause);
      throw Object.assign(cause as Error, { message, outcome: "unknown" });
    }
  }

  #stranded(targets: readonly Target[], cause: unknown): PartialError {
    const names = targets.map(({ link }) => link.ifname);
    const subject = names.length === 1 ? describeLink(names[0]!) : `${names.length} links`;
    return new PartialError(`${messageOf(cause)}; ${subject} may be left in the group ${this.#group}`, names, cause);
  }

  async #deleteAlone(target: Target): Promise<void> {
    const requests = { context: this.#context, call: this.#about(target) };
    try {
      await deleteLink(requests, target.link, this.#isGroupDeletionSent);
      this.#settle(target);
    } catch (error) {
      // It went with its peer or its parent.
      const isTaken = isRefusal(error, "ENODEV") && this.succeeded > 0;
      this.#settle(target, isTaken ? undefined : asFailure(error));
    }
  }
}

/** Throws an error that is no one link's. */
function asFailure(error: unknown): NlwasmError {
  if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
  return error;
}

/** Every link is found before any is deleted, as one may take another with it. */
export async function deleteLinks(
  context: RouteContext,
  call: Call,
  source: Items,
  find: (item: unknown) => Promise<LinkAttrs>,
): Promise<number> {
  requireIterable(source);
  call.deadline.check();
  const runs = await Array.fromAsync(runsOf(source, call.deadline));
  const deletion = new Deletion(context, call);
  for (const [position, item] of runs.flat().entries()) {
    await deletion.add(position, () => find(item));
    await pauseIfDue();
  }
  try {
    await context.connection.keepOpenFor(deletion.run());
  } catch (cause) {
    throw call.deadline.outcome === "not-sent" ? cause : stoppedBatch(call.deadline, deletion, cause);
  }
  if (deletion.failures.length > 0) throw new BatchError(inOrder(deletion.failures), deletion.succeeded);
  return deletion.succeeded;
}
