// Writes values as JSON that the database can take, whatever its encoding.

import { forEachSlice } from "../../base/slices.ts";
import { escapeBytes, sqlText } from "../mirror/schema.ts";
import type { Run } from "./client.ts";

/** Every encoding has ASCII, though no text holds a NUL. */
const BEYOND_ASCII = /[^\p{ASCII}]/gu;
/** These take any UTF-8 as it is. */
const UNCONVERTED = ["UTF8", "SQL_ASCII"];

/** Keeps, of the characters whose bytes are in the setting, those that the encoding lacks or would give back changed. */
const FIND_LACKING = `do $$ declare
    hex text;
    lacking text[] := '{}';
  begin
    foreach hex in array string_to_array(current_setting('nlwasm.characters'), ' ') loop
      begin
        if convert_to(convert_from(decode(hex, 'hex'), 'UTF8'), 'UTF8') <> decode(hex, 'hex') then
          lacking := lacking || hex;
        end if;
      exception when data_exception then lacking := lacking || hex;
      end;
    end loop;
    perform set_config('nlwasm.characters', array_to_string(lacking, ' '), true);
  end $$`;

const hexOf = (character: string) => escapeBytes(character).replaceAll("/x", "");
const escapeInJson = (character: string) =>
  character.split("").map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`).join("");

/** Serves one transaction. */
export class JsonWriter {
  readonly #run: Run;
  readonly #isLacking = new Map<string, boolean>();
  #isConverted: boolean | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  async #learn(characters: readonly string[]): Promise<void> {
    const unknown = [...new Set(characters)].filter((character) => !this.#isLacking.has(character));
    if (unknown.length === 0) return;
    const setting = async (name: string) => (await this.#run("select current_setting($1) as text", name))[0]!.text;
    this.#isConverted ??= !UNCONVERTED.includes(await setting("server_encoding") as string);
    if (!this.#isConverted) return;
    // A statement that failed would end the transaction, so the server catches the errors itself.
    await this.#run("select set_config('nlwasm.characters', $1, true)", unknown.map(hexOf).join(" "));
    await this.#run(FIND_LACKING);
    const lacking = new Set((await setting("nlwasm.characters") as string).split(" "));
    for (const character of unknown) this.#isLacking.set(character, lacking.has(hexOf(character)));
  }

  #stringify(value: unknown): string {
    return JSON.stringify(value, (name, each) => {
      if (typeof each !== "string") return typeof each === "bigint" ? String(each) : each;
      // `details` is JSON itself, whose own escapes lose nothing.
      const escape = name === "details" ? escapeInJson : escapeBytes;
      const text = sqlText(each).replaceAll("\0", escapeBytes);
      return this.#isConverted
        ? text.replace(BEYOND_ASCII, (one) => this.#isLacking.get(one) ? escape(one) : one)
        : text;
    });
  }

  async #stringifyList(values: readonly unknown[]): Promise<string> {
    const parts: string[] = [];
    await forEachSlice(values, (slice) => parts.push(this.#stringify(slice).slice(1, -1)));
    return `[${parts.join()}]`;
  }

  async write(values: readonly unknown[]): Promise<string> {
    const text = await this.#stringifyList(values);
    const characters = this.#isConverted === false ? null : text.match(BEYOND_ASCII);
    if (!characters) return text;
    await this.#learn(characters);
    return this.#isConverted ? await this.#stringifyList(values) : text;
  }
}
