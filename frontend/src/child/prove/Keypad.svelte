<!-- Ten keys in fixed places, each with a picture and a digit. A pressed key does not change in any way. -->
<script lang="ts">
  import Picture from '../../lib/Picture.svelte';
  import { t } from '../../lib/text';
  import Hand from '../Hand.svelte';
  import Stage from '../Stage.svelte';
  import Beside from './Beside.svelte';
  import Board from './Board.svelte';
  import Counter from './Counter.svelte';
  import type { Look } from './look';
  import Star from './Star.svelte';
  import { Tapping } from './tapping.svelte';

  const look: Look = $props();
  const { challenge, line = 'find-keys', intro, back, aside, onerror } = $derived(look);
  // Zero goes last, as on a keyboard.
  const keys = $derived(challenge.pages.flat().sort((a, b) => (Number(a.subject) || 10) - (Number(b.subject) || 10)));
  const tapping = new Tapping(() => look);

  function onkeydown({ key, repeat }: KeyboardEvent): void {
    const pressed = keys.find(({ subject }) => subject === key);
    if (pressed && !repeat) tapping.tap(pressed.id);
  }
</script>

<svelte:window {onkeydown} />

<Stage {line} icon="key" {intro} {back}>
  <Beside {aside}>
    <Board cells={keys} columns={5} give={1.45}>
      {#snippet children({ id, url, subject = '' })}
        <button aria-label={t('keypad-key', { digit: subject })} onclick={() => tapping.tap(id)}>
          <span class="key" style:background="var(--tint-{Number(subject) % 6})">
            <span><Picture {url} {onerror} /></span>
            <b>{subject}</b>
          </span>
          {#if tapping.isHinted(id)}<Star />{/if}
        </button>
      {/snippet}
    </Board>
    {#snippet controls()}
      <Counter done={tapping.picks.length} count={challenge.pick} ontakeback={tapping.takeBack} />
    {/snippet}
  </Beside>
  <Hand gesture="tap" />
</Stage>

<style>
  .key {
    position: absolute;
    inset: 0.45rem 0.45rem 0.8rem;
    display: grid;
    grid-template: minmax(0, 1fr) auto / 100%;
    padding: 1rem 1.1rem 0.4rem;
    border-radius: inherit;
    box-shadow: var(--lip) var(--sand);
  }
  b {
    font-size: calc(var(--cell) * 0.3);
    line-height: 1.2;
  }
</style>
