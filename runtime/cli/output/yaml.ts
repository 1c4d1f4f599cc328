// Writes plain data as YAML for people to edit: an entry on one line, where it fits.

import { Document, isCollection, Scalar, visit } from "yaml";
import { stringifyForTerminal } from "../../base/to-json.ts";

/** Of an entry as JSON, whose quotes take about as much room as YAML's spaces. */
const LONGEST_ENTRY = 116;
/** What a terminal would obey, and YAML would fold or write as it is. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Each object of a list gets a line of its own, so that a change to one is one line of a diff. */
function holdsEntries(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const members = Object.values(value);
  const isList = Array.isArray(value) && members.length > 1 && members.every((each) => each?.constructor === Object);
  return isList || members.some(holdsEntries);
}

export function formatYaml(value: object): string {
  // Other programs' parsers may read YAML 1.1, in which `off` is no text and `1:10` is a number.
  const document = new Document(value, { aliasDuplicateObjects: false, compat: "yaml-1.1" });
  visit(document, (_, node, { length: depth }) => {
    if (node instanceof Scalar && String(node.value).search(CONTROLS) >= 0) node.type = Scalar.QUOTE_DOUBLE;
    // The document, the set and one of its pairs lie above a list.
    if (!isCollection(node) || depth <= 3) return;
    const data = node.toJSON();
    node.flow = !holdsEntries(data) && JSON.stringify(data).length <= LONGEST_ENTRY;
  });
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(CONTROLS, (control) => control === "\n" ? control : stringifyForTerminal(control).slice(1, -1));
}
