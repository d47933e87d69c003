const wordsOf = (text: string): string[] => text.split(/(\s+|[.,;](?=\s|$))/).filter(Boolean);

/** A text in three parts. The middle one runs from the first word that `other` has otherwise to the last. */
export function changedStretch(text: string, other: string): [start: string, changed: string, end: string] {
  const [words, others] = [wordsOf(text), wordsOf(other)];
  const shorter = Math.min(words.length, others.length);
  let [start, end] = [0, 0];
  while (start < shorter && words[start] === others[start]) start += 1;
  while (start + end < shorter && words.at(-1 - end) === others.at(-1 - end)) end += 1;
  const until = words.length - end;
  return [words.slice(0, start).join(""), words.slice(start, until).join(""), words.slice(until).join("")];
}
