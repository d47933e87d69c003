import { fieldName } from "@/lib/engine/screens/attribute-words";

export function assumptionText(assumption: string): string {
  const [field = "", value = ""] = assumption.split("=");
  return `Where “${fieldName(field)}” is blank, it is taken to be ${value}`;
}
