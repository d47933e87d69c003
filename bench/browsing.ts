import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import { loadIndices } from "@/lib/server/decisions/families/load-family";
import { listProposals } from "@/lib/server/decisions/proposals/list-proposals";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { address } from "@/lib/views/addresses";
import type { Visitor } from "./visitor";
import { ACTOR } from "./workspace";

export type Group = "pages" | "previews" | "public pages" | "public pages from the committee's server";
export type Choose = <Item>(items: readonly Item[]) => Item;

export interface Step {
  group: Group;
  name: string;
  take: (visitor: Visitor, choose: Choose) => Promise<unknown>;
}

const LISTS = ["/indices", "/proposals", "/calendar", "/closes", "/closes/actions", "/notices", "/meetings"];
const RECORDS = ["/governance", "/data", "/data/checks", "/audit"];
const PUBLIC = [
  "/announcements",
  "/public",
  ...["", "/members", "/factsheet", "/methodology"].map((tab) => `/public/INDEX${tab}`),
  "/api/v1/indices/INDEX/levels",
];
/** Four pages in five are reached by a link, and the fifth is loaded whole, as from a bookmark. */
const WAYS_IN = ["follow", "follow", "follow", "follow", "open"] as const;
/** So many that a preview of one nearly always screens the whole market afresh. */
const OTHER_DAYS = 120;
const ASSUMPTIONS = ["us_revenue_share=1"];

/** What people do; `stranger` visits the public server. A step that is listed several times is that much more likely. */
export async function browsingSteps(stranger: Visitor): Promise<Step[]> {
  const indices = await loadIndices(await launchedSymbols());
  const symbols = indices.map(({ record }) => record.symbol);
  const membersOf = ({ latest }: (typeof indices)[number]): string[] =>
    latest.positions.map(({ security }) => security.symbolOn(latest.date));
  const walking = indices.filter(({ heading }) => heading.upkeep === "walk");
  const removals = walking.flatMap((index) =>
    membersOf(index).map((remove) => ({ indexSymbol: index.record.symbol, remove })),
  );
  const proposals = await listProposals(ACTOR, {});
  const reviewed = [...groupBy(proposals, ({ indexSymbol }) => indexSymbol).keys()];
  const securities = indices.flatMap(membersOf);
  const { market, latest } = defined(indices[0], "a launched index");
  const otherDays = market.dates.filter((date) => date < latest.date).slice(-OTHER_DAYS);

  const page = (name: string, to: (choose: Choose) => string = () => name): Step => ({
    group: "pages",
    name,
    take: (visitor, choose) => visitor[choose(WAYS_IN)](to(choose)),
  });
  const ofIndex = (name: string): Step => page(name, (choose) => name.replace("INDEX", choose(symbols)));
  const preview = (name: string, from: string, action: string, input: (choose: Choose) => unknown): Step => ({
    group: "previews",
    name,
    take: (visitor, choose) => visitor.call(from, action, input(choose)),
  });
  const times = (count: number, step: Step): Step[] => Array.from({ length: count }, () => step);
  const walked = walking[0]?.record.symbol ?? "";

  return [
    ...times(5, page("/")),
    ...[...LISTS, ...RECORDS].map((name) => page(name)),
    page("/families/Intellidex"),
    ...times(5, ofIndex("/indices/INDEX")),
    ...["history", "rules", "close", "review"].map((tab) => ofIndex(`/indices/INDEX/${tab}`)),
    page("/indices/INDEX/candidates", (choose) => address.candidates(walked, { remove: choose(removals).remove })),
    ...times(
      2,
      page("/proposals/ID", (choose) => address.proposal(choose(proposals).id)),
    ),
    page("/securities/SYMBOL", (choose) => address.security(choose(securities))),
    ...times(
      2,
      preview("candidates", address.candidates(walked), "previewCandidatesAction", (choose) => ({
        ...choose(removals),
        date: null,
        assumptions: [],
      })),
    ),
    ...times(
      2,
      preview("review", address.review(walked), "previewReviewAction", (choose) => ({
        indexSymbol: choose(reviewed),
        month: null,
        date: null,
        assumptions: ASSUMPTIONS,
      })),
    ),
    preview("candidates of another day", address.candidates(walked), "previewCandidatesAction", (choose) => ({
      indexSymbol: walked,
      remove: null,
      date: choose(otherDays),
      assumptions: [],
    })),
    preview("review of another day", address.review(walked), "previewReviewAction", (choose) => ({
      indexSymbol: choose(reviewed),
      month: null,
      date: choose(otherDays),
      assumptions: ASSUMPTIONS,
    })),
    preview("proposal", address.propose(walked), "previewProposalAction", (choose) => ({
      input: { subject: "members", ...choose(removals) },
    })),
    ...PUBLIC.flatMap((name): Step[] => {
      const take: Step["take"] = (visitor, choose) => visitor.open(name.replace("INDEX", choose(symbols)));
      return [
        { group: "public pages", name, take: (_visitor, choose) => take(stranger, choose) },
        { group: "public pages from the committee's server", name, take },
      ];
    }),
  ];
}
