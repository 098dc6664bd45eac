<!-- A button for what cannot be undone, which first says what will happen. -->
<script lang="ts">
  import { t } from '../../lib/text';

  const { label, warning, ondo }: { label: string; warning: string; ondo: () => Promise<unknown> } = $props();
  let asking = $state(false);
</script>

{#if asking}
  <div class="notice stack">
    <p role="alert">{warning}</p>
    <div class="row">
      <button class="button" onclick={() => (asking = false)}>{t('cancel')}</button>
      <button class="button danger" onclick={() => ondo().finally(() => (asking = false))}>{label}</button>
    </div>
  </div>
{:else}
  <button class="button danger" onclick={() => (asking = true)}>{label}</button>
{/if}

<style>
  .notice {
    width: 100%;
  }
</style>
