// What `tunnelUp` made, so that `tunnelDown` removes just that, whatever has become of the file.

import type { Engine } from "../change/engine.ts";
import { loadRecord } from "../change/plan/ownership/record.ts";
import { hostOf, type RecordChange } from "../change/plan/ownership/resource.ts";
import { NlwasmError } from "../../base/errors.ts";
import type { FullTunnel } from "./full-tunnel.ts";

/** No declared set can have this owner, so the tunnels of a namespace have a record to themselves. */
const OWNER = 0;
const KIND = "tunnels";

/** It holds no key and no hook, as every user may read the record. */
export interface TunnelMemo {
  readonly index: number;
  readonly publicKey?: string | undefined;
  readonly full?: FullTunnel | undefined;
  /** The name of its entry with resolvconf. */
  readonly dnsEntry?: string | undefined;
  /** Its hooks were run, and some of them are for taking it down. */
  readonly awaitsHooks: boolean;
  readonly saveConfig: boolean;
}

export async function recall({ session }: Engine, name: string): Promise<TunnelMemo | undefined> {
  return (await loadRecord(session, OWNER)).record.of(KIND).get(name)?.value as TunnelMemo | undefined;
}

/** A step of the transaction. Undefined forgets the tunnel. */
export async function remember(engine: Engine, name: string, memo: TunnelMemo | undefined): Promise<void> {
  if (!hostOf(engine.session)?.writeRecord) {
    throw new NlwasmError("UNSUPPORTED", "this transport keeps no record, so the tunnel could not be taken down");
  }
  const { record, text } = await loadRecord(engine.session, OWNER);
  if (memo) record.of(KIND).set(name, { value: memo });
  else record.of(KIND).delete(name);
  const change: RecordChange = { owner: OWNER, before: text ?? null, after: record.text };
  await engine.act({ kind: "records", action: "set", objects: [change] });
}
