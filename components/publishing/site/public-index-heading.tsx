import type { ReactNode } from "react";
import { CessationBanner } from "@/components/record/indices/cessation-banner";
import { Callout } from "@/components/ui/card";
import { NavLink } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import type { PublicIndexHeading as Heading } from "@/lib/views/publishing/public-index";

const TABS = [
  ["Levels", publicAddress.index],
  ["Constituents", publicAddress.members],
  ["Factsheet", publicAddress.factsheet],
  ["Its announcements", publicAddress.notices],
  ["Methodology", publicAddress.methodology],
] as const;

interface PublicIndexHeadingProps {
  index: Heading;
  lede?: ReactNode;
  actions?: ReactNode;
}

/** The head of every public page of an index. */
export function PublicIndexHeading({ index, lede, actions }: PublicIndexHeadingProps): ReactNode {
  const { symbol, name, rehearsal, cessation } = index;
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Indices", href: "/public" }, { label: symbol }]}
        title={`${name} (${symbol})`}
        lede={lede}
        actions={actions}
      />
      <nav className="tabs screen-only" aria-label={symbol}>
        {TABS.map(([label, hrefOf]) => (
          <NavLink key={label} href={hrefOf(symbol)} exact>
            {label}
          </NavLink>
        ))}
      </nav>
      {rehearsal && <Callout tone="near" title="A rehearsal. Do not trade on these figures." />}
      <CessationBanner symbol={symbol} cessation={cessation} />
    </>
  );
}
