// The words on one line of a hex dump. Errors give a place but no text, which may be a key.

export function lineError(index: number, reason: string): Error {
  return new Error(`line ${index + 1} of the hex dump: ${reason}`);
}

export function bytesOfWords(text: string, index: number, mostDigits = Infinity): number[] {
  return text.split(/[\s,;:{}[\]]+/).filter(Boolean).flatMap((word, position) => {
    const digits = word.replace(/^0x([\da-f])$/i, "0$1").replace(/^0x|\\x/gi, "");
    const fail = (reason: string) => lineError(index, `word ${position + 1} ${reason}`);
    if (!/^[\da-f]+$/i.test(digits)) throw fail("is not hexadecimal; keep only the dump's own lines");
    if (digits.length % 2) throw fail("has an odd number of digits");
    if (digits.length > mostDigits) throw fail("has several bytes in an unknown order; dump single bytes");
    return digits.match(/../g)!.map((pair) => parseInt(pair, 16));
  });
}
