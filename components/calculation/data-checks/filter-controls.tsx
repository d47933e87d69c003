"use client";

import type { ReactNode } from "react";
import { Options } from "@/components/ui/fields";
import { textOf } from "@/components/ui/form";

interface Control {
  label: string;
  value: string | undefined;
  onChange: (value: string) => void;
}

export function FilterSelect({
  label,
  value = "",
  onChange,
  all,
  options,
}: Control & { all: string; options: (readonly [value: string, name: string])[] }): ReactNode {
  return (
    <select
      className={value ? "input compact filter set" : "input compact filter"}
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      <option value="">{all}</option>
      {value && !options.some(([each]) => each === value) && <option>{value}</option>}
      <Options of={options} />
    </select>
  );
}

export function FilterSearch({ label, value = "", onChange }: Control): ReactNode {
  return (
    <form
      role="search"
      className="cluster filter-search"
      onSubmit={(event) => {
        event.preventDefault();
        onChange(textOf(new FormData(event.currentTarget), "search").trim());
      }}
    >
      <input
        key={value}
        className="input compact"
        type="search"
        name="search"
        aria-label={label}
        placeholder={label}
        defaultValue={value}
        onChange={({ target }) => value && !target.value && onChange("")}
      />
      <button className="button compact">Find</button>
    </form>
  );
}

/** A year is typed digit by digit, so the date counts only once it is plausible. */
export function FilterDate({ label, value = "", onChange }: Control): ReactNode {
  return (
    <label className="inline-field">
      {label}
      <input
        className="input compact"
        type="date"
        defaultValue={value}
        onChange={({ target }) => (target.value === "" || target.value >= "1998") && onChange(target.value)}
      />
    </label>
  );
}
