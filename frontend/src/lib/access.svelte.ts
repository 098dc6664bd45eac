// How the screens are fitted to whoever is at the tablet now. It is held nowhere else in the page.
import type { Schemas } from './api';

export type Needs = Schemas['Access'];

/** A scene that cannot be skipped is not made longer than this many times. */
const LONGEST_PAUSE = 3;
const USUAL_SCAN_MS = 2000;

interface Asked {
  keys: boolean;
  /** The switch that started a scan, or both once the other has been pressed. */
  scan?: 'first' | 'second' | 'both';
  voice: boolean;
}

class Access {
  /** The settings of the child whose turn it is. Missing in the lobby. */
  needs = $state.raw<Needs>();
  /** Whether the buttons on the screen are a challenge. */
  secret = $state(false);
  /** What somebody has started for themselves: with a key, a switch, or a hold in the corner. */
  asked = $state<Asked>({ keys: false, voice: false });

  readonly scanning = $derived(Boolean(this.needs?.switches ?? this.asked.scan));
  readonly exploring = $derived(Boolean(this.needs?.selfVoicing) || this.asked.voice);
  /** Until we know who is there, a key or a switch may be that of a child who cannot see. */
  readonly speaking = $derived(
    this.exploring || (this.scanning && !this.needs?.switches) || (this.asked.keys && !this.needs),
  );
  /** Whether things are chosen in some way that cannot draw. */
  readonly stepping = $derived(this.scanning || this.exploring || this.asked.keys);
  /** Whether a moving hand should show the gesture. */
  readonly hinting = $derived(!this.stepping && !this.needs?.reducedMotion);
  readonly scanMs = $derived(this.needs?.scanMs ?? USUAL_SCAN_MS);
}

export const access = new Access();

/** How long this child has for a pause that lasts `ms` for others. */
export const stretch = (ms: number): number => ms * Math.min(LONGEST_PAUSE, access.needs?.timeFactor ?? 1);

/** The same for the moment in which a last pick can be taken back, which takes longer step by step. */
export const grace = (ms: number): number => Math.max(stretch(ms), access.stepping ? 2 * access.scanMs : 0);
