// What the declared lists of Wi-Fi share.

import { isRefusal } from "../../../../../families/common/refusals.ts";

/** Until a radio's driver is loaded, the kernel may lack the whole family. */
export function isMissingRadio(error: unknown): boolean {
  return isRefusal(error, "ENODEV") || isRefusal(error, "ENOENT");
}
