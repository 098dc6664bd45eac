<script lang="ts">
  import type { Snippet } from 'svelte';
  import Glyph from '../../lib/Glyph.svelte';
  import { t } from '../../lib/text';
  import Title from './Title.svelte';

  interface Props {
    title: string;
    onback?: () => void;
    actions?: Snippet;
    /** The page has nothing to press, so it takes the focus itself for the arrow keys to scroll it. */
    onlyText?: boolean;
    /** One column, as on a phone. */
    narrow?: boolean;
    children: Snippet;
  }
  const { title, onback, actions, onlyText = false, narrow = false, children }: Props = $props();
</script>

<div class="sheet" class:narrow>
  <header class="row">
    {#if onback}
      <button class="button" onclick={onback}><Glyph name="left" />{t('back')}</button>
    {/if}
    <div class="title"><Title text={title} /></div>
    {#if actions}<div class="row actions">{@render actions()}</div>{/if}
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <main class="stack" tabindex={onlyText ? 0 : undefined}>{@render children()}</main>
</div>

<style>
  .sheet {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  header {
    padding: 0.6em 1.1em;
    border-bottom: 1px solid var(--sand);
    background: var(--paper);
  }
  .title {
    flex: 1;
    min-width: 8em;
    padding-left: 0.3em;
  }
  main {
    position: relative;
    flex: 1;
    min-height: 0;
    /* The room at the bottom is for a toast, so that it covers neither the page's end nor the focus. */
    padding: 1em 1.1em 5em;
    scroll-padding: 0.5em 0 5em;
    overflow-y: auto;
    outline-offset: -3px;
  }
  main > :global(*) {
    flex-shrink: 0;
  }
  .narrow > * {
    padding-inline: max(0.8em, 50% - 17em);
  }
  .narrow .title {
    min-width: 5em;
  }
  /* With large text or a small screen, a header that stayed put would leave no room. */
  @container adult (width < 30em) or (height < 28em) {
    .sheet {
      display: block;
      overflow-y: auto;
    }
    header,
    main {
      padding: 0.6em;
      overflow: visible;
    }
  }
</style>
