import type { ReactNode } from "react";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { ButtonLink } from "@/components/ui/buttons";
import { TextCallout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { formatDay, formatLongDay, formatNumber } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { closeAddress, type CloseDay } from "@/lib/views/calculation/closes";
import { CloseFigures, CloseWorkings } from "./close-detail";

export function CloseDayScreen({ day: { index, close, restatedFrom, before, after } }: { day: CloseDay }): ReactNode {
  const step = (date: string | null, label: (day: string) => string): ReactNode =>
    date && <ButtonLink href={closeAddress.day(index.symbol, date)}>{label(formatDay(date))}</ButtonLink>;
  const steps = (
    <>
      {step(before, (day) => `← ${day}`)}
      {step(after, (day) => `${day} →`)}
    </>
  );
  return (
    <>
      <IndexPageHeading
        index={index}
        here={formatDay(close.date)}
        title={`${index.symbol} on ${formatLongDay(close.date)}`}
        actions={steps}
      />
      <CloseFigures close={close} />
      {restatedFrom.map(({ reference, price, total, net }, position) => (
        <TextCallout key={reference} tone="accent">
          {position === 0 ? "First" : "Then"} published as {formatNumber(price, 4)} (total return{" "}
          {formatNumber(total, 4)}, net return {formatNumber(net, 4)}), and restated by{" "}
          <Link href={address.announcement(reference)}>{reference}</Link>.
        </TextCallout>
      ))}
      <CloseWorkings close={close} />
    </>
  );
}
