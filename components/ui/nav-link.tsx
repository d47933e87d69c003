"use client";

import { Link } from "./link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

/** Marks itself on its own page and, unless `exact`, on the pages under it. */
export function NavLink({ href, exact, children }: { href: string; exact?: boolean; children: ReactNode }): ReactNode {
  const path = usePathname();
  const current = path === href || (!exact && path.startsWith(`${href}/`));
  return (
    <Link href={href} aria-current={current ? "page" : undefined}>
      {children}
    </Link>
  );
}
