<script lang="ts">
  import { call } from '../../lib/api';
  import { t } from '../../lib/text';
  import { gameOptions, type Rule } from '../../teacher/rules/labels';
  import RuleEditor from '../../teacher/rules/RuleEditor.svelte';
  import { getSession } from '../../teacher/session.svelte';
  import Page from '../../teacher/ui/Page.svelte';
  import Albums from '../albums/Albums.svelte';
  import { asAdult } from '../proof.svelte';
  import Adults from './Adults.svelte';
  import Data from './Data.svelte';
  import Limits from './Limits.svelte';
  import Photo from './Photo.svelte';
  import Sites from './Sites.svelte';
  import WardCard from './WardCard.svelte';
  import Week from './Week.svelte';

  const { id, onback, onleft }: { id: string; onback: () => void; onleft: () => unknown } = $props();
  const session = getSession();
  const path = $derived({ id });
  const loaded = session.load(() => call('GET /family/children/{id}', { path }));
  const ward = $derived(loaded.value);
  let editing = $state.raw<Rule>();
  let sharing = $state(false);
  let sites = $state(false);

  const rules = {
    save: (body: Rule) => asAdult(() => call('POST /family/children/{id}/rules', { path, body })),
    remove: (rule: string) => asAdult(() => call('DELETE /family/rules/{id}', { path: { id: rule } })),
  };
</script>

{#if ward && editing}
  <RuleEditor
    start={editing}
    who={ward.name}
    games={gameOptions(ward.games)}
    {rules}
    onback={() => (editing = undefined)}
  />
{:else if ward && sharing}
  <Albums {ward} onback={() => (sharing = false)} />
{:else if ward && sites}
  <Sites {ward} onback={() => (sites = false)} />
{:else}
  <Page title={ward?.name ?? t('reading')} narrow {onback}>
    {#if ward}
      <WardCard {ward} />
      <Limits {ward} {rules} onedit={(rule) => (editing = rule)} />
      <Week {ward} />
      <button class="button" onclick={() => (sharing = true)}>{t('ward-paintings')}</button>
      <button class="button" onclick={() => (sites = true)}>{t('sites-at-home')}</button>
      <Adults {ward} />
      <Photo {ward} />
      <Data {ward} {onleft} />
    {/if}
  </Page>
{/if}
