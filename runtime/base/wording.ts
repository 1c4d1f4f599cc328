// Pieces of error messages.

const MOST_LISTED = 12;
const LONGEST_QUOTED = 64;

/** Quotes text that a user gave, cut short and with nothing in it that a terminal would obey. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}...` : text;
  return escapeControls(JSON.stringify(short));
}

/** Writes control characters, direction marks and stray bytes as escapes. */
export function escapeControls(text: string): string {
  // Every call names its object, and the pattern below is slow to compile.
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, (character) => {
    const code = character.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    return isByte ? `\\x${(code & 0xff).toString(16).padStart(2, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`;
  });
}

/** Two neighbours that have changed places count as one slip. */
function editDistance(left: string, right: string): number {
  let row = Array.from({ length: right.length + 1 }, (_, index) => index);
  let earlier = row;
  for (let i = 0; i < left.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < right.length; j++) {
      const swap = i > 0 && left[i] === right[j - 1] && left[i - 1] === right[j] ? earlier[j - 1]! + 1 : Infinity;
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(left[i] !== right[j]), swap));
    }
    [earlier, row] = [row, next];
  }
  return row[right.length]!;
}

function simplify(name: string): string {
  return name.slice(0, LONGEST_QUOTED).toLowerCase().replace(/[-_ ]/g, "");
}

/** The known name that `name` is most likely a slip for. */
export function nearMiss(name: string, known: Iterable<string>): string | undefined {
  const wanted = simplify(name);
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.ceil(wanted.length / 2));
  for (const choice of known) {
    const distance = editDistance(wanted, simplify(choice));
    if (distance < bestDistance) [best, bestDistance] = [choice, distance];
  }
  return best;
}

/** The end of a message about an unknown name: `meant` or a near miss, or else the choices if they are few. */
export function suggest(name: string, known: Iterable<string>, meant?: string): string {
  const choices = [...known];
  const best = meant ?? nearMiss(name, choices);
  if (best !== undefined) return `; did you mean ${quote(best)}?`;
  return choices.length > 0 && choices.length <= MOST_LISTED
    ? `; use one of ${escapeControls(choices.join(", "))}`
    : "";
}
