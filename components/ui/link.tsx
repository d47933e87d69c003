"use client";

import NextLink from "next/link";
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
