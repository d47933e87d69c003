import { counted, formatDay, inWords, listed } from "@/lib/core/format";
import { compareText, groupBy } from "@/lib/core/order";
import { ACTIONS_WITHIN_DAYS, upcomingActions } from "@/lib/server/calculation/closes/upcoming-actions";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import type { UpcomingAction } from "@/lib/views/calculation/corporate-actions";
import { calendarAddress } from "@/lib/views/committee/calendar";
import type { Drafted } from "./proposal-papers";

const BASES: Record<UpcomingAction["basis"], string> = {
  rule: "By rule",
  default: "The committee may choose",
  decided: "Decided",
};

/** Constituents' coming actions, ordinary dividends aside. Indices that treat one alike share its row. */
export async function actionsPaper(indices: LoadedIndex[]): Promise<Drafted[]> {
  const all: UpcomingAction[] = [];
  for (const index of indices) all.push(...(await upcomingActions(index)));
  const actions = all
    .filter(({ action }) => action.action !== "dividend")
    .sort((left, right) => compareText(left.date, right.date));
  if (actions.length === 0) return [];
  const nameOf = ({ date, description }: UpcomingAction): string => `${date} ${description}`;
  const countOf = (those: UpcomingAction[]): number => new Set(those.map(nameOf)).size;
  const rows = [...groupBy(actions, (each) => `${nameOf(each)} ${each.treatment} ${each.basis}`).values()].flatMap(
    (alike) =>
      alike
        .slice(0, 1)
        .map(({ date, description, treatment, basis }) => [
          formatDay(date),
          description,
          listed(alike.map(({ indexSymbol }) => indexSymbol)),
          treatment,
          BASES[basis],
        ]),
  );
  const open = countOf(actions.filter(({ basis }) => basis === "default"));
  const choice = open > 0 ? ` The committee may still choose how to treat ${inWords(open)} of them.` : "";
  return [
    {
      key: "actions",
      paper: {
        kind: "actions",
        title: "Pending corporate actions",
        paragraphs: [
          `Constituents have ${counted(countOf(actions), "corporate action")} in the next ${ACTIONS_WITHIN_DAYS} days, ordinary dividends aside.${choice}`,
        ],
        tables: [
          {
            label: "Corporate actions",
            columns: ["Before the open on", "Action", "Indices", "Treatment", "Basis"],
            textColumns: 5,
            rows,
          },
        ],
        href: calendarAddress.page({ show: ["actions"] }),
        proposals: [],
      },
    },
  ];
}
