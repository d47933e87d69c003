import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SetupForm } from "@/components/accounts/people/sign-in-forms";
import { Panel } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { hasAccounts } from "@/lib/server/accounts/people/find-user";
import { setupCode } from "@/lib/server/platform/settings";
import { setUp } from "../actions";

export const metadata: Metadata = { title: "Set up" };

export default async function SetupPage(): Promise<ReactNode> {
  if (await hasAccounts()) redirect("/");
  return (
    <>
      <PageHeading
        title="Create the first account"
        lede="It administers this workspace. Next you will add colleagues, import data and launch an index."
      />
      <Panel>
        <SetupForm needsCode={setupCode() !== null} setUp={setUp} />
      </Panel>
    </>
  );
}
