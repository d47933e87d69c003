import { groupBy } from "@/lib/core/order";
import { normaliseSymbol } from "@/lib/core/symbol";
import { DEFECT_NAMES, type DefectKind } from "@/lib/engine/quality/defect";
import type { Sheet } from "@/lib/imports/write-sheet";
import { dateField } from "@/lib/views/fields";
import type { FindingFilter, FindingsView, FindingView, Stake } from "@/lib/views/quality";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { untilNextWrite } from "../remember";
import { validate } from "../validate";
import { allDefects, findingView, loadDismissals, type KeyedDefect } from "./findings";
import { loadChecks } from "./load-checks";
import { pageOf } from "./page-of";
import { loadStakes } from "./stakes";

interface Found extends Omit<FindingsView, "rows" | "page" | "pageCount" | "total"> {
  defects: KeyedDefect[];
  viewOf: (defect: KeyedDefect) => FindingView;
}

function searchOf(text: string, defects: KeyedDefect[]): (defect: KeyedDefect) => boolean {
  const [symbol, words] = [normaliseSymbol(text), text.trim().toLowerCase()];
  const hasSymbol = ({ security, from }: KeyedDefect): boolean => security?.symbolOn(from) === symbol;
  if (!words) return () => true;
  if (defects.some(hasSymbol)) return hasSymbol;
  return ({ security, from }) => security?.attributesOn(from).name?.toLowerCase().includes(words) ?? false;
}

async function sift({ kind, index, search = "", since, show }: FindingFilter): Promise<Found> {
  const earliest = since ? validate(dateField, since) : "";
  const checks = await loadChecks();
  const { firstDate, lastDate, securities } = checks.market;
  const [all, held, dismissals] = [await allDefects(checks), await loadStakes(checks.market), await loadDismissals()];
  const inScope = ({ indexSymbol }: Stake): boolean => !index || index === "any" || indexSymbol === index;
  const stakes = { ...held, of: (...[security]: Parameters<typeof held.of>) => held.of(security).filter(inScope) };
  const matches = searchOf(search, all);
  const weighed = all
    .filter(
      (defect) =>
        dismissals.has(defect.key) === (show === "dismissed") && defect.through >= earliest && matches(defect),
    )
    .map((defect) => ({ defect, weight: stakes.of(defect.security)[0]?.weight ?? -1 }))
    .filter(({ weight }) => !index || weight >= 0)
    .sort((left, right) => right.weight - left.weight);
  const byKind = groupBy(weighed, ({ defect }) => defect.kind);
  const open = all.filter(({ key }) => !dismissals.has(key));
  return {
    defects: weighed.map(({ defect }) => defect).filter((defect) => !kind || defect.kind === kind),
    viewOf: (defect) => findingView(defect, stakes, dismissals),
    checked: firstDate && lastDate ? { securities: securities.length, from: firstDate, through: lastDate } : null,
    open: open.length,
    inIndices: open.filter(({ security }) => held.of(security).length > 0).length,
    dismissed: all.length - open.length,
    kinds: (Object.keys(DEFECT_NAMES) as DefectKind[]).map((each) => ({
      kind: each,
      count: byKind.get(each)?.length ?? 0,
    })),
    indices: held.indices.map(({ symbol }) => symbol),
  };
}

function find(actor: Actor, filter: FindingFilter): Promise<Found> {
  authorise(actor, "read");
  return untilNextWrite("findings", () => sift(filter), filter);
}

/** By the weight that each touches in the index where it weighs most, and then by market cap. */
export async function listFindings(actor: Actor, filter: FindingFilter = {}, page = 1): Promise<FindingsView> {
  const { defects, viewOf, ...summary } = await find(actor, filter);
  const { rows, ...paging } = pageOf(defects, page);
  return { ...summary, ...paging, rows: rows.map(viewOf) };
}

export async function findingsSheet(actor: Actor, filter: FindingFilter): Promise<Sheet> {
  const { defects, viewOf } = await find(actor, filter);
  return {
    header: [
      "check",
      "symbol",
      "name",
      "from",
      "through",
      "finding",
      "index",
      "index_weight",
      "dismissed_by",
      "reason",
    ],
    text: ["dismissed_by", "reason"],
    rows: defects
      .map(viewOf)
      .map(({ kind, security, from, through, description, stakes: [stake], dismissal }) => [
        DEFECT_NAMES[kind],
        security?.symbol ?? null,
        security?.name ?? null,
        from,
        through,
        description,
        stake ? (security ? stake.indexSymbol : "All") : null,
        stake?.weight ?? null,
        dismissal?.dismissedBy ?? null,
        dismissal?.reason ?? null,
      ]),
  };
}
