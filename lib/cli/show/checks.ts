import { counted, formatLimit, formatValue, listed } from "@/lib/core/format";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import { figure, table, text, titled } from "./table";

export function checkValue({ value, unit }: CheckResult): string {
  return value === null ? "" : formatValue(value, unit);
}

function verdict({ status, binding, near }: CheckResult): string {
  if (status === "breach") return binding === false ? "BREACH, not binding today" : "BREACH";
  return near ? "pass, narrowly" : status;
}

function remarks({ label, status, contributors, notes }: CheckResult): string[] {
  const causes = contributors
    .filter(({ short }) => status === "breach" && short !== false)
    .map(({ symbol, weight, found }) => `${symbol} (${found ?? formatValue(weight, "share")})`);
  const said = [...(causes.length > 0 ? [`${listed(causes)}.`] : []), ...notes];
  return said.length > 0 ? [`  ${label}: ${said.join(" ")}`] : [];
}

export function showChecks(title: string, checks: CheckResult[]): string {
  const drawn = table(checks, [
    text("Check", ({ label }) => label),
    figure("Value", checkValue),
    text("", ({ bound }) => `at ${bound}`),
    figure("Limit", ({ limit, unit }) => formatLimit(limit, unit)),
    text("Result", verdict),
  ]);
  return titled(title, drawn, ...checks.flatMap(remarks));
}

/** "passes all 9 checks", or "breaches 1 of 9 checks (Top five)". */
export function summariseChecks(checks: CheckResult[]): string {
  const having = (wanted: CheckResult["status"]): string[] =>
    checks
      .filter(({ status }) => status === wanted)
      .map(({ label, binding }) => (binding === false ? `${label}, not binding today` : label));
  const [breached, unknown] = [having("breach"), having("unknown")];
  const total = counted(checks.length, "check");
  const unchecked = unknown.length > 0 ? `, and ${unknown.length} cannot be run` : "";
  if (breached.length > 0) return `breaches ${breached.length} of ${total} (${breached.join("; ")})${unchecked}`;
  return unknown.length > 0
    ? `passes ${checks.length - unknown.length} of ${total}${unchecked}`
    : `passes all ${total}`;
}
