import type { Snippet } from 'svelte';
import type { Schemas } from '../../lib/api';
import type { Line } from '../../lib/text';
import type { Clip } from '../../lib/voice';

/** What every way of showing a challenge is given. */
export interface Look {
  challenge: Schemas['Challenge'];
  /** The secret's tiles, in order. Only training has them; any other tile then does nothing. */
  hints?: string[];
  /** Said in place of the usual prompt. */
  line?: Line;
  intro?: Clip;
  back: Snippet;
  aside?: Snippet;
  onanswer: (picks: string[]) => void;
  onerror: (error: unknown) => void;
}

/** Time to take back even the last pick. */
export const GRACE_MS = 1100;
