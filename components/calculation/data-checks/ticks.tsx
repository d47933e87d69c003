import type { ReactNode } from "react";

interface TickProps {
  /** The rows that the box stands for. */
  ids: string[];
  ticked: string[];
  onTick: (ticked: string[]) => void;
}

function Box({ label, ids, ticked, onTick }: TickProps & { label: string }): ReactNode {
  const checked = ids.every((id) => ticked.includes(id));
  const toggle = (): void => onTick([...ticked.filter((id) => !ids.includes(id)), ...(checked ? [] : ids)]);
  return <input type="checkbox" aria-label={label} checked={checked} onChange={toggle} />;
}

export function TickHeading(props: TickProps): ReactNode {
  return (
    <th scope="col" className="left tick">
      <Box label="Tick all on this page" {...props} />
    </th>
  );
}

export function TickCell({ name, ...props }: TickProps & { name: string }): ReactNode {
  return (
    <td className="left tick">
      <Box label={`Tick ${name}`} {...props} />
    </td>
  );
}
