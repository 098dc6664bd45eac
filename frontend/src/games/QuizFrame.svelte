<!-- The frame for a Quiz: the game draws its question above, and the face of each choice below. -->
<script lang="ts" generics="Round extends Question<string | number>">
  import type { Snippet } from 'svelte';
  import Glyph from '../lib/Glyph.svelte';
  import type { Line } from '../lib/text';
  import Frame from './Frame.svelte';
  import type { Question } from './play';
  import { STARS } from './progress.svelte';
  import type { Quiz } from './quiz.svelte';

  interface Props {
    quiz: Quiz<Round>;
    /** What the owl says while the round is open. The last of it is also shown, unless `caption` is. */
    speech: Line[];
    caption?: Line;
    /** Said before the praise, to name the answer. */
    answer?: Line;
    /** Holds the choices back. */
    waiting?: boolean;
    /** A plain ground, for choices that have colours of their own. */
    plain?: boolean;
    onhome: () => void;
    children: Snippet;
    face: Snippet<[Round['answer']]>;
  }
  const { quiz, speech, caption, answer, waiting, plain, onhome, children, face }: Props = $props();

  const said = $derived(quiz.right ? [...(answer ? [answer] : []), quiz.praise] : speech);
  const line = $derived(quiz.right ? quiz.praise : (caption ?? speech.at(-1) ?? quiz.praise));
</script>

<Frame {line} speech={said} stars={{ done: quiz.stars, total: STARS, onagain: quiz.next }} {onhome}>
  {#key quiz.number}
    <div class="quiz">
      <div class="question">{@render children()}</div>
      <div class="choices" class:plain>
        {#each waiting ? [] : quiz.round.choices as choice (choice)}
          {@const right = quiz.right && choice === quiz.round.answer}
          {@const tried = quiz.tried.includes(choice)}
          <button
            class={{ right, tried, passed: quiz.right && !right }}
            disabled={tried}
            data-nudge={tried || quiz.right || quiz.guiding ? undefined : ''}
            onclick={() => quiz.choose(choice)}
          >
            {@render face(choice)}
            {#if right}<span class="tick"><Glyph name="tick" weight={4} /></span>{/if}
          </button>
        {/each}
      </div>
    </div>
  {/key}
</Frame>

<style>
  .quiz {
    display: grid;
    grid-template: minmax(0, 1fr) calc(var(--target) * 1.28 + 0.4rem) / 100%;
    gap: 1.4rem;
    height: 100%;
  }
  .question {
    container-type: size;
  }
  .choices {
    display: flex;
    justify-content: center;
    gap: min(2.5rem, 2.5cqw);
  }
  button {
    position: relative;
    display: grid;
    flex: 0 1 calc(var(--target) * 2.32);
    place-content: center;
    height: calc(var(--target) * 1.28);
    border-radius: var(--round);
    font-weight: 700;
    background: var(--sun);
    box-shadow: var(--lip) var(--sun-deep);
    animation: pop var(--glide) var(--spring);
  }
  .plain button {
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
  }
  .choices .right {
    color: var(--leaf-deep);
    background: var(--tint-3);
    box-shadow: 0 0 0 0.4rem var(--leaf);
    animation: hop 0.5s 2;
  }
  .tried {
    animation: sway 0.45s;
  }
  .tried,
  .passed {
    opacity: 0.3;
    transition: opacity 0.6s;
  }
  .tick {
    position: absolute;
    top: -1.3rem;
    right: -1rem;
    padding: 0.6rem;
    border-radius: 50%;
    font-size: 2rem;
    color: var(--paper);
    background: var(--leaf);
  }
</style>
