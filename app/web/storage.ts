// Keeps practice progress in the browser, or until the page closes if the browser will not.

const KEY = "euclid-steps:practice";

let unsaved: string | undefined;

export function savedPractice(): string {
  try {
    return unsaved ?? localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

export function savePractice(text: string): void {
  try {
    if (text) localStorage.setItem(KEY, text);
    else localStorage.removeItem(KEY);
    unsaved = undefined;
  } catch {
    unsaved = text;
  }
}
