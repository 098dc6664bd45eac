<!-- Chooses some classes. A large school's are found by name. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';
  import { toggle } from '../ui/toggle';

  const MOST_SHOWN = 30;

  interface Props {
    classes: Schemas['Class'][];
    chosen: string[];
    onchange: (chosen: string[]) => unknown;
  }
  const { classes, chosen, onchange }: Props = $props();
  let search = $state('');
  const found = $derived(
    classes.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase())).slice(0, MOST_SHOWN),
  );
  const shown = $derived(classes.filter((each) => chosen.includes(each.id) || found.includes(each)));
</script>

{#if classes.length > MOST_SHOWN}<Field label={t('find-class')} bind:value={search} />{/if}
{#if classes.length > 0}
  <Choice
    label={t('classes')}
    options={shown.map(({ id, name }): [string, string] => [id, name])}
    {chosen}
    onchoose={(id) => onchange(toggle(chosen, id))}
  />
{/if}
