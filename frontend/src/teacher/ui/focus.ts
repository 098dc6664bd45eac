/**
 * When the control that has the focus goes away, gives the focus to the nearest part around it that is left.
 * A screen reader would otherwise start again from the top.
 */
export function keepFocus(root: HTMLElement): () => void {
  let trail: HTMLElement[] = [];

  function remember(event: FocusEvent): void {
    trail = event
      .composedPath()
      .filter((each): each is HTMLElement => each instanceof HTMLElement && root.contains(each));
  }

  const observer = new MutationObserver(() => {
    if (trail[0]?.isConnected !== false || document.activeElement !== document.body) return;
    const left = trail.find((each) => each.isConnected);
    const heir = left?.closest('main') ? left : root.querySelector('h1');
    trail = [];
    // A child's screen looks after its own focus.
    if (!heir || heir.closest('.stage')) return;
    if (!heir.hasAttribute('tabindex')) heir.tabIndex = -1;
    heir.focus({ preventScroll: true });
  });

  root.addEventListener('focusin', remember);
  observer.observe(root, { childList: true, subtree: true });
  return () => {
    root.removeEventListener('focusin', remember);
    observer.disconnect();
  };
}
