// A plan for people: each object once, with its name first.

import type { PrintScope } from "../../../../families/firewall/format/line.ts";
import { nameWords, stepLines } from "../../../../families/firewall/format/steps.ts";
import type { FirewallStep } from "../../../../families/firewall/index.ts";
import type { PlanLoss } from "../../../../state/change/plan/types.ts";
import { subjectOf } from "../../../../state/change/subject.ts";
import type { PlanStep } from "../../../../state/index.ts";
import { bold, green, red, yellow } from "../../../output/colour.ts";
import { NO_CHANGES, SIGNS } from "../steps.ts";
import { changedFields, declaredFields, MOST_LISTED, presentFields } from "./fields.ts";

type Action = PlanStep["action"];
export type ScopeOf = (step: FirewallStep) => PrintScope;

const STYLES = { add: green, delete: red, set: yellow, replace: yellow };
const INDENT = "    ";

const signed = (action: Action, text: string) => STYLES[action](`${SIGNS[action]} ${text}`);
const withFields = (name: string, fields: string) => fields ? `${name}: ${fields}` : name;

/** The heading names the table, so the lines do not. */
function firewallLines(step: FirewallStep, scopeOf: ScopeOf): string[] {
  const elements = step.type === "elements" ? step.object as unknown[] : [];
  const more = elements.length - MOST_LISTED;
  const lines = stepLines(scopeOf(step), more > 0 ? { ...step, object: elements.slice(0, MOST_LISTED) } : step)
    .map((line) => line.replace(` ${step.family} ${nameWords(step.table)}`, ""))
    .filter((line) => line !== "table" || step.action === "set");
  return more > 0 ? [...lines, `and ${more} more elements of ${nameWords(step.name)}`] : lines;
}

function detailsOf(step: PlanStep, scopeOf: ScopeOf): string[] {
  if (step.type === "firewall") return firewallLines(step.object, scopeOf);
  const { type, action, object } = step;
  if (action === "delete") return [presentFields(type, object)];
  const changes = "before" in step && step.before ? changedFields(type, object, step.before) : undefined;
  if (changes?.length === 0) return [withFields("written again", declaredFields(type, object))];
  return changes ?? [declaredFields(type, object)];
}

/** Those that cannot be undone come first, so that a long list does not hide them. */
function lossLines(losses: readonly PlanLoss[]): string[] {
  const lines = [...Map.groupBy(losses, ({ type }) => type)].flatMap(([type, all]) => {
    const sorted = all.toSorted((one, other) => Number(!one.irreversible) - Number(!other.irreversible));
    const shown = sorted.slice(0, MOST_LISTED).map((loss) =>
      withFields(subjectOf(loss), presentFields(type, loss.object, true)) +
      (loss.irreversible ? "  (cannot be undone)" : "")
    );
    const final = sorted.slice(MOST_LISTED).filter(({ irreversible }) => irreversible).length;
    const more = `${all.length - MOST_LISTED} more of the type ${type}${final ? `  (${final} cannot be undone)` : ""}`;
    return all.length > MOST_LISTED ? [...shown, more] : shown;
  });
  return lines.map((line) => red(`loses ${line}`));
}

/** What becomes of the object over all its steps. */
function outcomeOf(steps: readonly PlanStep[]): Action {
  const own = steps.filter((step) => step.type !== "firewall" || step.object.type === "table");
  if (own.length > 0 && own.every(({ action }) => action === "delete")) return "delete";
  return own[0]?.action === "add" && own.every(({ action }) => action !== "delete") ? "add" : "set";
}

function groupLines(subject: string, steps: readonly PlanStep[], scopeOf: ScopeOf): string[] {
  const [first] = steps as [PlanStep];
  const heading = signed(outcomeOf(steps), bold(subject));
  const losses = lossLines(steps.flatMap(({ loses = [] }) => loses)).map((line) => INDENT + line);
  if (steps.length === 1 && first.type !== "firewall") {
    const details = detailsOf(first, scopeOf);
    return first.action === "add" || first.action === "delete"
      ? [withFields(heading, details[0]!), ...losses]
      : [heading, ...details.map((line) => INDENT + line), ...losses];
  }
  const lines = steps.flatMap((step) =>
    detailsOf(step, scopeOf).map((line) =>
      INDENT + signed(step.action, line || (step.action === "delete" ? "deleted" : "made"))
    )
  );
  return [heading, ...lines, ...losses];
}

export function formatGrouped(steps: readonly PlanStep[], scopeOf: ScopeOf): string {
  const lines = [...Map.groupBy(steps, subjectOf)].flatMap(([subject, own]) => groupLines(subject, own, scopeOf));
  return lines.map((line) => `${line}\n`).join("") || NO_CHANGES;
}
