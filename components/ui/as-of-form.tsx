import type { ComponentProps, ReactNode } from "react";

interface AsOfFormProps extends Pick<ComponentProps<"input">, "min" | "max" | "children"> {
  date: string;
  label?: string;
}

/** Shows the same page for another day, through `?date=`. */
export function AsOfForm({ date, label = "As of", children, ...limits }: AsOfFormProps): ReactNode {
  return (
    <form className="cluster">
      {children}
      <label className="inline-field">
        {label}
        <input className="input" type="date" name="date" defaultValue={date} required {...limits} />
      </label>
      <button className="button">Show</button>
    </form>
  );
}
