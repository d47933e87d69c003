// The editor changes a rulebook's text in the browser. Apart from rulebook-draft.ts, since these load the YAML parser.
export { withEditionSetting, withEntryScreen } from "@/lib/engine/rulebook-text/edit-edition";
export { replaceSpan, spanOf, withTopLevel, yamlText, type Span } from "@/lib/engine/rulebook-text/edit-text";
export { childOf } from "@/lib/engine/rulebook-text/locate";
