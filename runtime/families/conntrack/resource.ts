// Flows as the state layer knows them. An undo gives a mark back. A deleted flow is lost, with all that its tracker knew.

import { NlwasmError, UnansweredError } from "../../base/errors.ts";
import { Invalid, u32 } from "../../base/input.ts";
import { forEachInSlices } from "../../base/slices.ts";
import type { Undoable } from "../../model/resource.ts";
import type { Session } from "../../model/session.ts";
import type { Loss, Step } from "../../model/step.ts";
import { ignoreErrno } from "../common/refusals.ts";
import { FLOW_FIELDS } from "./fields.ts";
import { flowsOn, getFlow, type MarkOptions } from "./flows.ts";
import { openContext } from "./handle.ts";
import { describeTarget, parseKey } from "./key.ts";
import type { FlowKey } from "./types.ts";

/** The bits of `mask` were `before`, and are to be `after`. */
interface Marking {
  readonly flow: FlowKey;
  readonly mask: number;
  readonly before: number;
  readonly after: number;
}

const openFor = (session: Session) =>
  session.own(
    openContext(session.options).then((context) => ({
      context,
      flows: flowsOn(context),
      close: () => context.connection.close(),
    })),
  );

const describe = (flow: FlowKey) => describeTarget(parseKey({ ...flow, id: undefined }));
const deleting = (objects: readonly unknown[]): Step[] => [{ kind: "flows", action: "delete", objects }];

/** A bad key loses nothing, and does not keep the others from being deleted. */
async function lossesOf(keys: readonly unknown[]): Promise<Loss[]> {
  const losses: Loss[] = [];
  await forEachInSlices(keys, (key) => {
    try {
      parseKey(key);
      losses.push({ kind: "flows", object: FLOW_FIELDS.parse(key), reason: "is forgotten by the kernel" });
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
    }
  });
  return losses;
}

async function foreseeMarking(session: Session, { objects: [key], change }: Step): Promise<Marking> {
  const { mark, mask = 0xffffffff } = change as MarkOptions & { mark: unknown };
  const { context } = await session.use(openFor);
  const target = parseKey(key);
  const flow = await getFlow(context, context.connection.call(`marking ${describeTarget(target)}`, undefined), target);
  return { flow: FLOW_FIELDS.parse(flow) as FlowKey, mask, before: (flow.mark & u32(mask)) >>> 0, after: u32(mark) };
}

/** A flow that has ended, or that a rule or another program has marked since, is left as it is. */
async function unmark(session: Session, { flow, mask, before, after }: Marking): Promise<void> {
  const { context, flows } = await session.use(openFor);
  const call = context.connection.call(`undoing the mark of ${describe(flow)}`, undefined);
  const present = await ignoreErrno("ENOENT", getFlow(context, call, parseKey(flow)));
  if (present && (present.mark & mask) >>> 0 === after) await ignoreErrno("ENOENT", flows.mark(flow, before, { mask }));
}

export const FLOWS: Undoable<FlowKey> = {
  name: "flows",
  type: "flow",
  fields: FLOW_FIELDS as Undoable["fields"],
  part: {
    name: "flows",
    path: "conntrack.flows",
    methods: async (session) => (await session.use(openFor)).flows,
    reads: ["list", "get"],
    writes: {
      delete: (key: unknown) => deleting([key]),
      deleteMany: deleting,
      mark: (key: unknown, mark: unknown, options?: MarkOptions) => [
        { kind: "flows", action: "set", objects: [key], change: { mark, mask: options?.mask } },
      ],
    },
  },
  describe,
  key: describe,
  async foresee(session, step) {
    if (step.action === "delete") return { reaches: [], losses: await lossesOf(step.objects) };
    return { reaches: [], note: await foreseeMarking(session, step) };
  },
  settle: () => Promise.resolve({ changes: [] }),
  async revert(session, _changes, note) {
    try {
      await unmark(session, note as Marking);
      return [];
    } catch (error) {
      if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
      return [{ action: "set", kind: "flows", object: (note as Marking).flow, error }];
    }
  },
};
