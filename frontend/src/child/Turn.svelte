<!-- Draws the step that a child's login is at. -->
<script lang="ts">
  import { games } from '../games';
  import Play from '../games/Play.svelte';
  import { hasCode } from '../lib/api';
  import { onActivity } from '../lib/input';
  import { t } from '../lib/text';
  import { throttle } from '../lib/time';
  import { animalClip } from '../lib/voice';
  import Answer from './Answer.svelte';
  import Badge from './Badge.svelte';
  import DemoSecret from './DemoSecret.svelte';
  import Drowsy from './Drowsy.svelte';
  import Refused from './Refused.svelte';
  import RoundButton from './RoundButton.svelte';
  import Scene from './Scene.svelte';
  import Shelf from './Shelf.svelte';
  import TimeSoon from './TimeSoon.svelte';
  import type { Visit } from './visit.svelte';
  import Waiting from './Waiting.svelte';

  const TOUCH_EVERY_MS = 3000;

  const { visit, demoPin }: { visit: Visit; demoPin?: string } = $props();
  const { login, interlude, trouble, seat } = $derived(visit);
  const animal = $derived(seat.animal);
  const game = $derived(login?.step === 'play' && login.game ? games[login.game] : undefined);
  const challenge = $derived(login?.challenge);
  const pinNote = $derived(demoPin ? ` ${t('demo-pin', { pin: demoPin })}` : '');

  $effect(() => onActivity(throttle(TOUCH_EVERY_MS, visit.touch)));

  function pictureFailed(error: unknown): void {
    // The challenge has been replaced, and its pictures with it.
    if (!hasCode(error, 'not_found')) visit.fail(error);
  }
</script>

{#snippet goBack()}
  <RoundButton label={t('back')} glyph="left" onclick={trouble ? visit.abandon : visit.back} />
{/snippet}

{#if trouble}
  <Scene line="trouble" icon="teacher" note={trouble} back={goBack} />
{:else if interlude === 'miss'}
  <Scene line="miss" {animal} icon="counterclockwise-arrows-button" />
{:else if interlude === 'welcome'}
  <Scene line="welcome" {animal} mood="cheer" />
{:else if interlude === 'bye'}
  <Scene line="bye" {animal} icon="waving-hand" mood="wave" />
{:else if challenge}
  {#key challenge.id}
    <Answer
      {challenge}
      intro={login?.missed ? undefined : animalClip(animal)}
      onanswer={visit.answer}
      onerror={pictureFailed}
    >
      {#snippet back()}{@render goBack()}<Badge {animal} />{/snippet}
      {#snippet aside()}
        {#if seat.demoSecret}<DemoSecret urls={seat.demoSecret} />{/if}
      {/snippet}
    </Answer>
  {/key}
{:else if login?.step === 'help' && login.notReady}
  <Scene line="help" {animal} icon="teacher" note={t('note-not-ready') + pinNote} back={goBack} />
{:else if login?.step === 'help'}
  <Scene line="help" also="ask-help" {animal} icon="teacher" small note={t('note-locked') + pinNote} back={goBack}>
    <RoundButton label={t('ring-bell')} icon="bell" tone="go" big onclick={visit.askForHelp} />
  </Scene>
{:else if login?.step === 'wait'}
  <Waiting {login} {animal} note={t('note-wait') + pinNote} back={goBack} onsend={visit.sendMessage} />
{:else if login?.step === 'refused'}
  <Refused {login} {animal} onback={visit.back} />
{:else if game && login?.game}
  {#key game}<Play game={login.game} login={login.id} onhome={visit.back} />{/key}
{:else if login?.games}
  <Shelf
    {animal}
    shelf={login.games}
    closed={login.closed}
    timeLeft={login.timeLeft}
    outside={login.game}
    trouble={login.gameTrouble}
    onpick={visit.open}
    onbye={visit.bye}
  />
{/if}

{#if login?.endingSoon && !trouble && !interlude}<TimeSoon />{/if}

{#if login?.drowsy && !trouble}
  <Drowsy {animal} onwake={visit.touch} />
{/if}
