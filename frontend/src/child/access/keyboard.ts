// Tab, the arrow keys and Escape, and a focus that outlasts each change of screen.
import { access } from '../../lib/access.svelte';
import { blur, boxOf, controls, focus, focused, heading, isSecret, park, shown, watch } from './controls';
import { middleOf, nearest, rowsOf, toward, type Box, type Direction } from './places';
import { describe } from './speech';
import { listen, stage, switchOf } from './switches';

const ARROWS: Record<string, Direction> = { ArrowLeft: 'left', ArrowRight: 'right', ArrowUp: 'up', ArrowDown: 'down' };

const grownUpsCorner = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('.corner button')];
const content = (): HTMLElement[] => controls().filter((each) => !each.closest('.stage > header'));

/** The top left of what the screen is about. */
function first(): HTMLElement | undefined {
  const all = content();
  const unmarked = all.filter((each) => !each.closest('[data-scan-group]'));
  return all.find((each) => each.matches('input, textarea')) ?? rowsOf(unmarked, boxOf)[0]?.[0] ?? all[0];
}

function destination(event: KeyboardEvent): HTMLElement | undefined {
  const all = [...controls(), ...grownUpsCorner()];
  const here = all.find((each) => each === document.activeElement);
  const direction = ARROWS[event.key];
  if (!here) return first() ?? all[0];
  if (direction) return toward(controls(), boxOf, boxOf(here), direction);
  const order = all.filter((each) => each.tabIndex >= 0 || each === here);
  return order.at((order.indexOf(here) + (event.shiftKey ? -1 : 1)) % order.length);
}

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || !stage() || event.ctrlKey || event.altKey || event.metaKey) return;
  const here = focused();
  const typing = here?.matches('input, textarea');
  const pressing = event.key === 'Enter' || event.key === ' ';
  if (event.key === 'Escape') {
    if (!event.repeat) shown('header .back button')[0]?.click();
  } else if (pressing && event.repeat && here && !typing) {
    event.preventDefault();
  } else if (
    event.key === 'Tab' ||
    (event.key in ARROWS && !(typing && /Left|Right/.test(event.key))) ||
    (pressing && document.activeElement === heading())
  ) {
    event.preventDefault();
    const next = destination(event);
    focus(next);
    if (next) describe(next);
  }
}

/** Answers the key that started the steering. */
export function begin(): void {
  const start = document.activeElement === document.body ? first() : undefined;
  focus(start);
  if (start) describe(start);
}

/** Sends letters to the screen's text field wherever the focus is, until the returned function is called. */
export function keepTyping(): () => void {
  const stop = new AbortController();
  listen(stop.signal, 'keydown', (event) => {
    const isSwitch = access.scanning && switchOf(event);
    if (/^(\S|Backspace)$/.test(event.key) && !isSwitch && !focused()?.matches('input')) focus(shown('input')[0]);
  });
  return () => stop.abort();
}

/** Moves the focus by key, until the returned function is called. */
export function steer(): () => void {
  // After the page's own listeners, because a grid may have its own use for an arrow.
  addEventListener('keydown', onKey);
  return () => removeEventListener('keydown', onKey);
}

/** Keeps the focus on the topmost screen and off a picked secret, until the returned function is called. */
export function keepFocus(): () => void {
  const stop = new AbortController();
  let last: { on?: Element; box: Box } | undefined;

  const remember = (): void => {
    const here = focused();
    if (here) last = { on: stage(), box: boxOf(here) };
  };
  const leaveSecret = ({ target }: Event): void => {
    const here = focused();
    if (here === target && here?.matches('button:not([data-keeps-focus] *)') && isSecret(here)) park();
  };
  addEventListener('focusin', remember, { signal: stop.signal });
  addEventListener('click', leaveSecret, { signal: stop.signal });

  const unwatch = watch(controls, () => {
    if (focused() || grownUpsCorner().some((each) => each === document.activeElement)) return;
    const near = last && last.on === stage() ? nearest(content(), boxOf, middleOf(last.box)) : first();
    // By ear, a focus that moved unasked would be either unknown or said over the prompt.
    if (near?.matches('input, textarea') || (near && !access.speaking && !access.secret)) focus(near);
    else park();
  });
  return () => {
    stop.abort();
    unwatch();
    blur();
  };
}
