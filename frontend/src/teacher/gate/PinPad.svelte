<script lang="ts">
  import { untrack } from 'svelte';
  import Glyph from '../../lib/Glyph.svelte';
  import { t } from '../../lib/text';

  const LENGTH = 6;

  interface Props {
    error?: string;
    disabled?: boolean;
    onpin: (pin: string) => Promise<void> | void;
  }
  const { error, disabled = false, onpin }: Props = $props();

  let pin = $state('');
  const progress = $derived(t('pin-progress', { done: pin.length, count: LENGTH }));
  // A wait counts down in the error, and is said only once.
  const said = $derived(disabled ? untrack(() => error) : error);

  async function press(key: string): Promise<void> {
    if (disabled || pin.length === LENGTH) return;
    if (key === 'Backspace') pin = pin.slice(0, -1);
    else if (/^\d$/.test(key)) pin += key;
    if (pin.length < LENGTH) return;
    await onpin(pin);
    pin = '';
  }

  /** So that a password manager can do the remembering. */
  function onpaste(event: ClipboardEvent): void {
    const digits = event.clipboardData?.getData('text').replace(/\D/g, '') ?? '';
    if (digits.length !== LENGTH || pin.length === LENGTH) return;
    pin = '';
    for (const digit of digits) void press(digit);
  }
</script>

<svelte:window onkeydown={(event) => press(event.key)} {onpaste} />

<div class="dots" role="img" aria-label={progress}>
  {#each { length: LENGTH }, i (i)}<i class:typed={i < pin.length}></i>{/each}
</div>
<p class="error">{error}</p>
<span class="unseen" role="alert">{said}</span>
<span class="unseen" role="status">{pin && progress}</span>
<div class="pad">
  {#each '1234567890' as digit (digit)}
    <button class:zero={digit === '0'} {disabled} onclick={() => press(digit)}>{digit}</button>
  {/each}
  <button aria-label={t('key-erase')} {disabled} onclick={() => press('Backspace')}>
    <Glyph name="erase" weight={2} />
  </button>
</div>

<style>
  .dots {
    display: flex;
    gap: 0.7em;
  }
  i {
    width: 1.1em;
    height: 1.1em;
    border: 2px solid var(--teal);
    border-radius: 50%;
  }
  .typed {
    background: var(--teal);
  }
  p {
    min-height: 1.35em;
  }
  .pad {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 5.8em));
    gap: 0.55em;
  }
  /* No pressed look: a child may be watching. */
  button {
    display: grid;
    place-items: center;
    height: min(2.35em, max(10vh, 1.5em));
    border-radius: 0.6em;
    font-size: 1.85em;
    font-weight: 700;
    background: var(--paper);
    box-shadow: 0 0 0 2px var(--sand);
    touch-action: manipulation;
  }
  button:disabled {
    opacity: 0.4;
  }
  .zero {
    grid-column: 2;
  }
</style>
