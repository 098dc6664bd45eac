<script lang="ts">
  import type { Snippet } from 'svelte';
  import Typing from '../../child/typed/Typing.svelte';
  import { t, type Key } from '../../lib/text';
  import type { Strength } from './strength';

  const ADVICE: Record<Strength, [bars: number, words: Key]> = {
    short: [0, 'strength-short'],
    easy: [1, 'strength-easy'],
    fair: [2, 'strength-fair'],
    good: [3, 'strength-good'],
    strong: [4, 'strength-strong'],
  };

  interface Props {
    animal: string;
    refusal?: string;
    back: Snippet;
    ondone: (password: string) => void;
  }
  const { animal, refusal, back, ondone }: Props = $props();

  let value = $state('');
  let judge = $state<(password: string) => Strength>();
  const [bars, words] = $derived(ADVICE[judge?.(value) ?? 'short']);

  $effect(() => void import('./strength').then(({ meter }) => (judge = meter(['pawpass', animal]))));
</script>

<Typing
  line="new-password"
  icon="key"
  kind="password"
  label={t('typed-new-password')}
  held={bars < 2}
  bind:value
  {back}
  {ondone}
>
  <div class="meter" style:--filled={bars < 2 ? 'var(--berry)' : bars < 3 ? 'var(--sun-deep)' : 'var(--leaf)'}>
    {#each { length: 4 }, bar (bar)}<i class:filled={bar < bars}></i>{/each}
    <span>{refusal ?? t(words)}</span>
  </div>
</Typing>

<style>
  .meter {
    display: flex;
    align-items: center;
    gap: 0.3rem;
  }
  i {
    flex: none;
    width: 2.6rem;
    height: 0.9rem;
    border-radius: 0.45rem;
    background: var(--sand);
  }
  .filled {
    background: var(--filled);
  }
  span {
    margin-left: 0.6rem;
  }
</style>
