// Named namespaces, which are mirrored, but which no transaction changes.

import { FieldTable } from "../../model/field-table.ts";
import type { MirroredKind } from "../../model/resource.ts";
import type { NamedNamespace } from "./namespaces.ts";

export const NAMESPACES: MirroredKind<NamedNamespace> = {
  name: "namespaces",
  type: "namespace",
  fields: new FieldTable(() => ({ name: {} })),
  mirror: { columns: "name", rowKey: ({ name }) => JSON.stringify(name) },
};
