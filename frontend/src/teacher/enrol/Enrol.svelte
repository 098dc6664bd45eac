<!-- Enrolment is a child's screen inside the teacher's session, so leaving it takes the corner hold. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import Needs from '../../child/access/Needs.svelte';
  import Answer from '../../child/Answer.svelte';
  import Badge from '../../child/Badge.svelte';
  import Cards from '../../child/Cards.svelte';
  import Pattern from '../../child/prove/Pattern.svelte';
  import Scene from '../../child/Scene.svelte';
  import Stage from '../../child/Stage.svelte';
  import { stretch } from '../../lib/access.svelte';
  import { call, hasCode, messageOf, type Schemas } from '../../lib/api';
  import Corner from '../../lib/Corner.svelte';
  import { animalName, t } from '../../lib/text';
  import { after } from '../../lib/time';
  import { animalClip, chime, hush } from '../../lib/voice';
  import { getSession } from '../session.svelte';
  import { newDraft } from '../typed/questions';
  import Write from '../typed/Write.svelte';
  import ChooseScene from './ChooseScene.svelte';
  import Demonstration from './Demonstration.svelte';
  import Draw from './Draw.svelte';
  import ShowPattern from './ShowPattern.svelte';
  import ShowSecret from './ShowSecret.svelte';
  import Story from './Story.svelte';
  import Trek from './Trek.svelte';

  const INTERLUDE_MS = 2400;
  const REFUSAL_MS = 4500;

  type Enrolment = Schemas['Enrolment'];
  const { child, mode, onleave }: Schemas['Begin'] & { onleave: () => void } = $props();
  const session = getSession();

  let view = $state.raw<Enrolment>();
  let interlude = $state<'miss' | 'enrol-again' | 'train-alone' | 'enrol-pattern-harder'>();
  /** Why the child's own drawing, pattern or typed secret was not taken. */
  let refusal = $state<string>();
  let drafts = $state([newDraft()]);
  let busy = false;

  $effect(() => {
    const ms = interlude === 'enrol-pattern-harder' ? REFUSAL_MS : INTERLUDE_MS;
    return interlude ? after(stretch(ms), () => (interlude = undefined)) : undefined;
  });

  async function send(request: () => Promise<Enrolment | undefined>): Promise<void> {
    if (busy) return;
    busy = true;
    const next = await session.attempt(request());
    busy = false;
    if (!next) return;
    const righter = view !== undefined && next.right > view.right;
    const followed = view?.step === 'hint' && next.step === 'practise';
    if (righter || followed) chime(next.step === 'done' ? 'cheer' : 'right');
    if (next.missed) interlude = 'miss';
    else if (followed) interlude = 'train-alone';
    else if (righter && next.step !== 'done') interlude = 'enrol-again';
    [view, refusal] = [next, undefined];
  }

  function refuse(error: unknown): undefined {
    if (!hasCode(error, 'invalid')) throw error;
    refusal = messageOf(error);
    if (view?.step === 'compose') interlude = 'enrol-pattern-harder';
  }

  const next = (): Promise<void> => send(() => call('POST /teacher/enrolment/next'));

  const draw = (strokes: Schemas['Drawing']['strokes']): Promise<void> =>
    send(() => call('POST /teacher/enrolment/drawing', { body: { strokes } }).catch(refuse));

  const compose = (picks: string[]): Promise<void> =>
    send(() => call('POST /teacher/enrolment/answer', { body: { picks } }).catch(refuse));

  const write = (body: Schemas['Written']): Promise<void> =>
    send(() => call('POST /teacher/enrolment/write', { body }).catch(refuse));

  const onerror = (error: unknown): void => {
    // The challenge has been replaced, and its pictures with it.
    if (!hasCode(error, 'not_found')) void session.attempt(Promise.reject(error as Error));
  };

  async function leave(): Promise<void> {
    hush();
    const done = view?.step === 'done' ? t('enrol-finished') : t('enrol-left');
    await session.change(call('DELETE /teacher/enrolment'), mode === 'reshow' ? undefined : done);
    onleave();
  }

  onMount(async () => {
    session.toast = undefined;
    await send(() => call('POST /teacher/enrolment', { body: { child, mode } }));
    if (!view) onleave();
  });
