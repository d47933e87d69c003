"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ButtonLink } from "@/components/ui/buttons";
import { Callout } from "@/components/ui/card";
import { Choice, ChoiceGroup, TextArea, TextField } from "@/components/ui/fields";
import { Form, SubmitButton, textOf, useForm } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { formatDay } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { ReleaseRequest, ReleaseSetting, ReleaseTime } from "@/lib/views/decisions/release";

export interface ReleaseActions {
  /** Gives the reference, or null where a time was set. */
  release: Action<{ request: ReleaseRequest; when: ReleaseTime | null }, string | null>;
  cancel: Action<string>;
}

export interface Words {
  commentary: string;
  correction: string;
}

export interface ReleaseFormProps {
  request: ReleaseRequest;
  setting: ReleaseSetting;
  release: ReleaseActions["release"];
  /** Names the act, as in "Publish this announcement". */
  act: string;
  back: string;
  words: Words;
  onWords: (words: Words) => void;
}

function ShortNotice({ setting: { period, set }, day }: { setting: ReleaseSetting; day: string | null }): ReactNode {
  const { refusal } = useForm();
  const isShort = period && (period.today > period.lastDay || (period.live && day !== null && day > period.lastDay));
  if (!isShort && refusal?.field !== "shortNoticeReason")
    return period && <p className="soft">Full notice is given if it goes out by {formatDay(period.lastDay)}.</p>;
  return (
    <>
      {period && (
        <Callout
          tone="near"
          title={`△ The rulebook asks for this announcement by ${formatDay(period.lastDay)}, so funds get less warning than usual.`}
        />
      )}
      <TextArea
        name="shortNoticeReason"
        label="Reason for the short notice"
        hint="It goes in the audit log, and is not published."
        defaultValue={set?.shortNoticeReason}
      />
    </>
  );
}

export function ReleaseForm({ request, setting, release, act, back, words, onWords }: ReleaseFormProps): ReactNode {
  const router = useRouter();
  const [later, setLater] = useState(false);
  const [date, setDate] = useState(setting.suggested.date);
  const isCorrection = request.subject === "correction";
  const submit = (data: FormData): ReturnType<typeof release> =>
    release({
      request: {
        ...request,
        ...(isCorrection && { correction: words.correction }),
        commentary: words.commentary,
        shortNoticeReason: textOf(data, "shortNoticeReason"),
      },
      when: later ? { date, time: textOf(data, "time") } : null,
    });
  const onDone = (reference: string | null): void => {
    if (reference && isCorrection) router.push(address.announcement(reference));
  };
  return (
    <Form submit={submit} onDone={onDone}>
      {isCorrection && (
        <TextArea
          name="correction"
          label="What was wrong"
          value={words.correction}
          onValue={(correction) => onWords({ ...words, correction })}
        />
      )}
      <TextArea
        name="commentary"
        label="Commentary (optional)"
        hint="Public, and marked as yours. It changes nothing in the announcement."
        value={words.commentary}
        onValue={(commentary) => onWords({ ...words, commentary })}
      />
      <ChoiceGroup name="when" label="When">
        <Choice type="radio" name="when" label="Now" checked={!later} onChange={() => setLater(false)} />
        <Choice type="radio" name="when" label="At a set time" checked={later} onChange={() => setLater(true)} />
      </ChoiceGroup>
      {later && (
        <div className="fields">
          <TextField name="date" label="Day" type="date" value={date} onValue={setDate} />
          <TextField name="time" label="Time in New York" type="time" defaultValue={setting.suggested.time} />
        </div>
      )}
      <ShortNotice setting={setting} day={later ? date : null} />
      <p>
        Anyone can read it from that moment, at a permanent address. It can be superseded, but never edited or taken
        down.
      </p>
      <div className="cluster">
        <SubmitButton>{`${act} ${later ? "at that time" : "now"}`}</SubmitButton>
        <ButtonLink href={back}>Not yet</ButtonLink>
      </div>
    </Form>
  );
}
