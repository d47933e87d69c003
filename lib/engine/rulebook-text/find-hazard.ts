import { isAlias, isCollection, isNode, isPair, isScalar, type Document } from "yaml";
import { formatNumber } from "@/lib/core/format";

export interface Hazard {
  offset: number;
  message: string;
  cure: string;
}

const DEEPEST = 24;
const UNPRINTABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u;

/**
 * What must be refused before the YAML becomes values. A few lines of aliases can stand for gigabytes, so each anchor
 * is measured once, in characters, and nothing is expanded.
 */
export function findHazard(document: Document, mostCharacters: number): Hazard | null {
  const sizes = new Map<string, number | "open">();
  let hazard: Hazard | null = null;

  function measure(node: unknown, depth: number): number {
    if (isPair(node)) return measure(node.key, depth) + measure(node.value, depth);
    if (hazard || !isNode(node)) return 0;
    const refuse = (message: string, cure: string): number => {
      hazard ??= { offset: node.range?.[0] ?? 0, message, cure };
      return 0;
    };
    if (isAlias(node)) {
      const { source } = node;
      const size = sizes.get(source);
      if (size === "open") return refuse(`The alias *${source} is inside its own anchor`, "Write its value out.");
      return size ?? refuse(`The alias *${source} has no anchor above it`, `Mark its value with &${source}.`);
    }
    if (depth > DEEPEST) return refuse(`This is nested more than ${DEEPEST} deep`, "Check the brackets and indents.");
    const text = isScalar(node) ? String(node.source) : "";
    if (UNPRINTABLE.test(text)) return refuse("This text holds a control code", "Type it again without one.");

    if (node.anchor) sizes.set(node.anchor, "open");
    const items: unknown[] = isCollection(node) ? node.items : [];
    const size = items.reduce<number>((total, item) => total + measure(item, depth + 1), text.length + 1);
    if (node.anchor) sizes.set(node.anchor, size);
    if (size <= mostCharacters) return size;
    const message = `With its aliases written out this is ${formatNumber(size)} characters, and ${formatNumber(mostCharacters)} are allowed`;
    return refuse(message, "Use fewer aliases (*).");
  }

  measure(document.contents, 0);
  return hazard;
}
