import type { ReactNode } from "react";
import { ReferenceLink } from "@/components/record/announcements/announcement-links";
import { PublicationBanner } from "@/components/record/indices/publication-banner";
import { TextCallout } from "@/components/ui/card";
import { Strip } from "@/components/ui/strip";
import { formatDay, formatLongDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { formerPriceInWords, SERIES, SERIES_NAMES, type PublicIndex } from "@/lib/views/publishing/public-index";

/** Whatever a reader must know before relying on the latest figures. */
export function PublicationWarnings({ index: { publication, latest } }: { index: PublicIndex }): ReactNode {
  const [first, last] = [latest.restatedFrom[0], latest.restatedFrom.at(-1)];
  return (
    <>
      <PublicationBanner publication={publication} />
      {first && last && (
        <TextCallout tone="near">
          △ The level of {formatLongDay(latest.date)} is restated by <ReferenceLink reference={last.reference} />;{" "}
          {formerPriceInWords(first.price, latest.price)}.
        </TextCallout>
      )}
    </>
  );
}

export function LatestLevels({ index: { latest, dayChange } }: { index: PublicIndex }): ReactNode {
  const levels = SERIES.map((series) => ({ figure: formatNumber(latest[series], 2), caption: SERIES_NAMES[series] }));
  const change = dayChange === null ? [] : [{ figure: signed(formatPercent(dayChange)), caption: "Price, on the day" }];
  return (
    <Strip label="Latest close" items={[{ figure: formatDay(latest.date), caption: "Close" }, ...levels, ...change]} />
  );
}
