<!-- A child's screen with one thing to type, on its own keys or a real keyboard. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t, type Line } from '../../lib/text';
  import { type } from '../../lib/typing';
  import { perform, type Clip } from '../../lib/voice';
  import RoundButton from '../RoundButton.svelte';
  import Stage from '../Stage.svelte';
  import Keys from './Keys.svelte';

  const CODE = /^\s*(\d\s*){6}$/;

  interface Props {
    line: Line;
    intro?: Clip;
    icon?: string;
    kind: 'words' | 'password' | 'code';
    label: string;
    /** Reads the label out after the line. */
    aloud?: boolean;
    hint?: string;
    value?: string;
    /** Keeps what is typed from being sent. */
    held?: boolean;
    back: Snippet;
    /** Stands in the hint's place. */
    children?: Snippet;
    ondone: (text: string) => void;
  }
  let { kind, label, aloud, hint, value = $bindable(''), held, children, ondone, ...stage }: Props = $props();

  let field = $state<HTMLInputElement>();
  let revealed = $state(false);
  const ready = $derived(!held && (kind === 'code' ? CODE.test(value) : value.trim() !== ''));

  function speak(clips: Clip[]): void {
    void perform(...clips.map((clip) => ({ clip })), ...(aloud ? [{ words: label }] : []));
  }

  function finish(event?: Event): void {
    event?.preventDefault();
    if (ready) ondone(value);
  }

  $effect(() => field?.focus());
</script>

<Stage {...stage} {speak}>
  <div class="desk">
    <form class={kind} onsubmit={finish}>
      <label for="typed" dir="auto" class:long={label.length > 70}>{label}</label>
      <div class="line" data-scan-group>
        <input
          id="typed"
          bind:this={field}
          bind:value
          type={kind === 'password' && !revealed ? 'password' : 'text'}
          dir="auto"
          inputmode="none"
          autocomplete="off"
          spellcheck="false"
          maxlength={kind === 'code' ? 7 : 128}
          aria-describedby="typed-hint"
        />
        {#if kind === 'password'}
          <RoundButton
            label={revealed ? t('typed-hide') : t('typed-show')}
            icon={revealed ? 'shushing-face' : 'eyes'}
            onclick={() => (revealed = !revealed)}
          />
        {/if}
        <RoundButton label={t('typed-done')} glyph="tick" tone="go" absent={!ready} onclick={finish} />
      </div>
      <div id="typed-hint" role="status">
        {#if children}{@render children()}{:else}{hint}{/if}
      </div>
    </form>
    <Keys
      digits={kind === 'code'}
      onkey={(text) => field && (!text || value.length < field.maxLength) && type(field, text)}
    />
  </div>
</Stage>

<style>
  .desk {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: space-evenly;
    height: 100%;
    padding: 0 0.75rem;
  }
  form {
    width: min(100%, 62rem);
    padding: 0.7rem 1.6rem 0.5rem;
    border-radius: 2rem;
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
  }
  .code {
    width: min(100%, 44rem);
  }
  label {
    display: block;
    font-size: 1.8rem;
    font-weight: 700;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  .long {
    font-size: 1.3rem;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 0.8rem;
  }
  /* More particular than the adults' rule, which is in force during enrolment. */
  .desk form input {
    flex: 1;
    min-width: 0;
    min-height: 0;
    height: 4.6rem;
    padding: 0 1.2rem;
    border: 0.2rem solid var(--teal);
    border-radius: 1.2rem;
    font: inherit;
    font-size: 2.4rem;
    color: inherit;
    background: #fff;
    -webkit-user-select: text;
    user-select: text;
  }
  .desk .code input {
    letter-spacing: 0.3em;
    text-align: center;
  }
  #typed-hint {
    min-height: 2rem;
    font-size: max(1.15rem, 14px);
    line-height: 1.3;
    color: var(--ink-soft);
  }
</style>
