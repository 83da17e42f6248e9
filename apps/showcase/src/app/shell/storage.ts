// The site's own items in the browser's storage. Where storage is blocked or full, nothing is kept.

type Area = 'localStorage' | 'sessionStorage';

/** The scripts in `index.html` and `404.html` read the theme under this prefix too. */
const PREFIX = 'fieldwork-site:';

export function readItem(area: Area, name: string): string | null {
  try {
    return window[area].getItem(PREFIX + name);
  } catch {
    return null;
  }
}

export function writeItem(area: Area, name: string, value: string): void {
  try {
    window[area].setItem(PREFIX + name, value);
  } catch {
    // The site works without it.
  }
}
