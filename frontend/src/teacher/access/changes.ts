import type { Needs } from '../../lib/access.svelte';

const TIME_FOR_STEPPING = 3;

/** Applies a change. Going through a screen step by step is slow, so turning that on brings more time with it. */
export function changed(needs: Needs, change: Needs): Needs {
  const startsStepping = (change.switches ?? change.selfVoicing) && !needs.switches && !needs.selfVoicing;
  return { ...needs, ...(startsStepping && !needs.timeFactor ? { timeFactor: TIME_FOR_STEPPING } : {}), ...change };
}
