"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "./link";

interface NavLinkProps {
  href: string;
  exact?: boolean;
  /** Other paths that belong to it. */
  also?: string[];
  children: ReactNode;
}

/** Marks itself on its own page and, unless `exact`, on the pages under it. */
export function NavLink({ href, exact, also = [], children }: NavLinkProps): ReactNode {
  const path = `${usePathname()}/`;
  const current = path === `${href}/` || [...(exact ? [] : [href]), ...also].some((own) => path.startsWith(`${own}/`));
  return (
    <Link href={href} aria-current={current ? "page" : undefined} onlyLeads>
      {children}
    </Link>
  );
}

/** Addresses by name, and a null one is left out. The first is the page that the others are under. */
export function Tabs({ label, pages }: { label: string; pages: Record<string, string | null> }): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {Object.entries(pages).map(
        ([name, href], position) =>
          href && (
            <NavLink key={name} href={href} exact={position === 0}>
              {name}
            </NavLink>
          ),
      )}
    </nav>
  );
}
