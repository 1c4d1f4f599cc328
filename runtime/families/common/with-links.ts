// For the module of a generic family, which also needs rtnetlink to find and change links.

import rtLink, { type Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import { checkOptions } from "../../base/input.ts";
import { Schema } from "../../codec/schema.ts";
import { connect, type Connection, openingDeadline } from "../../socket/connection.ts";
import { HANDLE_RULES, type HandleOptions } from "../../socket/options.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import { FamilyClient } from "./family-client.ts";

export interface WithLinks<Types extends FamilyTypes> {
  /** The generic family's connection, on which calls begin. */
  readonly connection: Connection;
  readonly client: FamilyClient<Types>;
  readonly links: FamilyClient<LinkTypes>;
  close(): Promise<void>;
}

export async function openWithLinks<Types extends FamilyTypes>(
  spec: Spec<Types>,
  options: HandleOptions,
): Promise<WithLinks<Types>> {
  checkOptions(options, HANDLE_RULES);
  const deadline = openingDeadline(options);
  const own = await connect(Schema.ofBundled(spec), options, "values", deadline);
  try {
    const links = await connect(Schema.ofBundled(rtLink), options, "values", deadline);
    const close = async () => void await Promise.all([own.connection.close(), links.connection.close()]);
    return { connection: own.connection, client: new FamilyClient(own), links: new FamilyClient(links), close };
  } catch (error) {
    await own.connection.close();
    throw error;
  }
}
