<script lang="ts">
  import Glyph from '../../lib/Glyph.svelte';
  import { t } from '../../lib/text';
  import { after } from '../../lib/time';
  import { getSession, type Toast } from '../session.svelte';

  const PLAIN_MS = 4000;

  const session = getSession();
  const toast = $derived(session.toast);

  let read = $state.raw<Toast>();

  // Nothing goes by the clock alone. Plain news goes with the next thing done; an error, or the offer to undo, stays.
  $effect(() => (toast && !toast.error && !toast.undo ? after(PLAIN_MS, () => (read = toast)) : undefined));
  function moveOn(): void {
    if (toast === read) session.toast = undefined;
  }
</script>

<svelte:document onclickcapture={moveOn} />

<!-- It is always there, because a screen reader may miss a status that arrives with its words already in it. -->
<div class="anchor" role="status">
  {#key toast}
    {#if toast}
      <div class="toast" class:failed={toast.error}>
        <span role={toast.error ? 'alert' : undefined}>{toast.text}</span>
        {#if toast.undo}<button class="button" onclick={session.undo}>{t('undo')}</button>{/if}
        <button class="dismiss" aria-label={t('dismiss')} onclick={() => (session.toast = undefined)}>
          <Glyph name="cross" />
        </button>
      </div>
    {/if}
  {/key}
</div>

<style>
  .anchor {
    position: relative;
    z-index: 6;
  }
  .toast {
    position: absolute;
    bottom: 0.8em;
    left: 50%;
    display: flex;
    align-items: center;
    gap: 0.8em;
    width: max-content;
    max-width: 94%;
    padding: 0.4em 0.3em 0.4em 1.1em;
    border-radius: 0.9em;
    color: var(--paper);
    background: var(--ink);
    transform: translateX(-50%);
  }
  .failed {
    background: var(--berry);
  }
  .dismiss {
    flex: none;
    padding: 0.9em;
  }
  button:focus-visible {
    outline-color: var(--sun);
  }
  span {
    flex: 1;
    overflow-wrap: anywhere;
  }
  @container adult (width < 30em) or (height < 28em) {
    .toast {
      position: static;
      width: auto;
      max-width: none;
      border-radius: 0;
      transform: none;
    }
  }
</style>
