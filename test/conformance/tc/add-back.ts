// Lists a link's traffic control with nlwasm/tc, and adds what was listed.

export async function listAll(tc, link: string) {
  return {
    // The kernel gives a link its default qdiscs by itself, with the handle 0.
    qdiscs: (await tc.qdiscs.list({ link }).toArray()).filter(({ handle }) => handle !== "0:"),
    classes: await tc.classes.list({ link }).toArray(),
    filters: await tc.filters.list({ link }).toArray(),
  };
}

/** Adds parents first, and leaves out a class that its qdisc made by itself. */
export async function addAll(tc, link: string, { qdiscs, classes, filters }) {
  const waiting = [...qdiscs, ...classes];
  const made = new Set(["root", "ingress"]);
  const isReady = (each) =>
    made.has(each.parent) && (qdiscs.includes(each) || made.has(each.handle.replace(/:.*/, ":")));
  let present = [];
  while (waiting.length > 0) {
    const [next] = waiting.splice(Math.max(0, waiting.findIndex(isReady)), 1);
    if (qdiscs.includes(next)) {
      await tc.qdiscs.add(next);
      if (classes.length > 0) present = await tc.classes.list({ link }).toArray();
    } else if (!present.some(({ handle }) => handle === next.handle)) await tc.classes.add(next);
    made.add(next.handle);
  }
  for (const filter of filters) await tc.filters.add(filter);
}