</script>

<div class="child">
  {#if view}
    {@const { animal, challenge } = view}
    <Needs needs={view.access} secret={Boolean(challenge)} />
    {@const { step, right, secret = [] } = view}
    {@const hints = secret.map(({ id }) => id)}
    {@const trained = !challenge?.look && !challenge?.most && Boolean(challenge?.pages.length)}
    {#snippet badge()}<Badge {animal} />{/snippet}
    {#snippet trek()}
      {#if trained}<Trek at={step === 'show' ? 0 : step === 'hint' ? 1 : 2 + right} />{/if}
    {/snippet}
    {#if interlude === 'miss'}
      <Scene line="miss" {animal} icon="counterclockwise-arrows-button" />
    {:else if interlude === 'enrol-pattern-harder'}
      <Scene line={interlude} {animal} icon="counterclockwise-arrows-button" note={refusal} />
    {:else if interlude}
      <Scene line={interlude} {animal} icon="thumbs-up" mood="wave" />
    {:else if view.step === 'animal'}
      <Stage line="enrol-animal" icon="paw-prints">
        <Cards
          items={(view.animals ?? []).map((each, number) => ({ ...each, name: animalName(each), number }))}
          onpick={({ id }) => send(() => call('POST /teacher/enrolment/animal', { body: { animal: id } }))}
        />
      </Stage>
    {:else if view.step === 'draw'}
      {#key view.drawn}
        <Draw
          first={view.drawn === 0}
          tooLittle={refusal !== undefined}
          intro={view.drawn ? undefined : animalClip(animal)}
          back={badge}
          ondone={draw}
        />
      {/key}
    {:else if view.step === 'scene'}
      <ChooseScene
        scenes={view.scenes ?? []}
        intro={animalClip(animal)}
        back={badge}
        onchoose={(number) => send(() => call('POST /teacher/enrolment/scene', { body: { number } }))}
      />
    {:else if view.step === 'write'}
      <Write {view} bind:drafts {refusal} back={badge} onwrite={write} />
    {:else if view.step === 'done' || !challenge}
      <Scene line="enrol-done" {animal} mood="cheer" note={t('note-enrolled')}>
        <button class="button primary" onclick={session.close}>{t('to-children')}</button>
      </Scene>
    {:else if view.step === 'compose'}
      <Pattern {challenge} line="enrol-pattern" lasting back={badge} onanswer={compose} {onerror} />
    {:else if view.step === 'show' && challenge.most}
      <ShowPattern {challenge} secret={hints} back={badge} onnext={next} />
    {:else if view.step === 'show' && trained}
      <Story
        {challenge}
        {secret}
        known={view.missed}
        intro={view.missed ? undefined : animalClip(animal)}
        back={badge}
        aside={trek}
        onnext={next}
      />
    {:else if view.step === 'show'}
      <ShowSecret
        tiles={challenge.pages.flat()}
        intro={view.missed ? undefined : animalClip(animal)}
        back={badge}
        onnext={next}
      />
    {:else if view.step === 'watch'}
      <Demonstration back={badge} onnext={next} />
    {:else}
      {#key challenge.id}
        <Answer
          {challenge}
          hints={step === 'hint' ? hints : undefined}
          line={step === 'hint' ? 'hint-stars' : undefined}
          intro={right || trained ? undefined : 'enrol-try'}
          back={badge}
          aside={trek}
          onanswer={(body) => send(() => call('POST /teacher/enrolment/answer', { body }))}
          {onerror}
        />
      {/key}
    {/if}
  {/if}
  <Corner onhold={leave} />
</div>

<style>
  .child {
    position: relative;
    flex: 1;
  }
</style>
