<!-- Shows an assigned secret, each part as the story comes to it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Beside from '../../child/prove/Beside.svelte';
  import RoundButton from '../../child/RoundButton.svelte';
  import Stage from '../../child/Stage.svelte';
  import type { Schemas } from '../../lib/api';
  import { caption, t, theNameOf } from '../../lib/text';
  import { perform, type Clip, type Part } from '../../lib/voice';
  import SecretCards from './SecretCards.svelte';
  import SecretPlaces from './SecretPlaces.svelte';
  import { storyOf } from './story';

  interface Props {
    challenge: Schemas['Challenge'];
    secret: Schemas['SecretTile'][];
    /** After a miss, all of it shows at once. */
    known: boolean;
    intro?: Clip;
    back: Snippet;
    aside: Snippet;
    onnext: () => void;
  }
  const { challenge, secret, known, intro, back, aside, onnext }: Props = $props();

  const sounds = $derived(challenge.scheme === 'sounds');
  const line = $derived(sounds ? 'story-sounds' : 'story-listen');
  const places = $derived(challenge.pages.flat().map(({ id }) => id));
  const story = $derived(storyOf(secret.map(({ id, thing, name }) => thing ?? name ?? String(places.indexOf(id)))));

  let named = $state(0);
  let current = $state<number>();
  let words = $state('');
  const shown = $derived(known ? secret.length : named);
  let telling = 0;

  function partOf({ url, thing, name }: Schemas['SecretTile']): Part {
    if (sounds) return { sound: url };
    return thing ? { words: theNameOf(thing) } : name ? { words: name } : { clip: 'story-this' };
  }

  async function tell(opening: Clip[]): Promise<void> {
    const mine = ++telling;
    const lines = secret.flatMap((tile, index): Part[] => {
      const [lead = story.end, part] = [story.leads[index], partOf(tile)];
      const name = (): void => {
        [named, current] = [Math.max(named, index + 1), index];
        if ('words' in part) words += ` ${part.words}!`;
      };
      return [
        { clip: lead, begin: () => (words = caption(lead)) },
        { ...part, begin: name },
      ];
    });
    const end: Part = { clip: story.end, begin: () => ([words, current] = [caption(story.end), undefined]) };
    await perform(...opening.map((clip) => ({ clip })), ...lines, end, { clip: 'enrol-show' });
    // Also when it was cut short.
    if (mine === telling) [named, current, words] = [secret.length, undefined, caption('enrol-show')];
  }
</script>

<Stage
  {line}
  speech={sounds ? ['sound-headphones', line] : undefined}
  speak={(clips) => void tell(clips)}
  icon="shushing-face"
  {intro}
  {back}
>
  <Beside {aside}>
    <div class="page">
      {#if challenge.backdrop}
        <SecretPlaces {challenge} shown={secret.slice(0, shown).map(({ id }) => id)} />
      {:else}
        <SecretCards {secret} {shown} {current} {sounds} onhear={(tile) => perform(partOf(tile))} />
      {/if}
      <p class:empty={!words}>{words}</p>
    </div>
    {#snippet controls()}
      <RoundButton label={t('continue')} glyph="tick" tone="go" big onclick={onnext} />
    {/snippet}
  </Beside>
</Stage>

<style>
  .page {
    display: grid;
    grid-template: minmax(0, 1fr) 5rem / 100%;
    gap: 0.8rem;
    height: 100%;
  }
  p {
    place-self: center;
    padding: 0.4rem 1.6rem;
    border-radius: 2rem;
    font-size: 1.6rem;
    line-height: 1.25;
    text-align: center;
    background: var(--paper);
  }
  .empty {
    visibility: hidden;
  }
</style>
