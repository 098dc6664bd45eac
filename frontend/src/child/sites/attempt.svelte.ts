import { stretch } from '../../lib/access.svelte';
import { call, hasCode, messageOf, type Schemas } from '../../lib/api';
import { after } from '../../lib/time';

type Turn = Schemas['SiteTurn'];

const MISS_MS = 2600;
const RETRY_MS = 3000;

/** One try at logging in to a site, as the hub tells it. */
export class Attempt {
  turn = $state.raw<Turn>();
  /** Set during the short scene after a wrong answer. */
  missed = $state(false);
  trouble = $state<string>();
  private busy = false;
  private over = false;

  constructor(
    first: Promise<Turn>,
    readonly seat?: Schemas['Seat'],
  ) {
    first.then(this.take, this.fail);
  }

  answer = (body: Schemas['Picks']): void => {
    if (this.busy || !this.turn) return;
    this.busy = true;
    call('POST /home/logins/{id}/answer', { path: { id: this.turn.id }, body })
      .then(this.take, this.fail)
      .finally(() => (this.busy = false));
  };

  /** Withdraws any request, if the hub can be told. */
  async abandon(): Promise<void> {
    this.over = true;
    if (this.turn) await call('DELETE /home/logins/{id}', { path: { id: this.turn.id } }).catch(() => undefined);
  }

  fail = (error: unknown): void => void (this.trouble = messageOf(error));

  private take = (next: Turn): void => {
    if (this.over) return;
    if (next.step === 'play' && next.address) return location.replace(next.address);
    this.turn = next;
    if (next.missed) {
      this.missed = true;
      after(stretch(MISS_MS), () => (this.missed = false));
    }
    if (next.step === 'wait') this.wait(next.id);
  };

  private wait(id: string): void {
    if (this.over) return;
    call('POST /home/logins/{id}/wait', { path: { id } }).then(this.take, (error: unknown) => {
      // A home network drops out, and the request is still with the parent.
      if (hasCode(error, 'unavailable')) after(RETRY_MS, () => this.wait(id));
      else this.fail(error);
    });
  }
}
