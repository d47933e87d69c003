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
