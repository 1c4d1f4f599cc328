// Whether functions may be made from text. A strict content security policy forbids it.

let isAllowed: boolean | undefined;

/** Tries once, as a browser reports each attempt. */
export function mayGenerateCode(): boolean {
  try {
    return isAllowed ??= new Function("return true")() === true;
  } catch {
    return isAllowed = false;
  }
}
