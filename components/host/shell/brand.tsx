import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";

export function Brand({ href }: { href: string }): ReactNode {
  return (
    <Link className="brand" href={href}>
      <svg width="12" height="22" viewBox="0 0 12 22" aria-hidden>
        <path d="M6 0v10" stroke="currentColor" strokeWidth="1.5" />
        <path d="M6 9l5 4-5 9-5-9z" fill="currentColor" />
      </svg>
      Plumbline
    </Link>
  );
}
