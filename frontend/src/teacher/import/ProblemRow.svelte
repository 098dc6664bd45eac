<!-- One problem with a pack, and the taps that settle it. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Thumb from '../ui/Thumb.svelte';
  import { pictureUrl } from './pictures';

  interface Props {
    problem: Schemas['Problem'];
    everyone: Schemas['Child'][];
    onfix: (fix: Schemas['ImportFix']) => void;
    oncrop: (file: string) => void;
  }
  const { problem, everyone, onfix, oncrop }: Props = $props();
  const file = $derived(problem.file);
  let choosing = $state(false);
  const offered = $derived(everyone.filter(({ key }) => choosing || problem.candidates?.includes(key)));
</script>

<div class="notice row">
  {#if problem.fix}<Thumb url={pictureUrl(file, problem.fix === 'crop')} size="3.6em" />{/if}
  <p class="grow">
    {#if !problem.message.includes(file)}<b>{file}:</b>{/if}
    {problem.message}
  </p>
  <div class="row actions">
    {#if problem.fix === 'crop'}
      <button class="button primary" onclick={() => oncrop(file)}>{t('crop')}</button>
      <button class="button" onclick={() => onfix({ file, doodle: true })}>{t('is-doodle')}</button>
    {:else if problem.fix === 'replace'}
      <button class="button" onclick={() => onfix({ file, replace: true })}>{t('replace')}</button>
    {:else if problem.fix === 'child' && offered.length === 0 && everyone.length > 0}
      <button class="button primary" onclick={() => (choosing = true)}>{t('choose-child')}</button>
    {/if}
    {#if problem.fix}<button class="button" onclick={() => onfix({ file, skip: true })}>{t('skip')}</button>{/if}
  </div>
  {#if offered.length > 0}
    <div class="row children">
      {#each offered as { key, name, classes, schoolId } (key)}
        <button class="button" onclick={() => onfix({ file, child: key })}>
          {name} <small>{[...classes, schoolId].join(' ')}</small>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .notice > p.grow {
    min-width: min(14em, 100%);
  }
  .children {
    width: 100%;
  }
  small {
    font-weight: 400;
  }
</style>
