import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SampleAccounts, SignInForm } from "@/components/accounts/people/sign-in-forms";
import { Card, Panel, TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { hasAccounts } from "@/lib/server/accounts/people/find-user";
import { listSampleAccounts } from "@/lib/server/accounts/sign-in/sample-accounts";
import { providerSettings } from "@/lib/server/accounts/sign-in/sign-in-settings";
import { queryOf, type PageProps } from "@/lib/server/host/web/page-props";
import { ownPath, PROVIDER_PROBLEMS } from "@/lib/views/accounts/accounts";
import { signInToSample } from "../actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: PageProps): Promise<ReactNode> {
  if (!(await hasAccounts())) redirect("/setup");
  const query = await queryOf(props);
  const next = ownPath(query.get("next"));
  const [, problem] = Object.entries(PROVIDER_PROBLEMS).find(([key]) => key === query.get("problem")) ?? [];
  const form = <SignInForm next={next} provider={providerSettings()?.name} />;
  const accounts = await listSampleAccounts();
  return (
    <>
      {problem && (
        <div role="alert">
          <TextCallout tone="breach" title="✕ You are not signed in">
            {problem}
          </TextCallout>
        </div>
      )}
      {accounts.length === 0 ? (
        <>
          <PageHeading title="Sign in" />
          <Panel>{form}</Panel>
        </>
      ) : (
        <>
          <PageHeading
            title="Try the sample"
            lede="An invented market, in the middle of a committee’s week. Start as the analyst: a constituent is being taken over."
          />
          <Card title="Sign in as">
            <SampleAccounts accounts={accounts} next={next} signInAs={signInToSample} />
          </Card>
          <details>
            <summary>Sign in with an email and password</summary>
            {form}
          </details>
        </>
      )}
      <p className="soft">
        <Link href="/announcements">Announcements</Link> need no sign-in.
      </p>
    </>
  );
}
