<!-- The pauses and exceptions in force, each with the one tap that ends it. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';

  const { lines }: { lines: Schemas['RuleLine'][] } = $props();
  const session = getSession();

  const end = (id = ''): Promise<unknown> =>
    session.change(call('DELETE /teacher/rules/{id}', { path: { id } }), t('exception-ended'));
</script>

{#each lines as { rule, text } (rule.id)}
  <div class="notice row">
    <b class="grow">{text}</b>
    {#if !rule.family}<button class="button" onclick={() => end(rule.id)}>{t('end-now')}</button>{/if}
  </div>
{/each}
