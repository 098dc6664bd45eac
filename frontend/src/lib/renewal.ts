// The window's page grows with every login, so now and then it is given a new process. A browser has no part in this.
import { tick } from 'svelte';
import { stretch } from './access.svelte';
import { after, painted } from './time';

/** The goodbye has been said by then, and is still on the screen. */
const GOODBYE_SAID_MS = 1700;

const bridge = window.go?.desktop.Bridge;

/** The class that was chosen in the page that this one replaces, or "" for none. */
export const earlierClass = new URLSearchParams(location.hash.slice(1)).get('class') ?? undefined;

/** Call it as a goodbye starts. If the page is replaced, the goodbye only seems to last a little longer. */
export function offerRenewal(classId = ''): () => void {
  return after(stretch(GOODBYE_SAID_MS), () => void bridge?.Renew(classId));
}

/** Call it once the first screen is known. */
export async function finishRenewal(): Promise<void> {
  if (earlierClass === undefined) return;
  await tick();
  await Promise.allSettled([document.fonts.ready, ...[...document.images].map((image) => image.decode())]);
  // The first frame is painted, and then handed to the window.
  await painted('first');
  await painted('first');
  await bridge?.Shown();
}
