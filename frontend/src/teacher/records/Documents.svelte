<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Page from '../ui/Page.svelte';
  import Save from './Save.svelte';

  type Kind = Schemas['Save']['kind'];
  const DOCUMENTS: [Kind, string, string, string][] = [
    ['poster', 'framed-picture', t('poster'), t('poster-hint')],
    ['letter', 'envelope', t('letter'), t('letter-hint')],
    ['doodle-sheet', 'crayon', t('sheet'), t('sheet-hint')],
    ['class', 'mobile-phone-with-arrow', t('copy-class'), t('copy-class-hint')],
    ['roster', 'clipboard', t('roster'), t('roster-hint')],
    ['backup', 'locked-with-key', t('backup'), t('backup-hint')],
  ];

  const { schoolClass, onback }: { schoolClass: Schemas['Class']; onback: () => void } = $props();
  const session = getSession();
  let kind = $state<Kind>();
</script>

{#if kind}
  <Save order={{ kind, class: kind === 'backup' ? undefined : schoolClass.id }} onback={() => (kind = undefined)} />
{:else}
  <Page title={t('documents-for', { name: schoolClass.name })} {onback}>
    <div class="columns">
      {#each DOCUMENTS.filter(([each]) => each !== 'backup' || session.overSchool) as [each, icon, title, hint] (each)}
        <button class="panel" onclick={() => (kind = each)}>
          <Icon name={icon} size="3em" /><span><b>{title}</b><span class="soft">{hint}</span></span>
        </button>
      {/each}
    </div>
  </Page>
{/if}

<style>
  button {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 1em;
    text-align: left;
  }
  button > span {
    display: grid;
  }
  b {
    font-size: 1.15em;
    color: var(--teal);
  }
</style>
