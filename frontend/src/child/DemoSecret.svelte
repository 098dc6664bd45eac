<script lang="ts">
  import Picture from '../lib/Picture.svelte';
  import { t } from '../lib/text';

  const { urls }: { urls: string[] } = $props();
</script>

<aside>
  {t('demo-secret')}
  <div class="row">
    {#each urls as url (url)}<span><Picture {url} /></span>{/each}
  </div>
</aside>

<style>
  aside {
    width: fit-content;
    padding: 0.3rem 0.8rem 0.6rem;
    border-radius: 1rem;
    font-size: max(0.9rem, 12px);
    color: var(--paper);
    background: var(--ink);
  }
  .row {
    display: flex;
    flex-wrap: var(--wrap, nowrap);
    gap: 0.3rem;
  }
  span {
    flex: 0 1 3.5rem;
    min-width: 0;
    aspect-ratio: 1;
    border-radius: 0.5rem;
    background: var(--paper);
  }
</style>
