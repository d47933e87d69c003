import type { ReactNode } from "react";
import { CountReport } from "@/components/platform/menu-counts";
import { PageHeading } from "@/components/ui/page-heading";
import { capitalise, inWords } from "@/lib/core/format";
import type { TodayView } from "@/lib/views/desk/today";
import type { Actor } from "@/lib/workflow/roles";
import { ComingUp } from "./coming-up";
import { ItemList } from "./item-list";
import { Levels } from "./levels";
import { SetupGuide } from "./setup-guide";

function ledeOf({ mine, tests, indices }: TodayView): string {
  if (indices.length === 0) return "A few steps make this workspace ready for its committee.";
  const breaches = tests.filter(({ tone }) => tone === "breach").length;
  const yours =
    mine.length === 0
      ? "Nothing needs you"
      : `${capitalise(inWords(mine.length))} ${mine.length === 1 ? "thing needs" : "things need"} you`;
  return `${yours}. ${capitalise(inWords(breaches))} ${breaches > 1 ? "constraint checks are" : "constraint check is"} in breach.`;
}

export function TodayScreen({ today, user }: { today: TodayView; user: Actor }): ReactNode {
  const { mine, others, tests, data, dates, indices, setup } = today;
  return (
    <>
      <PageHeading title="Today" lede={ledeOf(today)} />
      <CountReport of="today" count={mine.length} />
      {setup && <SetupGuide setup={setup} user={user} />}
      {indices.length > 0 && (
        <div className="split">
          <div className="stack">
            <ItemList title="For you" items={mine} empty="Nothing is waiting for you." buttons="primary" />
            <ItemList
              title="Breaches and near-breaches"
              items={tests}
              empty="Every constraint check passes, with room to spare."
              buttons="plain"
            />
            <ItemList title="With your colleagues" items={others} />
            <ItemList title="Data problems" items={data} />
          </div>
          <div className="stack">
            <Levels indices={indices} />
            <ComingUp dates={dates} indices={indices} />
          </div>
        </div>
      )}
    </>
  );
}
