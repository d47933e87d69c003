"use client";

import { useMutation } from "@tanstack/react-query";
import {
  createContext,
  useContext,
  useEffect,
  useId,
  useRef,
  useSyncExternalStore,
  type ComponentProps,
  type ReactNode,
} from "react";
import type { Outcome, RefusalView } from "@/lib/core/problems";
import { TextButton } from "./buttons";
import { ProblemTable } from "./problem-table";
import { reaching } from "./requests";

interface FormState {
  formId: string;
  refusal: RefusalView | null;
  pending: boolean;
}

const FormContext = createContext<FormState>({ formId: "", refusal: null, pending: false });

export function useForm(): FormState {
  return useContext(FormContext);
}

export function textOf(data: FormData, name: string): string {
  const value = data.get(name);
  return typeof value === "string" ? value : "";
}

export function textsOf<Name extends string>(data: FormData, ...names: Name[]): Record<Name, string> {
  return Object.fromEntries(names.map((name) => [name, textOf(data, name)])) as Record<Name, string>;
}

function ErrorSummary({ formId, refusal }: { formId: string; refusal: RefusalView }): ReactNode {
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => summary.current?.focus(), [refusal]);
  const fieldId = `${formId}-${refusal.field}`;
  const toField = <TextButton onClick={() => document.getElementById(fieldId)?.focus()}>Go to the field</TextButton>;
  return (
    <div ref={summary} className="callout breach" role="alert" tabIndex={-1} id={`${formId}-error`}>
      <p>
        <b className="breach">✕ </b>
        {refusal.message} {refusal.field && document.getElementById(fieldId) && toField}
      </p>
      {refusal.problems && <ProblemTable label="Problems" problems={refusal.problems} />}
    </div>
  );
}

export interface FormProps<Result> {
  submit: (data: FormData) => Promise<Outcome<Result>>;
  onDone?: (result: Result, form: HTMLFormElement) => void;
  className?: string;
  children: ReactNode;
}

/** Shows a refusal at the top and at its field, and keeps what was typed. */
export function Form<Result>({ submit, onDone, className = "form", children }: FormProps<Result>): ReactNode {
  const formId = useId();
  const {
    mutate,
    data: outcome,
    isPending,
  } = useMutation({
    mutationFn: ({ data }: { data: FormData; form: HTMLFormElement }) => reaching(submit(data)),
    onSuccess: (result, { form }) => result.ok && onDone?.(result.value, form),
  });
  const refusal = outcome && !outcome.ok ? outcome.refusal : null;
  return (
    <form
      className={className}
      // Should it be sent before the scripts load, nothing typed ends up in the address.
      method="post"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // React passes events up through portals, from a form in a dialog to the form behind it.
        event.stopPropagation();
        const form = event.currentTarget;
        if (!isPending) mutate({ form, data: new FormData(form, (event.nativeEvent as SubmitEvent).submitter) });
      }}
    >
      {refusal && <ErrorSummary formId={formId} refusal={refusal} />}
      <FormContext value={{ formId, refusal, pending: isPending }}>{children}</FormContext>
    </form>
  );
}

const never = (): (() => void) => () => undefined;

/** False until the page's scripts have taken over. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}

export function SubmitButton({
  className = "button primary",
  disabled,
  ...props
}: ComponentProps<"button">): ReactNode {
  const { pending } = useForm();
  const hydrated = useHydrated();
  // While it is pending it stays focusable, so that a keyboard user keeps their place.
  return (
    <button
      type="submit"
      className={className}
      disabled={disabled || !hydrated}
      aria-disabled={pending || undefined}
      {...props}
    />
  );
}

/** A button that does one thing, and shows any refusal beside itself. */
export function ActButton({ act, children }: { act: () => Promise<Outcome<unknown>>; children: ReactNode }): ReactNode {
  return (
    <Form className="stack tight" submit={act}>
      <div>
        <SubmitButton className="button compact">{children}</SubmitButton>
      </div>
    </Form>
  );
}
