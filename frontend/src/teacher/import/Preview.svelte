<!-- The children of a pack, as they would be imported. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Thumb from '../ui/Thumb.svelte';
  import { pictureUrl } from './pictures';

  const AT_A_TIME = 120;
  const CHANGES = { new: t('change-new'), updated: t('change-updated'), none: t('change-none') };

  const { everyone, crops, oncrop }: { everyone: Schemas['Child'][]; crops: number; oncrop: (file: string) => void } =
    $props();
  let shown = $state(AT_A_TIME);
</script>

<ul>
  {#each everyone.slice(0, shown) as child (child.key)}
    <li>
      <span>
        <b>{child.name}</b>
        <small class="soft">
          {child.classes.join(', ')} · {CHANGES[child.change]} · {child.ready ? t('will-be-ready') : t('will-enrol')}
        </small>
      </span>
      {#each child.files as { file, face, pictures } (file)}
        {#each { length: pictures }, number (number)}
          <button aria-label={t('crop-again', { file })} disabled={!face} onclick={() => oncrop(file)}>
            <Thumb url={pictureUrl(file, false, crops, number)} size="3.2em" />
          </button>{/each}
      {/each}
    </li>
  {/each}
</ul>
{#if everyone.some(({ files }) => files.some(({ face }) => face))}
  <p class="soft">{t('crop-hint')}</p>
{/if}
{#if everyone.length > shown}
  <button class="button" onclick={() => (shown += AT_A_TIME)}>{t('show-more')}</button>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(16em, 100%), 1fr));
    gap: 0.5em;
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.3em;
    min-height: 4em;
    padding: 0.3em 0.4em 0.3em 0.8em;
    border: 1px solid var(--sand);
    border-radius: 0.8em;
    background: var(--paper);
  }
  span {
    display: grid;
    flex: 1;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
</style>
