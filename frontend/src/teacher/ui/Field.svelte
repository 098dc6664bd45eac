<!-- A text field for our own on-screen keyboard. inputmode keeps the system's away. -->
<script lang="ts">
  interface Props {
    label: string;
    value: string;
    lines?: number;
    /** Starts each word with a capital. */
    words?: boolean;
    focus?: boolean;
    placeholder?: string;
    /** Called with a changed value, on Enter or on leaving the field. */
    onsave?: (value: string) => unknown;
  }
  let { label, value = $bindable(), lines = 1, words = false, focus = false, placeholder, onsave }: Props = $props();

  let saved = '';
  const common = $derived({
    placeholder,
    inputmode: 'none',
    autocomplete: 'off',
    spellcheck: false,
    'data-words': words,
    onfocus: () => (saved = value),
    onblur: save,
  } as const);

  function save(): void {
    if (value !== saved) onsave?.(value);
    saved = value;
  }

  function start(field: HTMLElement): void {
    if (focus) field.focus();
  }
</script>

<label>
  <span>{label}</span>
  {#if lines > 1}
    <textarea rows={lines} {...common} bind:value {@attach start}></textarea>
  {:else}
    <input {...common} bind:value {@attach start} onkeydown={(event) => event.key === 'Enter' && save()} />
  {/if}
</label>

<style>
  label {
    display: grid;
    gap: 0.2em;
    width: 100%;
    text-align: left;
  }
  span {
    font-weight: 700;
  }
</style>
