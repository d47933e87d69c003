import type { ComponentProps, ReactNode } from "react";

export function CompactButton(props: ComponentProps<"button">): ReactNode {
  return <button type="button" className="button compact" {...props} />;
}

/** Looks like a link, and does something on the page. */
export function TextButton(props: ComponentProps<"button">): ReactNode {
  return <button type="button" className="link" {...props} />;
}
