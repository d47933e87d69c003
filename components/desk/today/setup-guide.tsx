import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { counted, listed } from "@/lib/core/format";
import type { SetupProgress, TodayItem } from "@/lib/views/desk/today";
import { can, whoCan, type Actor, type Permission } from "@/lib/workflow/roles";

type Step = Pick<TodayItem, "title" | "detail" | "href" | "action"> & { done: boolean; permission: Permission };

function stepsOf({ committee, hasData, hasIndex }: SetupProgress, user: Actor): Step[] {
  const missing = [
    committee.analysts === 0 && "an analyst",
    committee.members < committee.quorum && counted(committee.quorum - committee.members, "committee member"),
    committee.publishers === 0 && "a publisher",
  ].filter((role) => role !== false);
  const ownRole = can(user, "read-pending")
    ? ""
    : " To see candidates yourself, add the analyst’s role to your own account.";
  const colleagues = committee.ready
    ? "Every role that a change needs is filled."
    : `To take a change from proposal to announcement, you still need ${listed(missing)}.${ownRole}`;
  return [
    {
      title: "Create the first account",
      detail: "It administers this workspace.",
      href: "/settings",
      action: "",
      done: true,
      permission: "administer",
    },
    {
      title: "Add colleagues",
      detail: colleagues,
      href: "/settings",
      action: "Add colleagues",
      done: committee.ready,
      permission: "administer",
    },
    {
      title: "Import data",
      detail: "Securities, corporate actions and at least seven months of prices.",
      href: "/data",
      action: "Import data",
      done: hasData,
      permission: "import",
    },
    {
      title: "Launch an index",
      detail: "From a holdings file or a list of symbols, live or as a rehearsal.",
      href: "/indices",
      action: "Launch an index",
      done: hasIndex,
      permission: "launch",
    },
  ];
}

export function SetupGuide({ setup, user }: { setup: SetupProgress; user: Actor }): ReactNode {
  const steps = stepsOf(setup, user);
  const next = steps.find(({ done }) => !done);
  return (
    <Card title="Set up this workspace">
      <ol className="items">
        {steps.map((step, position) => (
          <li key={step.title}>
            <Badge tone={step.done ? "pass" : step === next ? "accent" : "plain"}>
              {step.done ? "✓ Done" : `Step ${position + 1}`}
            </Badge>
            <div>
              <b>{step.title}</b>
              <p className="soft">
                {step.detail} {!step.done && !can(user, step.permission) && whoCan(step.permission)}
              </p>
            </div>
            {!step.done && can(user, step.permission) && (
              <Link className={step === next ? "button compact primary" : "button compact"} href={step.href}>
                {step.action}
              </Link>
            )}
          </li>
        ))}
      </ol>
    </Card>
  );
}
