import { stretch } from '../lib/access.svelte';
import { call, hasCode, messageOf, type Schemas } from '../lib/api';
import type { Message } from '../lib/messages';
import { after } from '../lib/time';
import { chime } from '../lib/voice';

type Login = Schemas['Login'];
export type Interlude = 'miss' | 'welcome' | 'bye';

const INTERLUDE_MS: Record<Interlude, number> = { miss: 2600, welcome: 2200, bye: 2200 };

/** Which short scene belongs between two states of a login. */
function interludeBetween(before: Login | undefined, next: Login): Interlude | undefined {
  if (next.step === 'ended') return before?.games ? 'bye' : undefined;
  if (next.step === 'play' && !before?.games && !before?.reply) return 'welcome';
  return next.missed ? 'miss' : undefined;
}

/** One child's login as the server tells it. All of it goes when the child does. */
export class Visit {
  login = $state.raw<Login>();
  interlude = $state<Interlude>();
  trouble = $state<string>();
  private busy = false;
  private over = false;
  private endInterlude?: () => void;

  constructor(
    readonly seat: Schemas['Seat'],
    classId: string,
    private readonly onover: () => void,
  ) {
    void this.follow(call('POST /logins', { body: { child: seat.child, class: classId } }));
  }

  answer = (body: Schemas['Picks']): void => {
    this.send((path) => call('POST /logins/{id}/answer', { path, body }));
  };

  open = (game: string): void => {
    this.send((path) => call('POST /logins/{id}/game', { path, body: { game } }));
  };

  askForHelp = (): void => {
    this.send((path) => call('POST /logins/{id}/help', { path }));
  };

  sendMessage = (message: Message): void => {
    this.send((path) => call('POST /logins/{id}/message', { path, body: { message } }));
  };

  back = (): void => {
    this.send((path) => call('POST /logins/{id}/back', { path }));
  };

  bye = (): void => {
    this.send((path) => call('DELETE /logins/{id}', { path }));
  };

  touch = (): void => {
    if (!this.login || this.over) return;
    call('POST /logins/{id}/activity', { path: { id: this.login.id } }).then(this.take, this.fail);
  };

  /** Leaves at once, whether or not the server can be told. */
  abandon = (): void => {
    if (this.login) call('DELETE /logins/{id}', { path: { id: this.login.id } }).catch(() => undefined);
    this.finish();
  };

  fail = (error: unknown): void => {
    // The step moved on while the request was on its way; the watch brings the new one.
    if (hasCode(error, 'conflict')) return;
    if (hasCode(error, 'not_found')) this.abandon();
    else this.trouble = messageOf(error);
  };

  private send(request: (path: { id: string }) => Promise<Login>): void {
    if (this.busy || !this.login) return;
    this.busy = true;
    request({ id: this.login.id })
      .then(this.take, this.fail)
      .finally(() => (this.busy = false));
  }

  private async follow(first: Promise<Login>): Promise<void> {
    try {
      let login = await first;
      this.take(login);
      while (!this.over && login.step !== 'ended') {
        login = await call('GET /logins/{id}', { path: { id: login.id }, query: { after: login.revision } });
        this.take(login);
      }
    } catch (error) {
      this.fail(error);
    }
  }

  private take = (next: Login): void => {
    if (this.over || next.revision <= (this.login?.revision ?? 0)) return;
    const interlude = interludeBetween(this.login, next);
    const done = (): void => {
      this.interlude = undefined;
      if (next.step === 'ended') this.finish();
    };
    this.login = next;
    this.endInterlude?.();
    if (!interlude) {
      done();
      return;
    }
    this.interlude = interlude;
    this.endInterlude = after(stretch(INTERLUDE_MS[interlude]), done);
    if (interlude === 'welcome') chime('cheer');
  };

  private finish(): void {
    if (this.over) return;
    this.over = true;
    this.onover();
  }
}
