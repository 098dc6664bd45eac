import { grace } from '../../lib/access.svelte';
import { after } from '../../lib/time';
import { chime } from '../../lib/voice';
import { GRACE_MS, type Look } from './look';
import { addTap, hinted, type Rules } from './taps';

/** The taps of one answer, which is sent soon after the last. Make it while a component starts. */
export class Tapping {
  picks = $state.raw<string[]>([]);

  constructor(
    private readonly look: () => Look,
    private readonly rules: () => Rules = () => look().challenge,
  ) {
    $effect(() =>
      this.picks.length === rules().pick ? after(grace(GRACE_MS), () => look().onanswer(this.picks)) : undefined,
    );
  }

  isHinted(id: string): boolean {
    return hinted(this.look().hints ?? [], this.picks, this.rules().ordered).includes(id);
  }

  tap(id: string): void {
    const picks = addTap(this.picks, id, this.rules(), this.look().hints);
    if (picks !== this.picks) chime('tap');
    this.picks = picks;
  }

  takeBack = (): void => {
    this.picks = this.picks.slice(0, -1);
    chime('back');
  };
}
