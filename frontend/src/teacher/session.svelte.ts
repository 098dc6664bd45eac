import { createContext } from 'svelte';
import { call, hasCode, messageOf, setTeacherToken, type Schemas } from '../lib/api';
import { t } from '../lib/text';

export interface Toast {
  text: string;
  error?: boolean;
  undo?: boolean;
}

/** One visit to the teacher's side. Screens reload what they show when `version` rises. */
export class Session {
  version = $state(0);
  toast = $state.raw<Toast>();
  desk = $state<Schemas['Overview']['desk']>('alone');

  /** Whether what concerns every class can be changed from here. */
  get overSchool(): boolean {
    return this.desk === 'alone' || this.desk === 'admin';
  }

  constructor(
    token: string,
    private readonly onclose: () => void,
  ) {
    setTeacherToken(token);
  }

  /** Waits for a request, and shows why if it fails. */
  async attempt<T>(work: Promise<T>): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      if (hasCode(error, 'unauthorized')) this.leave();
      else this.toast = { text: messageOf(error), error: true };
      return undefined;
    }
  }

  /** Is `attempt` for a change: it says `done`, and offers to undo where that is possible. */
  async change<T extends object>(work: Promise<T>, done?: string): Promise<T | undefined> {
    const result = await this.attempt(work);
    this.version++;
    if (result) this.toast = done ? { text: done, undo: 'undo' in result && result.undo === true } : undefined;
    return result;
  }

  /** Keeps what `fetch` returns up to date. Call it while a component starts. */
  load<T>(fetch: () => Promise<T>): { readonly value: T | undefined } {
    let value = $state.raw<T>();
    $effect(() => {
      const version = this.version;
      let current = true;
      void this.attempt(fetch()).then((result) => {
        if (current && version === this.version && result) value = result;
      });
      return () => (current = false);
    });
    return {
      get value() {
        return value;
      },
    };
  }

  undo = (): void => void this.change(call('POST /teacher/undo'), t('undone'));

  close = async (): Promise<void> => {
    await call('DELETE /teacher/session').catch(() => undefined);
    this.leave();
  };

  private leave(): void {
    setTeacherToken('');
    this.onclose();
  }
}

export const [getSession, setSession] = createContext<Session>();
