import { hashOf } from "@/lib/core/hash";
import { groupBy } from "@/lib/core/order";
import { normaliseSymbol } from "@/lib/core/symbol";
import { DEFECT_NAMES, defectKey, type DefectKind } from "@/lib/engine/data-checks/defect";
import { dateField } from "@/lib/records/input-fields";
import { cachedUntilWrite, currentDataVersion } from "@/lib/server/market/versions/current-versions";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import type { Versions } from "@/lib/server/platform/cache";
import { stored } from "@/lib/server/platform/results/stored-results";
import { validate } from "@/lib/server/platform/validate";
import { loadLaunched, versionsOf } from "@/lib/server/record/indices/load-index";
import type { FindingFilter, FindingsView, FindingView, Stake } from "@/lib/views/calculation/data-checks";
import type { Sheet } from "@/lib/workbook/write-sheet";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { findingView, loadChecks, loadDismissals, loadStakes } from "./findings";
import { inFull, marketDefects, type ListedDefect } from "./market-defects";
import { pageOf } from "./page-of";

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
  const data = await loadMarket();
  const [checks, all] = [await loadChecks(data), await marketDefects(data)];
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

const find = (filter: FindingFilter): Promise<Found> => cachedUntilWrite("findings", () => sift(filter), filter);

async function pageOfFindings(filter: FindingFilter, page: number): Promise<FindingsView> {
  const { defects, viewOf, ...summary } = await find(filter);
  const { rows, ...paging } = pageOf(defects, page);
  return { ...summary, ...paging, rows: rows.map(viewOf) };
}

/** All that the findings depend on, with the weights that they touch. */
export function findingVersions(): Promise<Versions & { dataVersion: number }> {
  return cachedUntilWrite("finding versions", async () => ({
    dataVersion: await currentDataVersion(),
    others: hashOf([(await loadLaunched()).map(versionsOf), [...(await loadDismissals())]]),
  }));
}

/** By the weight that each touches in the index where it weighs most, and then by market cap. */
export async function listFindings(actor: Actor, filter: FindingFilter = {}, page = 1): Promise<FindingsView> {
  authorise(actor, "read");
  if (page > 1 || Object.values(filter).some(Boolean)) return pageOfFindings(filter, page);
  return stored("first findings", await findingVersions(), () => pageOfFindings({}, 1));
}

export async function findingsSheet(actor: Actor, filter: FindingFilter): Promise<Sheet> {
  authorise(actor, "read");
  const { defects, viewOf } = await find(filter);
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
