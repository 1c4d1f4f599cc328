// Closes what a program has dropped without closing it.

interface Closable {
  close(): unknown;
}

let registry: FinalizationRegistry<Closable> | undefined;

async function closeQuietly(resource: Closable): Promise<void> {
  try {
    await resource.close();
  } catch {
    // Nobody is left to tell.
  }
}

/** Closes `resource` when `user` is collected. Only `user` may use it, and it must not lead back to `user`. */
export function closeWhenCollected(user: object, resource: Closable): void {
  (registry ??= new FinalizationRegistry(closeQuietly)).register(user, resource, resource);
}

/** Closes it now, and not again. */
export function closeNow<Resource extends Closable>(resource: Resource): ReturnType<Resource["close"]> {
  registry?.unregister(resource);
  return resource.close() as ReturnType<Resource["close"]>;
}
