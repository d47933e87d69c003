import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { NavLink } from "@/components/ui/link";
import { PageHeading, type Crumb, type PageHeadingProps } from "@/components/ui/page-heading";
import { capitalise, formatDay } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { closeAddress } from "@/lib/views/calculation/closes";
import { reviewNoun, type IndexHeading } from "@/lib/views/record/index-overview";
import { CessationBanner } from "./cessation-banner";

export function indexCrumbs({ symbol, name }: { symbol: string; name: string }, here?: string): Crumb[] {
  const index = { label: `${symbol} · ${name}`, href: here && address.index(symbol) };
  return [{ label: "Indices", href: "/indices" }, index, ...(here ? [{ label: here }] : [])];
}

export function RehearsalBadge({ index }: { index: { rehearsal: boolean } }): ReactNode {
  return index.rehearsal && <Badge tone="near">Rehearsal</Badge>;
}

export function UnlaunchedTabs({ symbol }: { symbol: string }): ReactNode {
  return (
    <nav className="tabs" aria-label={symbol}>
      <NavLink href={address.review(symbol)}>Preview</NavLink>
      <NavLink href={`${address.index(symbol)}/rules`}>Rules</NavLink>
    </nav>
  );
}

export function IndexTabs({ symbol, upkeep }: Pick<IndexHeading, "symbol" | "upkeep">): ReactNode {
  const home = address.index(symbol);
  const under = (...pages: string[]): string[] => pages.map((page) => `${home}/${page}`);
  return (
    <nav className="tabs" aria-label={symbol}>
      <NavLink href={home} exact also={under("checks", "propose", "postponement")}>
        Overview
      </NavLink>
      {upkeep === "walk" && <NavLink href={address.candidates(symbol)}>Candidates</NavLink>}
      <NavLink href={address.review(symbol)}>{capitalise(reviewNoun({ upkeep }))}</NavLink>
      <NavLink href={closeAddress.desk(symbol)} also={under("treatment", "restatement")}>
        Close
      </NavLink>
      <NavLink href={address.history(symbol)}>History</NavLink>
      <NavLink href={`${home}/files`}>Files</NavLink>
      <NavLink href={`${home}/rules`} also={under("rule-change", "cessation")}>
        Rules
      </NavLink>
    </nav>
  );
}

interface IndexPageHeadingProps extends Pick<PageHeadingProps, "title" | "lede" | "actions"> {
  index: IndexHeading;
  here?: string;
}

export function IndexContext({ index }: { index: IndexHeading }): ReactNode {
  return (
    <>
      <RehearsalBadge index={index} /> Closed through {formatDay(index.closedThrough)}
      <span className="roomy"> · {index.edition} edition</span>
    </>
  );
}

export function IndexPageHeading({ index, here, ...heading }: IndexPageHeadingProps): ReactNode {
  return (
    <>
      <PageHeading
        crumbs={indexCrumbs(index, here)}
        context={<IndexContext index={index} />}
        tabs={<IndexTabs symbol={index.symbol} upkeep={index.upkeep} />}
        {...heading}
      />
      <CessationBanner symbol={index.symbol} cessation={index.cessation} />
    </>
  );
}
