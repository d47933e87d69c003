import type { ReactNode } from "react";
import { closeAddress } from "@/lib/views/closes";
import { NavLink } from "../ui/nav-link";
import { PageHeading, type PageHeadingProps } from "../ui/page-heading";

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
