import { UNREACHABLE } from "@/components/ui/requests";
import type { Outcome } from "@/lib/core/problems";

const UNREADABLE =
  "could not be sent. If it has changed since you chose it, choose it again; otherwise check the connection.";

/** Sends a file and gives its upload's id. It uses XMLHttpRequest, because fetch tells nothing of upload progress. */
export function uploadFile(file: File, onSent: (bytes: number) => void): Promise<Outcome<string>> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", "/api/uploads");
    request.setRequestHeader("x-file-name", encodeURIComponent(file.name));
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => onSent(loaded);
    request.onload = () => resolve((request.response as Outcome<string> | null) ?? UNREACHABLE);
    request.onerror = () =>
      resolve({ ok: false, refusal: { code: "bad-file", message: `${file.name} ${UNREADABLE}` } });
    request.send(file);
  });
}
