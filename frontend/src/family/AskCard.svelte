<!-- One waiting child. Two big buttons do for most; the rest is folded away. -->
<script lang="ts">
  import type { Schemas } from '../lib/api';
  import Icon from '../lib/Icon.svelte';
  import { keysOf, MESSAGES, REPLIES, type Reply } from '../lib/messages';
  import { caption, t } from '../lib/text';
  import Choice from '../teacher/ui/Choice.svelte';
  import Thumb from '../teacher/ui/Thumb.svelte';

  type Answer = Schemas['Answer'];
  const { request, onanswer }: { request: Schemas['AskLine']; onanswer: (answer: Answer) => Promise<unknown> } =
    $props();
  const { name, game, doubt, message, tablet } = $derived(request);
  const id = $props.id();

  let more = $state(false);
  let span = $state<Answer['for']>('once');
  let reply = $state<Reply>();
  let busy = $state(false);

  async function send(allow: boolean): Promise<void> {
    busy = true;
    await onanswer({ allow, for: span, reply });
    busy = false;
  }
</script>

<section class="panel stack" aria-labelledby={id}>
  <div class="row">
    <Thumb url={request.animal.url} size="4em" />
    <div class="grow">
      <h2 {id}>{doubt ? t('asks-who', { name }) : game ? t('asks-game', { name, game }) : t('asks-in', { name })}</h2>
      <p class="soft">{doubt && game ? `${game} · ` : ''}{t('on-tablet', { tablet })}</p>
    </div>
  </div>
  {#if message}<p class="row"><Icon name={MESSAGES[message]} size="1.6em" />{caption(`message-${message}`)}</p>{/if}
  {#if doubt}<p class="notice">{t('unproven', { doubt })}</p>{/if}
  {#if more}
    {#if !doubt}
      <Choice
        label={t('how-long')}
        options={[
          ['once', t('just-once')],
          ['15m', t('yes-quarter')],
          ['1h', t('yes-hour')],
          ['today', t('yes-today')],
        ] satisfies [Answer['for'], string][]}
        chosen={span}
        onchoose={(chosen) => (span = chosen)}
      />
    {/if}
    <Choice
      label={t('reply-with')}
      options={keysOf(REPLIES).map((each): [Reply, string] => [each, caption(`reply-${each}`)])}
      chosen={reply}
      onchoose={(chosen) => (reply = chosen === reply ? undefined : chosen)}
    />
  {/if}
  <div class="answers">
    <button class="button danger" disabled={busy} onclick={() => send(false)}>{t('no')}</button>
    <button class="button primary" disabled={busy} onclick={() => send(true)}>{t('yes')}</button>
  </div>
  {#if !more}<button class="button quiet" onclick={() => (more = true)}>{t('answer-more')}</button>{/if}
</section>

<style>
  section.panel {
    border: 2px solid var(--sun-deep);
  }
  .answers {
    display: grid;
    grid-template-columns: 1fr 1.6fr;
    gap: 0.6em;
    font-size: 1.25em;
  }
</style>
