<!-- What every one of a hub's pages for adults sits in. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../lib/text';
  import PinPad from '../teacher/gate/PinPad.svelte';
  import '../teacher/teacher.css';
  import Centre from '../teacher/ui/Centre.svelte';
  import { keepFocus } from '../teacher/ui/focus';
  import { pinWanted } from './proof.svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="adult" style:--text-size={1} {@attach keepFocus}>
  <div class="page" hidden={Boolean(pinWanted.give)}>{@render children()}</div>
  {#if pinWanted.give}
    <Centre title={t('own-pin')}>
      <PinPad onpin={(pin) => pinWanted.give?.(pin)} />
      <button class="button" onclick={() => pinWanted.give?.()}>{t('cancel')}</button>
    </Centre>
  {/if}
</div>

<style>
  .page:not([hidden]) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
