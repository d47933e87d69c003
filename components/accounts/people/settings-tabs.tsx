import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/link";
import { accountAddress } from "@/lib/views/accounts/accounts";

export function SettingsTabs(): ReactNode {
  return <Tabs label="Settings" pages={{ Workspace: "/settings", "Your account": accountAddress.own }} />;
}
