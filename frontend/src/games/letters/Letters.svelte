<!-- Find the letter that a picture begins with. After a slip, the letter is there to be matched. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { GameProps } from '..';
  import Icon from '../../lib/Icon.svelte';
  import { say } from '../../lib/voice';
  import { Quiz } from '../quiz.svelte';
  import QuizFrame from '../QuizFrame.svelte';
  import { makeRound } from './round';
  import { letterLine, letters, wordLine } from './words';

  const { progress, onhome }: GameProps = $props();
  const quiz = untrack(() => new Quiz(progress, makeRound));
  const { word, answer } = $derived(quiz.round);

  const helping = $derived(quiz.tried.length > 0);
  const clue = $derived(helping || quiz.right ? 'whole' : quiz.round.clue);
</script>

<QuizFrame
  {quiz}
  speech={helping ? [letterLine(answer), 'letter-look'] : [wordLine(word)]}
  caption={helping ? undefined : 'letter-ask'}
  answer={letterLine(answer)}
  {onhome}
>
  <div class="page" class:right={quiz.right}>
    <button class="picture" aria-label={word} onclick={() => quiz.right || say(wordLine(word))}>
      <Icon name={letters().words[word] ?? ''} size="100%" />
    </button>
    <p style:--letters={clue === 'none' ? 1 : word.length}>
      {#key quiz.tried.length}
        <b class:empty={clue !== 'whole'} class:helping>{clue === 'whole' ? answer : '?'}</b>
      {/key}
      {#if clue !== 'none'}{word.slice(1)}{/if}
    </p>
  </div>
  {#snippet face(letter)}<span class="letter">{letter}</span>{/snippet}
</QuizFrame>

<style>
  .page {
    --room: 58cqw;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 3rem;
    height: 100%;
    border-radius: 2.4rem;
    background: var(--paper);
    box-shadow: var(--lip) var(--sand);
  }
  .picture {
    flex: none;
    width: 21rem;
    height: 21rem;
    animation: pop var(--glide) var(--spring);
  }
  .right .picture {
    animation: hop 0.6s 2;
  }
  p {
    display: flex;
    align-items: baseline;
    font-size: min(8rem, var(--room) / (var(--letters) * 0.6 + 1));
    line-height: 1.3;
    white-space: nowrap;
    color: var(--ink-soft);
  }
  /* Not a tile, which would be tapped in place of the choices. */
  b {
    min-width: 0.75em;
    margin-right: 0.05em;
    border-bottom: 0.07em solid var(--sun);
    font-size: 1.5em;
    line-height: 1.2;
    text-align: center;
    color: var(--teal);
  }
  .empty {
    border-bottom-style: dotted;
    color: var(--sun-deep);
  }
  .helping {
    animation: hop 0.6s 3;
  }
  .right b {
    color: var(--leaf);
    animation: pop var(--glide) var(--spring);
  }
  .letter {
    margin-top: -0.6rem;
    font-size: 6rem;
    line-height: 1;
  }
  @media (orientation: portrait) {
    .page {
      --room: 92cqw;
      flex-direction: column;
    }
    .picture {
      width: 24rem;
      height: 24rem;
    }
  }
</style>
