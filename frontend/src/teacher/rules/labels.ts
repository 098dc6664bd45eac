import type { Schemas } from '../../lib/api';
import { t } from '../../lib/text';
import { labels, options } from '../ui/labels';

export type Rule = Schemas['Rule'];
export type Verdict = Rule['verdict'];
export type Day = NonNullable<Rule['days']>[number];

/** Where rules are kept: with the school's, or with a family's. */
export interface Rules {
  save: (rule: Rule) => Promise<object>;
  remove: (id: string) => Promise<object>;
}

export const VERDICTS: Record<Verdict, string> = labels({
  allow: 'verdict-allow',
  notify: 'verdict-notify',
  ask: 'verdict-ask',
  deny: 'verdict-deny',
});

export const DAYS: [Day, string][] = options([
  ['mon', 'day-mon'],
  ['tue', 'day-tue'],
  ['wed', 'day-wed'],
  ['thu', 'day-thu'],
  ['fri', 'day-fri'],
  ['sat', 'day-sat'],
  ['sun', 'day-sun'],
]);

export const ALL_DAYS = DAYS.map(([day]) => day);

export const childOptions = (children: Schemas['ChildRow'][], whole: string): [string, string][] => [
  ['', t('whole-class', { name: whole })],
  ...children.map(({ id, name }): [string, string] => [id, name]),
];

export const gameOptions = (games: Schemas['GameName'][]): [string, string][] => [
  ['', t('all-games')],
  ...games.map(({ id, name }): [string, string] => [id, name]),
];

export const lengthOf = (minutes: number): string =>
  minutes % 60 === 0 ? t('hours', { count: minutes / 60 }) : t('minutes', { count: minutes });
