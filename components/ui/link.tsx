"use client";

import NextLink from "next/link";
import { usePathname } from "next/navigation";
import { createContext, useContext, type ComponentProps, type ReactNode } from "react";

const Closed = createContext<string | null>(null);

/** Inside it nothing links to an address that matches the `pattern`. The pages still check for themselves. */
export function ClosedPages({ pattern, children }: { pattern: string | null; children: ReactNode }): ReactNode {
  return <Closed value={pattern}>{children}</Closed>;
}

interface LinkProps extends Omit<ComponentProps<typeof NextLink>, "prefetch" | "href"> {
  href: string;
  /** Hides its text too where the user may not open the page. A button's text is always hidden there. */
  onlyLeads?: boolean;
}

/** Never fetched ahead: each link in sight would cost the server a request, and a table has hundreds. */
export function Link({ onlyLeads, ...props }: LinkProps): ReactNode {
  const closed = useContext(Closed);
  if (closed === null || !new RegExp(closed).test(props.href)) return <NextLink {...props} prefetch={false} />;
  const { className, children } = props;
  return onlyLeads || className?.split(" ").includes("button") ? null : <span className={className}>{children}</span>;
}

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
