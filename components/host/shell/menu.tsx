"use client";

import { usePathname } from "next/navigation";
import { useState, type ReactNode } from "react";

/** A narrow screen shows the first few links, and the others on request. */
export function Menu({ children }: { children: ReactNode }): ReactNode {
  const path = usePathname();
  const [openOn, setOpenOn] = useState<string | null>(null);
  // Following a link puts them away again.
  if (openOn !== null && openOn !== path) setOpenOn(null);
  const open = openOn === path;
  return (
    <nav aria-label="Main" className={open ? "menu open" : "menu"}>
      <button type="button" className="bare more" aria-expanded={open} onClick={() => setOpenOn(open ? null : path)}>
        More <span aria-hidden>{open ? "▴" : "▾"}</span>
      </button>
      {children}
    </nav>
  );
}
