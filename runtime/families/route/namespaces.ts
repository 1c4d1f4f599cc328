// The network namespaces that have a name, as `ip netns` keeps them.

import { check, Invalid, objectOf, type Parse, string } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { byteLength } from "../../model/addresses.ts";
import type { Listing } from "../../socket/listing.ts";
import type { CallOptions } from "../../socket/options.ts";
import type { RouteContext } from "./context.ts";

/** A network namespace that `netns` options and `ip netns` know by name. */
export interface NamedNamespace {
  readonly name: string;
}

/** The names belong to the host, so they are the same whichever namespace the handle is in. */
export interface Namespaces {
  /** Sorted by name. A file with no namespace on it is left out. */
  list(options?: CallOptions): Listing<NamedNamespace>;
  /** Makes an empty namespace, whose loopback link is down. Rejects with `EEXIST` if the name is taken. */
  add(namespace: string | NamedNamespace, options?: CallOptions): Promise<void>;
  /** Removes the name. The namespace itself lasts while a process or a handle is in it. */
  delete(namespace: string | NamedNamespace, options?: CallOptions): Promise<void>;
}

const LONGEST_NAME = 255;

const fileName: Parse<string> = (value) => {
  const name = string(value);
  const length = byteLength(name);
  if (length < 0) throw new Invalid("is not well-formed text");
  if (length < 1 || length > LONGEST_NAME) throw new Invalid(`must be from 1 to ${LONGEST_NAME} bytes long`);
  if (/^\.\.?$|[/\0]/.test(name)) {
    throw new Invalid(`cannot be ${quote(name)}: a name has no slash or NUL, and is not . or ..`);
  }
  return name;
};

const nameOf: Parse<string> = (value) =>
  objectOf({ name: fileName }, ["name"])(typeof value === "object" && value !== null ? value : { name: value }).name;

export function namespacesOn(context: RouteContext): Namespaces {
  const { connection } = context;

  async function change(
    verb: string,
    method: "addNamespace" | "deleteNamespace",
    value: unknown,
    options?: CallOptions,
  ) {
    const name = check(`${verb} a namespace`, value, nameOf);
    const { attempt, deadline } = connection.call(`${verb} the namespace ${quote(name)}`, options);
    const host = connection.host(deadline);
    deadline.outcome = "unknown";
    await deadline.race(host[method](attempt, name));
  }

  return {
    list: (options) =>
      connection.listing("listing the named namespaces", options, async function* ({ attempt, deadline }) {
        const names = await deadline.race(connection.host(deadline).listNamespaces(attempt));
        if (names.length > 0) yield names.map((name) => ({ name }));
      }),
    add: (namespace, options) => change("adding", "addNamespace", namespace, options),
    delete: (namespace, options) => change("deleting", "deleteNamespace", namespace, options),
  };
}
