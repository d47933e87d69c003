import type { ReactNode } from "react";
import { NavLink } from "@/components/ui/nav-link";
import { PageHeading, type PageHeadingProps } from "@/components/ui/page-heading";
import { closeAddress } from "@/lib/views/calculation/closes";

export function ClosesHeading(heading: Pick<PageHeadingProps, "title" | "lede" | "actions">): ReactNode {
  const tabs = (
    <nav className="tabs" aria-label="Daily close">
      <NavLink href={closeAddress.board} exact>
        Closes
      </NavLink>
      <NavLink href={closeAddress.inbox()}>Corporate actions</NavLink>
    </nav>
  );
  return <PageHeading tabs={tabs} {...heading} />;
}
