import type { ReactNode } from "react";
import { NavLink } from "@/components/ui/nav-link";
import { accountAddress } from "@/lib/views/accounts/accounts";

export function SettingsTabs(): ReactNode {
  return (
    <nav className="tabs" aria-label="Settings">
      <NavLink href="/settings" exact>
        Workspace
      </NavLink>
      <NavLink href={accountAddress.own}>Your account</NavLink>
    </nav>
  );
}
