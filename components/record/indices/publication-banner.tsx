import type { ReactNode } from "react";
import { Callout, TextCallout } from "@/components/ui/card";
import { counted, formatInstant, formatLongDay, formatPercent } from "@/lib/core/format";
import type { Publication } from "@/lib/views/record/published-levels";

/** Says so wherever the last public level is not fresh. */
export function PublicationBanner({
  publication: { through, hold, daysBehind, carriedWeight },
}: {
  publication: Publication;
}): ReactNode {
  const latest = `The latest published level is that of ${formatLongDay(through)}.`;
  return (
    <>
      {hold && (
        <Callout
          tone={hold.kind === "delayed" ? "near" : "breach"}
          title={hold.kind === "delayed" ? "△ Publication is delayed" : "✕ Publication is suspended"}
        >
          <p className="typed">{hold.reason}</p>
          <p>
            {latest} Levels from {formatLongDay(hold.from)} on{" "}
            {hold.kind === "delayed" ? "will follow" : "are not published until further notice"}. Posted{" "}
            {formatInstant(hold.heldAt)}.
          </p>
        </Callout>
      )}
      {!hold && daysBehind > 0 && (
        <TextCallout tone="near" title={`△ ${counted(daysBehind, "close is", "closes are")} still to come`}>
          {latest}
        </TextCallout>
      )}
      {Number(carriedWeight) > 0 && (
        <TextCallout tone="near">
          △ In the level of {formatLongDay(through)}, constituents weighing {formatPercent(carriedWeight)} had no close,
          so their last price is used.
        </TextCallout>
      )}
    </>
  );
}
