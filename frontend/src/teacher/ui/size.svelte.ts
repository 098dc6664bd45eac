// The kiosk's window cannot be zoomed, so the adults' side has a text size of its own. The tablet remembers it.
const SIZES = [100, 150, 200];
const KEY = 'text-size';

function remembered(): number {
  try {
    return SIZES.find((size) => String(size) === localStorage.getItem(KEY)) ?? 100;
  } catch {
    return 100;
  }
}

export const textSize = $state({ percent: remembered() });

export function nextTextSize(): void {
  textSize.percent = SIZES.find((size) => size > textSize.percent) ?? 100;
  try {
    localStorage.setItem(KEY, String(textSize.percent));
  } catch {
    // With no storage, it lasts until the page is loaded again.
  }
}
