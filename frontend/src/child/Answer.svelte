<!-- Gathers a whole answer: what is picked or typed, then any second step. Nothing is judged in between. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Schemas } from '../lib/api';
  import Prove from './Prove.svelte';

  type Props = Omit<ComponentProps<typeof Prove>, 'onanswer'> & { onanswer: (answer: Schemas['Picks']) => void };
  const { onanswer, ...look }: Props = $props();
  const { challenge, intro, back } = $derived(look);

  let picks = $state.raw<string[]>();
  let typed = $state.raw<string[]>([]);
  const asks = $derived(challenge.asks ?? []);
  const picking = $derived(challenge.pick > 0 && !picks);
  const question = $derived(asks[typed.length]);

  function finishFirst(all: { picks: string[] } | { typed: string[] }): void {
    if (!challenge.second) onanswer(all);
    else if ('picks' in all) picks = all.picks;
    else typed = all.typed;
  }

  function take(text: string): void {
    if (question === undefined) onanswer({ picks, typed, second: text });
    else if (typed.length + 1 < asks.length) typed = [...typed, text];
    else finishFirst({ typed: [...typed, text] });
  }
</script>

{#if picking}
  <Prove {...look} onanswer={(picks) => finishFirst({ picks })} />
{:else}
  {#await import('./typed/Ask.svelte') then { default: Ask }}
    {#key typed.length}
      <Ask
        scheme={question === undefined ? (challenge.second ?? '') : challenge.scheme}
        {question}
        intro={picks || typed.length > 0 ? undefined : intro}
        {back}
        ondone={take}
      />
    {/key}
  {/await}
{/if}
