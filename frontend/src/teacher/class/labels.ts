import type { Schemas } from '../../lib/api';
import { t } from '../../lib/text';

export type Status = Schemas['ChildRow']['status'];
export type Age = Schemas['NewChild']['age'];

export const STATUSES: Record<Status, string> = {
  stuck: t('status-stuck'),
  waiting: t('status-waiting'),
  guessed: t('status-guessed'),
  playing: t('status-playing'),
  ready: t('status-ready'),
  'not-ready': t('status-not-ready'),
};

export const AGES: [Age, string][] = [
  ['4-5', t('age-4')],
  ['6-7', t('age-6')],
  ['8+', t('age-8')],
];
