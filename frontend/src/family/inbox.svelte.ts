import { call, hasCode, type Schemas } from '../lib/api';
import { sleep } from '../lib/time';

const RETRY_MS = 2000;

/** The requests that are waiting for this adult, kept up to date. */
export class Inbox {
  requests = $state.raw<Schemas['AskLine'][]>([]);
  offline = $state(false);

  constructor(private readonly onsignedout: () => void) {}

  /** Follows the hub until the returned function is called. */
  follow(): () => void {
    const stop = new AbortController();
    void this.poll(() => stop.signal.aborted);
    return () => {
      stop.abort();
    };
  }

  private async poll(stopped: () => boolean): Promise<void> {
    for (let after = ''; !stopped();) {
      try {
        const { edition, requests } = await call('GET /requests', { query: { after } });
        [after, this.requests, this.offline] = [edition, requests, false];
      } catch (error) {
        if (hasCode(error, 'unauthorized') && !stopped()) this.onsignedout();
        [after, this.requests, this.offline] = ['', [], true];
        await sleep(RETRY_MS);
      }
    }
  }
}
