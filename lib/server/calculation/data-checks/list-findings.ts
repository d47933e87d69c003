import { groupBy } from "@/lib/core/order";
import { normaliseSymbol } from "@/lib/core/symbol";
import { DEFECT_NAMES, defectKey, type DefectKind } from "@/lib/engine/data-checks/defect";
import { dateField } from "@/lib/records/input-fields";
import { untilNextWrite } from "@/lib/server/platform/remember";
import { validate } from "@/lib/server/platform/validate";
import type { FindingFilter, FindingsView, FindingView, Stake } from "@/lib/views/calculation/data-checks";
import type { Sheet } from "@/lib/workbook/write-sheet";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { checkMarket, findingView, inFull, loadDismissals, type ListedDefect } from "./findings";
import { pageOf } from "./page-of";
import { loadStakes } from "./stakes";

interface Found extends Omit<FindingsView, "rows" | "page" | "pageCount" | "total"> {
  defects: ListedDefect[];
  viewOf: (defect: ListedDefect) => FindingView;
}

function searchOf(text: string, defects: ListedDefect[]): (defect: ListedDefect) => boolean {
  const [symbol, words] = [normaliseSymbol(text), text.trim().toLowerCase()];
  const hasSymbol = ({ security, from }: ListedDefect): boolean => security?.symbolOn(from) === symbol;
  if (!words) return () => true;
  if (defects.some(hasSymbol)) return hasSymbol;
  return ({ security, from }) => security?.attributesOn(from).name?.toLowerCase().includes(words) ?? false;
}

async function sift({ kind, index, search = "", since, show }: FindingFilter): Promise<Found> {
  const earliest = since ? validate(dateField, since) : "";
  const { checks, defects: all } = await checkMarket();
  const { firstDate, lastDate, securities } = checks.market;
  const [held, dismissals] = [await loadStakes(checks.market), await loadDismissals()];
  const inScope = ({ indexSymbol }: Stake): boolean => !index || index === "any" || indexSymbol === index;
  const stakes = { ...held, of: (...[security]: Parameters<typeof held.of>) => held.of(security).filter(inScope) };
  const matches = searchOf(search, all);
  const dismissed = new Set(dismissals.size > 0 ? all.filter((defect) => dismissals.has(defectKey(defect))) : []);
  const open = dismissed.size > 0 ? all.filter((defect) => !dismissed.has(defect)) : all;
  const shown = (show === "dismissed" ? [...dismissed] : open).filter(
    (defect) => defect.through >= earliest && matches(defect),
  );
  const weights = new Map([null, ...held.members].map((security) => [security, stakes.of(security)[0]?.weight]));
  const weightOf = ({ security }: ListedDefect): number => weights.get(security) ?? -1;
  const weighty = shown
    .filter((defect) => weightOf(defect) >= 0)
    .sort((left, right) => weightOf(right) - weightOf(left));
  const ordered = index ? weighty : weighty.concat(shown.filter((defect) => weightOf(defect) < 0));
  const byKind = groupBy(ordered, (defect) => defect.kind);
  return {
    defects: kind ? ordered.filter((defect) => defect.kind === kind) : ordered,
    viewOf: (defect) => findingView(inFull(checks, defect), stakes, dismissals),
    checked: firstDate && lastDate ? { securities: securities.length, from: firstDate, through: lastDate } : null,
    open: open.length,
    inIndices: open.filter(({ security }) => held.of(security).length > 0).length,
    dismissed: dismissed.size,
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
