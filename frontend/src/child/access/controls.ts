// What there is to press on a child's screen. It is read from the page, so a new screen needs no code here.
import { access } from '../../lib/access.svelte';
import { after } from '../../lib/time';
import type { Box } from './places';
import { stage } from './switches';

/** Lets one change of screen arrive whole. */
const SETTLE_MS = 40;

export const boxOf = (element: Element): Box => element.getBoundingClientRect();

/** What matches on the topmost screen and can be seen and used. */
export function shown(selector: string): HTMLElement[] {
  return [...(stage()?.querySelectorAll<HTMLElement>(selector) ?? [])].filter(
    (element) =>
      !element.closest('[inert], [aria-hidden="true"], :disabled') &&
      element.getClientRects().length > 0 &&
      getComputedStyle(element).visibility === 'visible',
  );
}

export const buttons = (): HTMLElement[] => shown('button');
export const controls = (): HTMLElement[] => shown('button, input, textarea');
export const heading = (): HTMLElement | undefined => shown('h1')[0];

export const focused = (): HTMLElement | undefined => controls().find((each) => each === document.activeElement);

/** Whether to name it or to leave a ring on it could give a secret away. In a challenge, anything unmarked could. */
export const isSecret = (element: Element): boolean =>
  access.secret &&
  !element.closest('.stage > header, [data-public]') &&
  !element.matches('footer [role="img"], label, input');

/** Such a control makes its own sound when it gains the focus. */
export const voicesItself = (element: Element): boolean => element.closest('[data-self-voiced]') !== null;

export function focus(element: HTMLElement | undefined): void {
  // A page that is still sliding in would otherwise be scrolled to.
  element?.focus({ preventScroll: true });
}

/** Rests the focus on the prompt, where it points at nothing and chooses nothing. */
export function park(): void {
  const prompt = heading();
  if (prompt) prompt.tabIndex = -1;
  focus(prompt);
}

export function blur(): void {
  if (document.activeElement instanceof HTMLElement && document.activeElement.matches('.stage :is(button, h1)')) {
    document.activeElement.blur();
  }
}

/** Calls `onchange` now and whenever what `look` finds is different, until the returned function is called. */
export function watch(look: () => unknown[], onchange: () => void): () => void {
  let before = look();
  let cancel: (() => void) | undefined;
  const observer = new MutationObserver(() => {
    cancel ??= after(SETTLE_MS, () => {
      const now = look();
      const same = now.length === before.length && now.every((thing, i) => thing === before[i]);
      [before, cancel] = [now, undefined];
      if (!same) onchange();
    });
  });
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['class', 'inert', 'disabled', 'data-spent', 'data-scan-first'],
  });
  onchange();
  return () => {
    observer.disconnect();
    cancel?.();
  };
}
