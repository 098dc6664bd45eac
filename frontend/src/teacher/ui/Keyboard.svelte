<!-- The on-screen keyboard. It comes up for whichever text field has the focus. -->
<script lang="ts">
  import { tick } from 'svelte';
  import Glyph from '../../lib/Glyph.svelte';
  import { t } from '../../lib/text';
  import { every } from '../../lib/time';
  import { LAYERS, startsWord, type, type TextField } from '../../lib/typing';

  const WATCH_MS = 250;

  let field = $state.raw<TextField>();
  let layer = $state<keyof typeof LAYERS>('letters');
  let shifted = $state(false);
  /** Someone at a real keyboard needs the room more than the keys. */
  let realKeys = $state(false);

  function focused(): TextField | undefined {
    const active = document.activeElement;
    // A child's screen brings its own keys.
    return active?.matches('[inputmode="none"]:not(.stage *)') ? (active as TextField) : undefined;
  }

  async function open(): Promise<void> {
    await tick();
    if (!focused()) return;
    [field, layer] = [focused(), 'letters'];
    shiftForWord();
    await tick();
    (field?.form ?? field)?.scrollIntoView({ block: 'nearest' });
    field?.scrollIntoView({ block: 'nearest' });
  }

  // Not on blur: that would move the page under a tap, and a removed field sends none in WebKit.
  $effect(() => (field ? every(WATCH_MS, () => (field = focused())) : undefined));

  function shiftForWord(): void {
    shifted = field?.dataset.words === 'true' && startsWord(field.value.slice(0, field.selectionStart ?? 0));
  }

  function press(text: string): void {
    if (field) type(field, text);
    if (layer === 'accents') layer = 'letters';
    shiftForWord();
  }

  function enter(): void {
    if (field instanceof HTMLTextAreaElement) press('\n');
    else if (field?.form) field.form.requestSubmit();
    else field?.blur();
  }

  const cased = (key: string): string => (shifted && key !== 'ß' ? key.toUpperCase() : key);
  const toggle = (name: typeof layer): unknown => (layer = layer === name ? 'letters' : name);

  $effect(() => void open());
</script>

<svelte:document
  onfocusin={open}
  onkeydown={() => (realKeys = true)}
  onmousedown={() => (realKeys = false)}
  ontouchstart={() => (realKeys = false)}
/>

{#if field && !realKeys}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <section aria-label={t('keyboard')} onmousedown={(event) => event.preventDefault()}>
    {#each LAYERS[layer] as keys, row (row)}
      <div>
        {#if row === 3}
          <button class="mode" aria-label={t('key-shift')} aria-pressed={shifted} onclick={() => (shifted = !shifted)}>
            <Glyph name="shift" weight={2} />
          </button>
        {/if}
        {#each keys as key, i (i)}<button onclick={() => press(cased(key))}>{cased(key)}</button>{/each}
        {#if row === 0}
          <button class="mode" aria-label={t('key-erase')} onclick={() => press('')}>
            <Glyph name="erase" weight={2} />
          </button>
        {/if}
      </div>
    {/each}
    <div>
      <button class="mode" aria-pressed={layer === 'symbols'} onclick={() => toggle('symbols')}>:/@</button>
      <button class="mode" aria-pressed={layer === 'accents'} onclick={() => toggle('accents')}>éñü</button>
      <button class="space" onclick={() => press(' ')}>{t('key-space')}</button>
      <button class="mode" onclick={enter}>{t('key-enter')}</button>
      <button class="mode" aria-label={t('key-hide')} onclick={() => field?.blur()}><Glyph name="down" /></button>
    </div>
  </section>
{/if}

<style>
  section {
    display: grid;
    gap: 0.3em;
    padding: 0.4em max(0.4em, 50% - 26em);
    background: var(--sand);
  }
  div {
    display: flex;
    gap: 0.3em;
  }
  button {
    display: grid;
    flex: 1;
    place-items: center;
    height: clamp(42px, 6.4vh, 4rem);
    border-radius: 0.45em;
    font-size: 1.2em;
    background: var(--paper);
    touch-action: manipulation;
  }
  .mode {
    flex: 1.4;
    background: var(--tint-1);
  }
  .space {
    flex: 5;
  }
  button:active,
  [aria-pressed='true'] {
    color: var(--paper);
    background: var(--teal);
  }
</style>
