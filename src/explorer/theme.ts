import { DARK, LIGHT } from "../views/theme.ts";
import type { Theme } from "../views/theme.ts";

const system = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

/** The reader's choice, which the page keeps in `data-theme`, or else the system's. */
export function currentTheme(): Theme {
  const chosen = document.documentElement.dataset.theme;
  return (chosen ? chosen === "dark" : system().matches) ? DARK : LIGHT;
}

export function onThemeChange(changed: () => void, signal: AbortSignal): void {
  system().addEventListener("change", changed, { signal });
  const observer = new MutationObserver(changed);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  signal.addEventListener("abort", () => observer.disconnect());
}
