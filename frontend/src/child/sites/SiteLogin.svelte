<!-- Draws the step that a login to a site is at. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call, hasCode, type Schemas } from '../../lib/api';
  import { borrowLanguage } from '../../lib/language.svelte';
  import Picture from '../../lib/Picture.svelte';
  import { animalName, nameOf, t } from '../../lib/text';
  import { animalClip } from '../../lib/voice';
  import Needs from '../access/Needs.svelte';
  import Answer from '../Answer.svelte';
  import Badge from '../Badge.svelte';
  import Cards from '../Cards.svelte';
  import { refusalScene } from '../refusal';
  import RoundButton from '../RoundButton.svelte';
  import Scene from '../Scene.svelte';
  import Stage from '../Stage.svelte';
  import Typing from '../typed/Typing.svelte';
  import { Attempt } from './attempt.svelte';

  const { door, request }: { door: Schemas['Door']; request: string } = $props();

  let attempt = $state.raw<Attempt>();
  let typing = $state(false);
  const turn = $derived(attempt?.turn);
  const animal = $derived(attempt?.seat?.animal);
  const childsLanguage = $derived(attempt?.seat?.language);

  function tap(seat: Schemas['Seat']): void {
    attempt ??= new Attempt(call('POST /home/logins', { body: { request, child: seat.child } }), seat);
  }

  function name(userName: string): void {
    attempt ??= new Attempt(call('POST /home/strangers', { body: { request, userName } }));
  }

  /** Goes back one screen: to the animals if there are any, and from there to the site. */
  async function leave(): Promise<void> {
    const toAnimals = door.seats.length > 0 && !door.known && (attempt !== undefined || typing);
    await attempt?.abandon();
    if (toAnimals) [attempt, typing] = [undefined, false];
    else location.replace(door.cancel);
  }

  function pictureFailed(error: unknown): void {
    // The challenge has been replaced, and its pictures with it.
    if (!hasCode(error, 'not_found')) attempt?.fail(error);
  }

  onMount(() => {
    const known = door.seats.find(({ child }) => child === door.known);
    if (known) tap(known);
  });
  $effect.pre(() => (childsLanguage ? borrowLanguage(childsLanguage) : undefined));
</script>

{#snippet goBack()}<RoundButton label={t('back')} glyph="left" onclick={leave} />{/snippet}

{#if turn}<Needs needs={turn.access} secret={turn.step === 'prove'} />{/if}

{#if attempt?.trouble}
  <Scene line="trouble" icon="teacher" note={attempt.trouble} back={goBack} />
{:else if attempt?.missed}
  <Scene line="miss" {animal} icon="counterclockwise-arrows-button" />
{:else if attempt && animal && turn?.challenge}
  {#key turn.challenge.id}
    <Answer
      challenge={turn.challenge}
      intro={turn.missed ? undefined : animalClip(animal)}
      onanswer={attempt.answer}
      onerror={pictureFailed}
    >
      {#snippet back()}{@render goBack()}<Badge {animal} />{/snippet}
    </Answer>
  {/key}
{:else if turn?.step === 'wait'}
  <Scene
    line="wait"
    {animal}
    icon="mobile-phone-with-arrow"
    mood="wait"
    small={Boolean(turn.picture)}
    note={t(turn.picture ? 'note-site-picture' : 'note-site', { site: door.site })}
    back={goBack}
  >
    {#if turn.picture}
      <div class="likeness" role="img" aria-label={nameOf(`objects/${turn.picture}`)}>
        <Picture url="/art/objects/{turn.picture}.png" />
      </div>
    {/if}
  </Scene>
{:else if turn?.step === 'refused'}
  {@const [line, icon] = refusalScene({ outcome: turn.outcome })}
  <Scene {line} {animal} {icon}>
    <RoundButton
      label={t('back')}
      glyph="left"
      tone="sun"
      big
      onclick={() => location.replace(turn.address ?? door.cancel)}
    />
  </Scene>
{:else if typing || door.seats.length === 0}
  <Typing line="ask-user-name" kind="words" label={t('user-name')} hint={door.site} back={goBack} ondone={name} />
{:else if !door.known}
  <Stage line="pick-animal" icon="paw-prints">
    {#snippet back()}
      {@render goBack()}
      <RoundButton label={t('type-user-name')} glyph="keyboard" onclick={() => (typing = true)} />
    {/snippet}
    <Cards
      items={door.seats.map((seat) => ({ ...seat.animal, name: animalName(seat.animal), number: seat.number, seat }))}
      onpick={({ seat }) => tap(seat)}
    />
  </Stage>
{/if}

<style>
  .likeness {
    flex: none;
    width: 13rem;
    height: 13rem;
    padding: 1rem;
    border: 0.4rem solid var(--sun);
    border-radius: var(--round);
    background: var(--paper);
  }
</style>
