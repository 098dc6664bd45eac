import type { Schemas } from '../../lib/api';
import { locale } from '../../lib/language.svelte';
import { t } from '../../lib/text';
import { labels } from '../ui/labels';

const asWritten = (time: string, options: Intl.DateTimeFormatOptions): string =>
  // The server writes times in the school's zone, which need not be the tablet's.
  new Date(`${time.slice(0, 19)}Z`).toLocaleString(locale(), { ...options, timeZone: 'UTC' });

export const dayAndTime = (time: string): string =>
  asWritten(time, { weekday: 'short', day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });

export const day = (time: string): string => asWritten(time, { day: 'numeric', month: 'long', year: 'numeric' });

export const timeOfDay = (time: string): string => asWritten(time, { hour: '2-digit', minute: '2-digit' });

export function duration(seconds: number): string {
  return seconds < 60 ? t('seconds', { count: seconds }) : t('minutes', { count: Math.round(seconds / 60) });
}

const OUTCOMES: Partial<Record<string, string>> = labels({
  allowed: 'event-allowed',
  denied: 'event-denied',
  expired: 'event-expired',
  cancelled: 'event-cancelled',
});

export function describe({ kind, game, outcome = '', by, note, seconds = 0 }: Schemas['Line']): string {
  const text = {
    proof: t('event-proof', { time: duration(seconds) }),
    miss: t('event-miss'),
    unlock: t('event-unlock'),
    request: t('event-request'),
    decision: OUTCOMES[outcome] ?? outcome,
    play: t('event-play', { time: duration(seconds) }),
    notice: t('event-notice'),
    logout: t('event-logout'),
    'pin-miss': t('event-pin-miss'),
  }[kind];
  return [text, game, by, note].filter(Boolean).join(' · ');
}
