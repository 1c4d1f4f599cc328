// Userdata, which the kernel only keeps: entries of a type, a length and a value. nft has its comments there.

import { Invalid, type Parse, string } from "../../../base/input.ts";
import { decodeText, encodeTextInto, hexOfBytes } from "../../../codec/text.ts";
import { fromHex, hexOf } from "./plain.ts";

export const COMMENT = 0;
/** The most that nft reads. */
const LONGEST_COMMENT = 128;
const scratch = new Uint8Array(1024);

/** Gives undefined for text that is no bytes. */
export function textAsHex(text: string): string | undefined {
  const bytes = text.length * 3 <= scratch.length ? scratch : new Uint8Array(text.length * 3);
  const end = encodeTextInto(text, bytes, 0);
  return end < 0 || text.includes("\0") ? undefined : hexOfBytes(bytes, 0, end);
}

/** Up to the first NUL. */
export function hexAsText(hex: string): string {
  const bytes = fromHex(hex);
  return decodeText(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
}

export function textOfAtMost(most: number, least = 1): Parse<string> {
  return (value) => {
    const length = (textAsHex(string(value))?.length ?? -2) / 2;
    if (length < least || length > most) throw new Invalid(`must be from ${least} to ${most} bytes long, with no NUL`);
    return value as string;
  };
}

export const commentText: Parse<string> = textOfAtMost(LONGEST_COMMENT, 0);
/** Of a table, or of anything in one. */
export const objectName: Parse<string> = textOfAtMost(255);

export function entry(type: number, value: string): string {
  return hexOf(type, 1) + hexOf(value.length / 2, 1) + value;
}

export function commentEntry(comment: string | undefined, type = COMMENT): string {
  return comment === undefined ? "" : entry(type, `${textAsHex(comment)}00`);
}

/** The comment, and the other entries as they came, without those of the types in `ignored`. */
export function splitUserdata(
  userdata = "",
  commentType = COMMENT,
  ignored: readonly number[] = [],
): { comment: string | undefined; userdata: string | undefined } {
  let comment: string | undefined;
  let others = "";
  for (let at = 0, end; at < userdata.length; at = end) {
    const type = parseInt(userdata.slice(at, at + 2), 16);
    end = at + 4 + 2 * parseInt(userdata.slice(at + 2, at + 4), 16);
    // Some programs keep bytes of their own form there.
    if (!(end <= userdata.length)) return { comment: undefined, userdata };
    const value = userdata.slice(at + 4, end);
    const isComment = type === commentType && comment === undefined && value.length <= LONGEST_COMMENT * 2 + 2;
    if (isComment && `${textAsHex(hexAsText(value))}00` === value) comment = hexAsText(value);
    else if (!ignored.includes(type)) others += userdata.slice(at, end);
  }
  return { comment, userdata: others || undefined };
}
