// Self-voicing: what is said of the thing that the focus, the scan or a finger has reached.
import { access } from '../../lib/access.svelte';
import { t } from '../../lib/text';
import { after } from '../../lib/time';
import { chime, hush, onSpeech, sayText } from '../../lib/voice';
import { heading, isSecret, shown, voicesItself } from './controls';
import { listen } from './switches';

/** A longer row is known by its number. */
const MOST_NAMES = 4;
/** Lets a press have its effect, and say so itself if it is going to. */
const OUTCOME_MS = 200;

let talking = false;
let sentences = 0;

export const isTalking = (): boolean => talking;

function nameOf(element: HTMLElement): string {
  const label = element.getAttribute('aria-label') ?? element.querySelector('[aria-label]')?.getAttribute('aria-label');
  // Never a field's value. A cover's own letters and numbers come before the game's name.
  const words =
    element instanceof HTMLInputElement
      ? element.labels?.[0]
      : (element.querySelector<HTMLElement>('.name') ?? element);
  return (label ?? words?.innerText ?? '').replace(/\s+/g, ' ').trim();
}

function tick(): void {
  hush();
  chime('step');
}

/** Says what a thing is. A part of a challenge gets one note, the same for all. */
export function describe(element: HTMLElement): void {
  if (!access.speaking || voicesItself(element)) return;
  const name = isSecret(element) ? '' : nameOf(element);
  if (!name) return tick();
  void sayText(name, ...(element.getAttribute('aria-pressed') === 'true' ? [t('access-chosen')] : []));
}

export function describeGroup(things: HTMLElement[], index: number): void {
  if (!access.speaking) return;
  // Where pictures keep their places, even the number of a row tells a listener something.
  if (things.some(isSecret)) return tick();
  const named = things.length <= MOST_NAMES;
  void sayText(...(named ? things.map(nameOf) : [t('access-row', { number: index + 1 })]));
}

export function describeWayOut(): void {
  if (access.speaking) void sayText(t('access-way-out'));
}

/** After a press, says what it changed: the card that turned, the page, or the count of picks. */
function describeOutcome(pressed: HTMLElement): () => void {
  const telling = (): HTMLElement[] =>
    [pressed, ...shown('[role="img"][aria-label]')].filter((each) => !isSecret(each));
  const before = new Map(telling().map((each) => [each, nameOf(each)]));
  const [prompt, said] = [heading()?.innerText, sentences];
  return after(OUTCOME_MS, () => {
    if (sentences !== said || heading()?.innerText !== prompt) return;
    const changed = telling().filter(
      (each) => each.isConnected && before.has(each) && before.get(each) !== nameOf(each),
    );
    if (changed.length > 0) void sayText(...changed.map(nameOf));
  });
}

/** Follows what is said and pressed, until the returned function is called. */
export function listenToSpeech(): () => void {
  const stop = new AbortController();
  let cancel: (() => void) | undefined;
  const deafen = onSpeech((words) => {
    talking = words !== undefined;
    if (talking) sentences++;
  });
  listen(stop.signal, 'click', ({ target, detail }) => {
    if (detail > 0 || !access.speaking || !(target instanceof HTMLElement) || !target.closest('.stage')) return;
    cancel?.();
    cancel = describeOutcome(target);
  });
  return () => {
    stop.abort();
    deafen();
    cancel?.();
    talking = false;
  };
}
