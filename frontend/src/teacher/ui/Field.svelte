<!-- A text field. In the kiosk it is for our own on-screen keyboard, and inputmode keeps the system's away. -->
<script lang="ts">
  import { onHub } from '../../lib/place';

  interface Props {
    label: string;
    value: string;
    lines?: number;
    /** Starts each word with a capital. */
    words?: boolean;
    focus?: boolean;
    placeholder?: string;
    /** What a hub's field holds, for the browser to hide it or fill it in. */
    fill?: 'name' | 'username' | 'current-password' | 'new-password' | 'one-time-code' | 'pin';
    /** Called with a changed value, on Enter or on leaving the field. */
    onsave?: (value: string) => unknown;
  }
  let {
    label,
    value = $bindable(),
    lines = 1,
    words = false,
    focus = false,
    placeholder,
    fill,
    onsave,
  }: Props = $props();

  let saved = '';
  const common = $derived({
    placeholder,
    inputmode: onHub ? (fill === 'pin' || fill === 'one-time-code' ? 'numeric' : 'text') : 'none',
    autocomplete: fill && fill !== 'pin' ? fill : 'off',
    autocapitalize: words ? 'words' : 'none',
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
    <input
      type={fill?.endsWith('password') ? 'password' : 'text'}
      {...common}
      bind:value
      {@attach start}
      onkeydown={(event) => event.key === 'Enter' && save()}
    />
  {/if}
</label>

<style>
  label {
    display: grid;
    gap: 0.3em;
    width: 100%;
    text-align: left;
  }
  span {
    font-weight: 700;
  }
</style>
