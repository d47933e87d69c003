import type { Metadata } from "next";
import { Link } from "@/components/ui/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SampleAccounts, SignInForm } from "@/components/people/sign-in-forms";
import { Card, Panel, Part } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { listSampleAccounts } from "@/lib/server/auth/sample-accounts";
import { queryOf, type PageProps } from "@/lib/server/web/page-props";
import { hasAccounts } from "@/lib/server/workspace/get-workspace";
import { signInToSample } from "../actions";

export const metadata: Metadata = { title: "Sign in" };

/** A path on this server, and never another site. */
const OWN_PATH = /^\/(?![/\\])[!-~]*$/;

export default async function SignInPage(props: PageProps): Promise<ReactNode> {
  if (!(await hasAccounts())) redirect("/setup");
  const wanted = (await queryOf(props)).get("next") ?? "";
  const next = OWN_PATH.test(wanted) ? wanted : "/";
  const accounts = await listSampleAccounts();
  return (
    <>
      {accounts.length === 0 ? (
        <>
          <PageHeading title="Sign in" />
          <Panel>
            <SignInForm next={next} />
          </Panel>
        </>
      ) : (
        <>
          <PageHeading
            title="Try the sample"
            lede="An invented market, in the middle of a committee’s week. Start as the analyst: a member is being taken over."
          />
          <Card>
            <Part title="Sign in as" />
            <SampleAccounts accounts={accounts} next={next} signInAs={signInToSample} />
          </Card>
          <details>
            <summary>Sign in with an email and password</summary>
            <SignInForm next={next} />
          </details>
        </>
      )}
      <p className="soft">
        <Link href="/announcements">Announcements</Link> need no sign-in.
      </p>
    </>
  );
}
