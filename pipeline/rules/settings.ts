import { problemAt, type Problem } from "../model/place.js";
import type { RuleSetting } from "../model/sources.js";
import { listOf, quote } from "../model/wording.js";
import type { Rule } from "./define.js";
import { fixedRules } from "./registry.js";

function objectionTo(setting: RuleSetting, rule: Rule | undefined): string | undefined {
  if (!rule) return `There is no rule ${quote(setting.rule)}. \`pitchline explain\` lists the rules.`;
  if (fixedRules.includes(rule)) return `The rule ${rule.id} is always an error and takes no settings.`;
  const known = Object.keys(rule.options);
  const unknown = Object.keys(setting.options).find((name) => !known.includes(name));
  return unknown && `The rule ${rule.id} has no option ${quote(unknown)}; it has ${listOf(known) || "none"}.`;
}

/** Gives the rules that are on, each with the severity and options that rules.yaml sets. */
export function configureRules(
  rules: readonly Rule[],
  settings: readonly RuleSetting[],
): { active: Rule[]; violations: Problem[] } {
  const violations: Problem[] = [];
  const sound = settings.filter((setting) => {
    const rule = rules.find(({ id }) => id === setting.rule);
    const message = objectionTo(setting, rule);
    if (message) violations.push(problemAt(setting, message));
    return !message;
  });
  const active = rules.flatMap((rule): Rule[] => {
    const setting = sound.find((entry) => entry.rule === rule.id);
    const severity = setting?.severity ?? rule.severity;
    return severity === "off" ? [] : [{ ...rule, severity, options: { ...rule.options, ...setting?.options } }];
  });
  return { active, violations };
}
