import type { Schemas } from '../../lib/api';
import { t } from '../../lib/text';
import { options } from '../ui/labels';

export const CORNERS: [Schemas['AddedGame']['home'], string][] = options([
  ['top-left', 'corner-top-left'],
  ['top-right', 'corner-top-right'],
  ['bottom-left', 'corner-bottom-left'],
  ['bottom-right', 'corner-bottom-right'],
]);

/** What kind of game it is, or what is wrong with it. */
export function describe({ added, missing }: Schemas['GameRow']): string {
  if (!added) return t('kind-builtin');
  if (missing) return t('kind-missing');
  if (added.program) return t('kind-program');
  return added.address?.split('/')[2] ?? t('kind-offline');
}
