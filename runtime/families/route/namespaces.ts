// The network namespaces that have a name, as `ip netns` keeps them.

import rtNsid from "../../../specs/generated/rt-nsid.ts";
import { check, integer, Invalid, objectOf, type Parse, string } from "../../base/input.ts";
import { quote } from "../../base/wording.ts";
import { byteLength } from "../../model/addresses.ts";
import type { Call } from "../../socket/call.ts";
import type { Listing } from "../../socket/listing.ts";
import type { CallOptions } from "../../socket/options.ts";
import { collect } from "../common/family-client.ts";
import { ignoreErrno } from "../common/refusals.ts";
import type { RouteContext } from "./context.ts";

/** A network namespace that `netns` options and `ip netns` know by name. */
export interface NamedNamespace {
  readonly name: string;
}

/** The id by which the handle's namespace knows another, as in an event's `namespaceId`. */
export interface NamespaceId {
  readonly id: number;
  /** Absent for a namespace with no name. Of several names, the first. */
  readonly name?: string;
}

/** The names belong to the host, so they are the same whichever namespace the handle is in. */
export interface Namespaces {
  /** Sorted by name. A file with no namespace on it is left out. */
  list(options?: CallOptions): Listing<NamedNamespace>;
  /** Makes an empty namespace, whose loopback link is down. Rejects with `EEXIST` if the name is taken. */
  add(namespace: string | NamedNamespace, options?: CallOptions): Promise<void>;
  /** Removes the name. The namespace itself lasts while a process or a handle is in it. */
  delete(namespace: string | NamedNamespace, options?: CallOptions): Promise<void>;
  /** The namespaces that have an id in the handle's namespace, sorted by id. */
  ids(options?: CallOptions): Promise<NamespaceId[]>;
  /** Undefined if no named namespace has this id. */
  nameOf(id: number, options?: CallOptions): Promise<string | undefined>;
  /**
   * Resolves to the namespace's id, after giving it one if it had none. Only then does a watch of all namespaces hear of
   * it. Rejects with `EEXIST` if it has another than `id`, or if `id` is taken.
   */
  assignId(
    namespace: string | (NamedNamespace & { readonly id?: number | undefined }),
    options?: CallOptions,
  ): Promise<number>;
}

const LONGEST_NAME = 255;
const NO_ID = -1;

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

const withId = objectOf({ name: fileName, id: integer(0) }, ["name"]);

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

  const client = () => context.client(rtNsid);
  const idAt = async (call: Call, fd: number) => (await client().get(call, "getnsid", { fd })).nsid ?? NO_ID;

  /** A name that is deleted meanwhile is left out. */
  async function namesById(call: Call): Promise<Map<number, string>> {
    const names = new Map<number, string>();
    for (const name of await call.deadline.race(connection.host(call.deadline).listNamespaces(call.attempt))) {
      const asking = connection.withNamespaceFile(name, call.deadline, (fd) => idAt(call, fd));
      const id = await ignoreErrno("ENOENT", ignoreErrno("EINVAL", asking)) ?? NO_ID;
      if (id !== NO_ID && !names.has(id)) names.set(id, name);
    }
    return names;
  }

  return {
    async ids(options) {
      const call = connection.call("listing the ids of namespaces", options);
      const listed = await collect(call, () => client().pages(call, "getnsid", {}));
      const names = await namesById(call);
      return listed.map(({ nsid }) => nsid!).sort((one, other) => one - other)
        .map((id) => names.has(id) ? { id, name: names.get(id)! } : { id });
    },
    async nameOf(value, options) {
      const id = check("naming a namespace", value, integer(0), "id");
      return (await namesById(connection.call(`naming namespace ${id}`, options))).get(id);
    },
    async assignId(value, options) {
      const { name, id } = check(
        "giving a namespace an id",
        typeof value === "object" ? value : { name: value },
        withId,
      );
      const call = connection.call(`giving the namespace ${quote(name)} an id`, options);
      return await connection.withNamespaceFile(name, call.deadline, async (fd) => {
        await ignoreErrno("EEXIST", client().do(call, "newnsid", { fd, nsid: id ?? NO_ID }));
        const found = await idAt(call, fd);
        if (found === (id ?? found)) return found;
        const reason = found === NO_ID ? `another namespace has the id ${id}` : `it has the id ${found} for good`;
        throw call.refusal("newnsid", "EEXIST", reason);
      });
    },
    list: (options) =>
      connection.listing("listing the named namespaces", options, async function* ({ attempt, deadline }) {
        const names = await deadline.race(connection.host(deadline).listNamespaces(attempt));
        if (names.length > 0) yield names.map((name) => ({ name }));
      }),
    add: (namespace, options) => change("adding", "addNamespace", namespace, options),
    delete: (namespace, options) => change("deleting", "deleteNamespace", namespace, options),
  };
}
