import type { ComponentProps, ReactNode } from "react";

/** Shows the same page for another day, through `?date=`. */
export function AsOfForm({
  date,
  ...limits
}: { date: string } & Pick<ComponentProps<"input">, "min" | "max">): ReactNode {
  return (
    <form className="cluster">
      <label className="inline-field">
        As of
        <input className="input" type="date" name="date" defaultValue={date} required {...limits} />
      </label>
      <button className="button">Show</button>
    </form>
  );
}
