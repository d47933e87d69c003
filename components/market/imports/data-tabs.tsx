import type { ReactNode } from "react";
import { NavLink } from "@/components/ui/nav-link";

export function DataTabs(): ReactNode {
  return (
    <nav className="tabs" aria-label="Data">
      <NavLink href="/data" exact>
        Imports
      </NavLink>
      <NavLink href="/data/checks">Checks</NavLink>
      <NavLink href="/data/coverage">Coverage</NavLink>
      <NavLink href="/data/securities">Securities</NavLink>
      <NavLink href="/data/reconcile">Reconcile</NavLink>
    </nav>
  );
}
