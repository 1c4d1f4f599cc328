// For the module of a generic family, which also needs rtnetlink to find and change links.

import rtLink, { type Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import { checkOptions } from "../../base/input.ts";
import { Schema } from "../../codec/schema.ts";
import { connect } from "../../socket/connection.ts";
import { HANDLE_RULES, type HandleOptions } from "../../socket/options.ts";
import type { FamilyTypes, Spec } from "../../spec/spec.ts";
import { FamilyClient } from "./legacy-client.ts";

export interface WithLinks<Types extends FamilyTypes> {
  readonly client: FamilyClient<Types>;
  readonly links: FamilyClient<LinkTypes>;
  close(): Promise<void>;
}

export async function openWithLinks<Types extends FamilyTypes>(
  spec: Spec<Types>,
  options: HandleOptions,
): Promise<WithLinks<Types>> {
  checkOptions(options, HANDLE_RULES);
  const own = await connect(Schema.of(spec), options);
  try {
    const links = await connect(Schema.of(rtLink), options);
    const close = async () => void await Promise.all([own.connection.close(), links.connection.close()]);
    return { client: new FamilyClient(own), links: new FamilyClient(links), close };
  } catch (error) {
    await own.connection.close();
    throw error;
  }
}
