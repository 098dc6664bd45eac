import type { Schemas } from '../../lib/api';
import { after } from '../../lib/time';

const KEEP_MS = 60_000;

/** Hands a hub's file to the browser to save. */
export function download({ name, data }: Schemas['Download']): { name: string } {
  const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  after(KEEP_MS, () => {
    URL.revokeObjectURL(href);
  });
  return { name };
}
