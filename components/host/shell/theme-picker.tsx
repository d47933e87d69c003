"use client";

import type { ReactNode } from "react";
import { Choice, ChoiceGroup } from "@/components/ui/fields";
import { THEME_COOKIE, THEMES } from "@/lib/views/theme";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

function applyTheme(theme: string): void {
  document.documentElement.dataset.theme = theme;
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function ThemePicker({ current }: { current: string }): ReactNode {
  return (
    <ChoiceGroup name="theme" label="Appearance">
      {Object.entries(THEMES).map(([theme, label]) => (
        <Choice
          key={theme}
          type="radio"
          name="theme"
          label={label}
          defaultChecked={theme === current}
          onChange={() => applyTheme(theme)}
        />
      ))}
    </ChoiceGroup>
  );
}
