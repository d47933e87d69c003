import { isSeq, parseDocument } from "yaml";
import { replaceSpan, spanOf, yamlText } from "./edit-text";
import { childOf } from "./locate";

function inFirstEdition(text: string, key: string): unknown {
  const document = parseDocument(text, { logLevel: "error" });
  const edition = childOf(document, childOf(document, document.contents, "editions")?.value, 0)?.value;
  return childOf(document, edition, key)?.value;
}

/** Adds a screen, as one line of YAML, to the first edition's `entry`. */
export function withEntryScreen(text: string, screen: string): string {
  const screens = inFirstEdition(text, "entry");
  const [start, end] = spanOf(text, screens) ?? [];
  if (!isSeq(screens) || start === undefined || end === undefined) return text;
  if (screens.flow) {
    const [, after = start + 1] = spanOf(text, screens.items.at(-1)) ?? [];
    return `${text.slice(0, after)}${screens.items.length > 0 ? ", " : ""}${screen}${text.slice(after)}`;
  }
  const indent = " ".repeat(start - text.lastIndexOf("\n", start) - 1);
  return `${text.slice(0, end)}\n${indent}- ${screen}${text.slice(end)}`;
}

/** Sets a key that the first edition has, and leaves all else as it is written. */
export function withEditionSetting(text: string, key: "id" | "source", value: string): string {
  const span = spanOf(text, inFirstEdition(text, key));
  return span ? replaceSpan(text, span, yamlText(value)) : text;
}
