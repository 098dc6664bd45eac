<!-- The frame of every child's screen: the owl's one prompt, an ear to hear it again, and a way back. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { access } from '../lib/access.svelte';
  import Icon from '../lib/Icon.svelte';
  import { caption, t, type Line } from '../lib/text';
  import { after } from '../lib/time';
  import { say, type Clip } from '../lib/voice';
  import Caption from './access/Caption.svelte';
  import Backdrop from './Backdrop.svelte';
  import RoundButton from './RoundButton.svelte';

  /** Lets the screen be painted, and a chime finish, before the voice starts. */
  const BREATH_MS = 350;

  interface Props {
    line: Line;
    /** Said once, before the first line. */
    intro?: Clip;
    /** Said after the line. */
    also?: Line;
    /** Said in place of the line. */
    speech?: Clip[];
    /** Says the clips in its own way. `asked` is set when the ear was pressed. */
    speak?: (clips: Clip[], asked: boolean) => void;
    /** A picture of what the line asks for. */
    icon?: string;
    back?: Snippet;
    footer?: Snippet;
    children: Snippet;
  }
  const { line, intro, also, speech, speak = (clips) => say(...clips), icon, back, footer, children }: Props = $props();

  // As one string, so that a new array of the same clips is not said again.
  const script = $derived([...(speech ?? [line]), ...(also ? [also] : [])].join(' '));
  const current = $derived(script.split(' ') as Clip[]);
  let unsaid = untrack(() => (intro ? [intro] : []));

  $effect(() => {
    const clips = [...unsaid, ...current];
    unsaid = [];
    return after(BREATH_MS, () => {
      speak(clips, false);
    });
  });
</script>

<div class="stage" data-fingers>
  <Backdrop />
  <header>
    <div class="back">{@render back?.()}</div>
    <div class="prompt">
      <Icon name="owl" size="6rem" />
      <div class="words" class:captioned={access.needs?.captions}>
        <h1>
          {caption(line)}
          {#if icon}<Icon name={icon} size="3.2rem" />{/if}
        </h1>
        {#if access.needs?.captions}<Caption prompt={caption(line)} />{/if}
      </div>
      <RoundButton
        label={t('hear-again')}
        icon="ear"
        onclick={() => speak(intro ? [intro, ...current] : current, true)}
      />
    </div>
  </header>
  <main>{@render children()}</main>
  {#if footer}<footer>{@render footer()}</footer>{/if}
</div>

<style>
  .stage {
    position: absolute;
    inset: 0;
    isolation: isolate;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    /* Flat, because without a GPU a gradient adds half again to every frame. */
    background: var(--sky);
    touch-action: none;
  }
  header {
    display: grid;
    grid-template-columns: calc(var(--target) + 8.25rem) 1fr calc(var(--target) + 1.75rem);
    align-items: center;
    gap: 0.5rem;
    min-height: 8.2rem;
    padding: 0.8rem 0 0.4rem 1.25rem;
  }
  .back,
  .prompt {
    display: flex;
    align-items: center;
    gap: 1rem;
  }
  .words {
    display: grid;
    flex: 1;
    gap: 0.5rem;
  }
  .captioned h1 {
    min-height: 3.9rem;
    padding-block: 0.1rem;
    font-size: 1.6rem;
  }
  h1 {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.8rem;
    justify-content: center;
    min-height: 5rem;
    padding: 0.5rem 1.6rem;
    border-radius: 2.5rem;
    font-size: 1.85rem;
    text-align: center;
    text-wrap: balance;
    line-height: 1.15;
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
  }
  h1::before {
    content: '';
    position: absolute;
    top: calc(50% - 0.7rem);
    right: calc(100% - 0.3rem);
    border: 0.7rem solid transparent;
    border-right: 1.1rem solid var(--paper);
  }
  main {
    position: relative;
    flex: 1;
    min-height: 0;
  }
  footer {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 1.5rem;
    min-height: 7.6rem;
    padding: 0 1.25rem 0.5rem;
  }
  @media (orientation: portrait) {
    header {
      grid-template: calc(var(--target) + 0.75rem) minmax(8.5rem, auto) / 1fr;
      gap: 0;
      padding-right: 1.25rem;
    }
    footer {
      min-height: 10rem;
    }
  }
</style>
