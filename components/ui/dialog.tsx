"use client";

import { useState, type ReactNode } from "react";
import { Form, SubmitButton, useHydrated, type FormProps } from "./form";
import * as Radix from "@radix-ui/react-dialog";

export interface DialogProps {
  /** The words on the button that opens it. */
  opener: ReactNode;
  openerClass?: string;
  title: string;
  description: ReactNode;
  wide?: boolean;
}

export function Dialog({
  opener,
  openerClass = "button",
  title,
  description,
  wide,
  children,
}: DialogProps & { children: (close: () => void) => ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Radix.Root open={open} onOpenChange={setOpen}>
      <Radix.Trigger className={openerClass} disabled={!useHydrated()}>
        {opener}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Overlay className="overlay">
          {/* A stray click must not throw away what was typed. */}
          <Radix.Content
            className={wide ? "dialog wide" : "dialog"}
            onInteractOutside={(event) => event.preventDefault()}
          >
            <div className="stack tight">
              <Radix.Title>{title}</Radix.Title>
              <Radix.Description className="soft">{description}</Radix.Description>
            </div>
            {children(() => setOpen(false))}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function CloseDialogButton({ children }: { children: ReactNode }): ReactNode {
  return <Radix.Close className="button">{children}</Radix.Close>;
}

export interface DialogFormProps<Result> extends Pick<FormProps<Result>, "submit"> {
  /** Names the act. */
  confirm: string;
  onDone?: (result: Result) => void;
  children?: ReactNode;
}

export function DialogForm<Result>({ confirm, children, ...form }: DialogFormProps<Result>): ReactNode {
  return (
    <Form {...form}>
      {children}
      <div className="cluster">
        <SubmitButton>{confirm}</SubmitButton>
        <CloseDialogButton>Cancel</CloseDialogButton>
      </div>
    </Form>
  );
}

/** A dialog that closes once its form is accepted. */
export function FormDialog<Result>(props: DialogProps & DialogFormProps<Result>): ReactNode {
  const { submit, confirm, onDone, children, ...dialog } = props;
  const finish = (close: () => void) => (result: Result) => {
    close();
    onDone?.(result);
  };
  return (
    <Dialog {...dialog}>{(close) => <DialogForm {...{ submit, confirm, children }} onDone={finish(close)} />}</Dialog>
  );
}
