<!-- Enrolment is a child's screen inside the teacher's session, so leaving it takes the corner hold. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import Needs from '../../child/access/Needs.svelte';
  import Badge from '../../child/Badge.svelte';
  import Cards from '../../child/Cards.svelte';
  import Prove from '../../child/Prove.svelte';
  import Scene from '../../child/Scene.svelte';
  import Stage from '../../child/Stage.svelte';
  import { stretch } from '../../lib/access.svelte';
  import { call, hasCode, type Schemas } from '../../lib/api';
  import Corner from '../../lib/Corner.svelte';
  import { t } from '../../lib/text';
  import { after } from '../../lib/time';
  import { animalClip, chime, hush } from '../../lib/voice';
  import { getSession } from '../session.svelte';
  import Demonstration from './Demonstration.svelte';
  import Draw from './Draw.svelte';
  import ShowSecret from './ShowSecret.svelte';

  const INTERLUDE_MS = 2400;

  type Enrolment = Schemas['Enrolment'];
  const { child, mode, onleave }: Schemas['Begin'] & { onleave: () => void } = $props();
  const session = getSession();

  let view = $state.raw<Enrolment>();
  let interlude = $state<'miss' | 'enrol-again'>();
  let tooLittle = $state(false);
  let busy = false;

  $effect(() => (interlude ? after(stretch(INTERLUDE_MS), () => (interlude = undefined)) : undefined));

  async function send(request: () => Promise<Enrolment | undefined>): Promise<void> {
    if (busy) return;
    busy = true;
    const next = await session.attempt(request());
    busy = false;
    if (!next) return;
    const righter = view !== undefined && next.right > view.right;
    if (righter) chime(next.step === 'done' ? 'cheer' : 'right');
    interlude = next.missed ? 'miss' : righter && next.step !== 'done' ? 'enrol-again' : undefined;
    [view, tooLittle] = [next, false];
  }

  const next = (): Promise<void> => send(() => call('POST /teacher/enrolment/next'));

  const draw = (strokes: Schemas['Drawing']['strokes']): Promise<void> =>
    send(() =>
      call('POST /teacher/enrolment/drawing', { body: { strokes } }).catch((error: unknown) => {
        if (!hasCode(error, 'invalid')) throw error;
        tooLittle = true;
        return undefined;
      }),
    );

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
    {#snippet badge()}<Badge {animal} />{/snippet}
    {#if interlude === 'miss'}
      <Scene line="miss" {animal} icon="counterclockwise-arrows-button" />
    {:else if interlude}
      <Scene line={interlude} {animal} icon="thumbs-up" mood="wave" />
    {:else if view.step === 'animal'}
      <Stage line="enrol-animal" icon="paw-prints">
        <Cards
          items={(view.animals ?? []).map((each, number) => ({ ...each, number }))}
          onpick={({ id }) => send(() => call('POST /teacher/enrolment/animal', { body: { animal: id } }))}
        />
      </Stage>
    {:else if view.step === 'draw'}
      {#key view.drawn}
        <Draw
          first={view.drawn === 0}
          {tooLittle}
          intro={view.drawn ? undefined : animalClip(animal)}
          back={badge}
          ondone={draw}
        />
      {/key}
    {:else if view.step === 'done' || !challenge}
      <Scene line="enrol-done" {animal} mood="cheer" note={t('note-enrolled')}>
        <button class="button primary" onclick={session.close}>{t('to-children')}</button>
      </Scene>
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
      {#key challenge.pages[0]?.[0]?.id}
        <Prove
          {challenge}
          intro={view.right ? undefined : 'enrol-try'}
          back={badge}
          onanswer={(picks) => send(() => call('POST /teacher/enrolment/answer', { body: { picks } }))}
          onerror={(error) => session.attempt(Promise.reject(error as Error))}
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
