// The order in which a screen is scanned.
import { boxOf, buttons, voicesItself } from './controls';
import { rowsOf } from './places';
import type { Stop } from './scanner';

/** Going through this few one by one is quicker than choosing a row first. */
const FEW = 4;

type Stops = Stop<HTMLElement>[];

const single = (stops: Stops): Stop<HTMLElement> => (stops.length === 1 ? (stops[0] ?? stops) : stops);

/** A button that has done its job, such as a card that is already paired, is passed over. */
export const scannable = (): HTMLElement[] => buttons().filter((button) => !button.hasAttribute('data-spent'));

function inRows(things: HTMLElement[]): Stops {
  const rows = rowsOf(things, boxOf);
  return rows.length === 1 || things.length <= FEW ? rows.flat() : rows.map(single);
}

/** Unmarked buttons go by their rows. Each `data-scan-group` is one stop, in the page's order. */
function within(things: HTMLElement[]): Stops {
  const groups = new Map<Element | null, HTMLElement[]>();
  for (const thing of things) {
    const group = thing.closest('[data-scan-group]');
    groups.set(group, [...(groups.get(group) ?? []), thing]);
  }
  return [...groups].flatMap(([group, members]) =>
    group && members.length > 2 ? [single(inRows(members))] : inRows(members),
  );
}

/** What the screen is about comes first, and the way back and the ear come last. */
export function stopsOfScreen(): Stops {
  const all = scannable();
  const urgent = all.filter((button) => button.hasAttribute('data-scan-first'));
  // Nobody can tell which row a sound is in, so sounds are taken one by one.
  const singly = [...urgent, ...all.filter(voicesItself)];
  const part = (selector: string): HTMLElement[] =>
    all.filter((button) => !singly.includes(button) && button.closest(`.stage > ${selector}`));
  return [...singly, ...within(part('main')), ...within(part('footer')), ...part('header')];
}
