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

export function TextField({ name, label, hint, ...props }: Labelled & ComponentProps<"input">): ReactNode {
  return <Field {...{ name, label, hint }} control={(control) => <input {...control} {...props} />} />;
}

export function TextArea({ name, label, hint, ...props }: Labelled & ComponentProps<"textarea">): ReactNode {
  return <Field {...{ name, label, hint }} control={(control) => <textarea rows={3} {...control} {...props} />} />;
}

export function SelectField({ name, label, hint, ...props }: Labelled & ComponentProps<"select">): ReactNode {
  return <Field {...{ name, label, hint }} control={(control) => <select {...control} {...props} />} />;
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
