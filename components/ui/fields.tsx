"use client";

import type { ComponentProps, ReactNode } from "react";
import { useForm } from "./form";

interface Labelled {
  name: string;
  label: ReactNode;
  hint?: ReactNode;
}

interface ControlProps {
  id: string;
  name: string;
  className: string;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

function Field({ name, label, hint, control }: Labelled & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const { formId, refusal } = useForm();
  const id = `${formId}-${name}`;
  const invalid = refusal?.field === name || undefined;
  const describedBy = [invalid && `${formId}-error`, hint && `${id}-hint`].filter(Boolean).join(" ") || undefined;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, name, className: "input", "aria-invalid": invalid, "aria-describedby": describedBy })}
      {hint && (
        <p className="soft small" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}

type FieldProps<Name extends "input" | "textarea" | "select"> = Labelled & ComponentProps<Name> & OnValue;

interface OnValue {
  /** In place of `onChange`, where only the value matters. */
  onValue?: (value: string) => void;
}

function listening<Props extends OnValue>({ onValue, ...props }: Props) {
  return { onChange: onValue && (({ target }: { target: { value: string } }) => onValue(target.value)), ...props };
}

export function TextField({ name, label, hint, ...props }: FieldProps<"input">): ReactNode {
  return <Field {...{ name, label, hint }} control={(control) => <input {...control} {...listening(props)} />} />;
}

export function TextArea({ name, label, hint, ...props }: FieldProps<"textarea">): ReactNode {
  const area = (control: ControlProps): ReactNode => <textarea rows={3} {...control} {...listening(props)} />;
  return <Field {...{ name, label, hint }} control={area} />;
}

export function SelectField({ name, label, hint, ...props }: FieldProps<"select">): ReactNode {
  return <Field {...{ name, label, hint }} control={(control) => <select {...control} {...listening(props)} />} />;
}

/** A list among a card's controls. Its label is read out, and not shown. */
export function Select({ label, ...props }: { label: string } & ComponentProps<"select"> & OnValue): ReactNode {
  return <select className="input compact" aria-label={label} {...listening(props)} />;
}

/** A checkbox or a radio button. */
export function Choice({ label, hint, type = "checkbox", ...props }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <label className="choice">
      <input type={type} {...props} />
      <span>{label}</span>
      {hint && <small>{hint}</small>}
    </label>
  );
}

export function ChoiceGroup({ name, label, children }: Omit<Labelled, "hint"> & { children: ReactNode }): ReactNode {
  const { formId } = useForm();
  return (
    <fieldset className="field" id={`${formId}-${name}`} tabIndex={-1}>
      <legend>{label}</legend>
      {children}
    </fieldset>
  );
}

type Value = string | number;

/** The options of a list. Each is a value and its name, or a text that is both. */
export function Options({ of }: { of: readonly (string | readonly [value: Value, name: ReactNode])[] }): ReactNode {
  return of.map((option) =>
    typeof option === "string" ? (
      <option key={option}>{option}</option>
    ) : (
      <option key={option[0]} value={option[0]}>
        {option[1]}
      </option>
    ),
  );
}
