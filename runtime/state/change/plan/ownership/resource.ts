// An owner's record as a step of a transaction, so that whoever undoes the network also puts the record back.

import { NlwasmError, PolicyError, UnansweredError } from "../../../../base/errors.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import type { Values } from "../../../../model/field.ts";
import type { Resource, Undoable } from "../../../../model/resource.ts";
import type { Session } from "../../../../model/session.ts";
import type { Host } from "../../../../transport/transport.ts";

/** Null stands for no record. */
export interface RecordChange {
  readonly owner: number;
  readonly before: string | null;
  readonly after: string;
}

/** Undefined for a source on a borrowed descriptor, which has none. */
export function hostOf({ connection }: Session): Host | undefined {
  try {
    return connection.host(connection.deadline("reaching the record"));
  } catch (error) {
    if (error instanceof PolicyError) return undefined;
    throw error;
  }
}

export const RECORDS: Omit<Undoable<{ owner: number }>, "part"> & Pick<Resource, "change"> = {
  name: "records",
  type: "record",
  fields: new FieldTable<unknown, Values>(() => ({})),
  describe: ({ owner }) => `the record of owner ${owner}`,
  key: ({ owner }) => String(owner),
  foresee(_session, { objects }) {
    const { owner, before } = objects[0] as RecordChange;
    return Promise.resolve({ reaches: [], note: { owner, before } });
  },
  settle: () => Promise.resolve({ changes: [] }),
  async change(session, { objects }) {
    const { owner, after } = objects[0] as RecordChange;
    await hostOf(session)!.writeRecord!(owner, after);
    return [];
  },
  async revert(session, _changes, note) {
    const { owner, before } = note as RecordChange;
    try {
      // A record that could not be written is as it was.
      const host = hostOf(session)!;
      if ((await host.readRecord!(owner) ?? null) !== before) await host.writeRecord!(owner, before);
      return [];
    } catch (error) {
      if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
      return [{ action: "set", kind: "records", object: { owner }, error }];
    }
  },
};
