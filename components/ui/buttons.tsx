import type { ComponentProps, ReactNode } from "react";
import { Link } from "./link";

export function CompactButton(props: ComponentProps<"button">): ReactNode {
  return <button type="button" className="button compact" {...props} />;
}

/** Looks like a link, and does something on the page. */
export function TextButton(props: ComponentProps<"button">): ReactNode {
  return <button type="button" className="link" {...props} />;
}

export function ButtonLink(props: ComponentProps<typeof Link>): ReactNode {
  return <Link className="button" {...props} />;
}

export function CompactLink(props: ComponentProps<typeof Link>): ReactNode {
  return <Link className="button compact" {...props} />;
}
