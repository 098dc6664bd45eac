import { messageOf } from '../lib/api';

/** One thing at a time, with its failure kept to be shown. */
export class Form {
  busy = $state(false);
  error = $state('');

  /** Returns a handler for a form's submission or a button's press. */
  run(work: () => Promise<unknown>): (event?: Event) => Promise<void> {
    return async (event) => {
      event?.preventDefault();
      if (this.busy) return;
      [this.busy, this.error] = [true, ''];
      await work().catch((failure: unknown) => (this.error = messageOf(failure)));
      this.busy = false;
    };
  }
}
