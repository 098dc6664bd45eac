import type { Schemas } from '../../lib/api';
import { labels, options } from '../ui/labels';

export type Status = Schemas['ChildRow']['status'];
export type Age = Schemas['NewChild']['age'];

export const STATUSES: Record<Status, string> = labels({
  stuck: 'status-stuck',
  waiting: 'status-waiting',
  guessed: 'status-guessed',
  playing: 'status-playing',
  ready: 'status-ready',
  'not-ready': 'status-not-ready',
});

export const AGES: [Age, string][] = options([
  ['4-5', 'age-4'],
  ['6-7', 'age-6'],
  ['8+', 'age-8'],
]);
