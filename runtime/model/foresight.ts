// What most resources do to foresee a step.

import type { Listing } from "../socket/listing.ts";
import { ObjectSet } from "./object-set.ts";
import type { Resource } from "./resource.ts";
import type { Session } from "./session.ts";
import type { Foresight, Step } from "./step.ts";
import { NetlinkError } from "../base/errors.ts";

/** For more, one dump of everything is cheaper. */
const MOST_FILTERED_DUMPS = 8;

/** What is on these links. A link that is gone has nothing, and neither has a kernel that was built without the kind. */
export async function listOn<T extends { link?: number | undefined }>(
  methods: { list(filter?: { link?: number }): Listing<T> },
  links?: Iterable<number | undefined>,
): Promise<T[]> {
  const wanted = links && new Set(links);
  const list = (filter: { link?: number }) =>
    methods.list(filter).toArray().catch((error) => {
      if (error instanceof NetlinkError && ["ENODEV", "EOPNOTSUPP"].includes(error.code)) return [];
      throw error;
    });
  if (!wanted || wanted.has(undefined) || wanted.size > MOST_FILTERED_DUMPS) {
    return (await list({})).filter(({ link }) => wanted?.has(link) ?? true);
  }
  const pages: T[][] = [];
  for (const link of wanted) pages.push(await list({ link: link! }));
  return pages.flat();
}

/** The queues that hold one of `members`, and more than one object. */
export function queuesOf<T extends object>(
  name: (object: T) => string,
  all: readonly T[],
  members: readonly T[],
): T[][] {
  const names = new Set(members.map(name));
  return [...Map.groupBy(all.filter((object) => names.has(name(object))), name).values()].filter(({ length }) =>
    length > 1
  );
}

/** For steps that name each object by its key. `asked` has them with their links as indexes. */
export async function foreseeByKey<T extends object>(
  resource: Resource<T>,
  session: Session,
  { action }: Step,
  asked: readonly T[],
): Promise<Foresight<T> & { present: T[] }> {
  const present = await resource.look(session, asked);
  const set = new ObjectSet(resource, present);
  const reaches = asked.map((object) => {
    const found = set.find(object);
    const there = found ? [found] : [];
    if (action === "delete") return { before: there };
    return action === "add" ? { before: [], asked: [object], beside: there } : { before: there, asked: [object] };
  });
  return { reaches, present };
}

export function sideEffects<T>(before: readonly T[], more?: Omit<Foresight<T>, "reaches">): Foresight<T> {
  return { reaches: [{ before }], ...more };
}
