import type { ReactNode } from "react";
import { accountAddress } from "@/lib/views/accounts";
import { NavLink } from "../ui/nav-link";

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
