<!-- Chooses some classes. A large school's are found by name. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';
  import { toggle } from '../ui/toggle';
  import { findClasses, MOST_CLASSES } from './search';

  interface Props {
    classes: Schemas['Class'][];
    chosen: string[];
    onchange: (chosen: string[]) => unknown;
  }
  const { classes, chosen, onchange }: Props = $props();
  let search = $state('');
  const shown = $derived(findClasses(classes, chosen, search));
</script>

{#if classes.length > MOST_CLASSES}<Field label={t('find-class')} bind:value={search} />{/if}
{#if classes.length > 0}
  <Choice
    label={t('classes')}
    options={shown.map(({ id, name }): [string, string] => [id, name])}
    {chosen}
    onchoose={(id) => onchange(toggle(chosen, id))}
  />
{/if}
