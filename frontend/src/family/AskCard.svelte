<!-- One waiting child. Two big buttons do for most; the rest is folded away. -->
<script lang="ts">
  import type { Schemas } from '../lib/api';
  import Icon from '../lib/Icon.svelte';
  import { keysOf, MESSAGES, REPLIES, type Reply } from '../lib/messages';
  import { caption, t } from '../lib/text';
  import Choice from '../teacher/ui/Choice.svelte';
  import Thumb from '../teacher/ui/Thumb.svelte';
  import AwayNotice from './AwayNotice.svelte';

  type Answer = Schemas['Answer'];
  const { request, onanswer }: { request: Schemas['AskLine']; onanswer: (answer: Answer) => Promise<unknown> } =
    $props();
  const { name, game, doubt, message, tablet, away } = $derived(request);
  const once = $derived(Boolean(away?.unproven) || Boolean(away?.sensitive));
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
      <p class="soft">{doubt && game ? `${game} · ` : ''}{tablet ? t('on-tablet', { tablet }) : t('on-unpaired')}</p>
    </div>
  </div>
  {#if message}<p class="row"><Icon name={MESSAGES[message]} size="1.6em" />{caption(`message-${message}`)}</p>{/if}
  {#if doubt}<p class="notice">{t('unproven', { doubt })}</p>{/if}
  {#if away}<AwayNotice {away} {name} site={game ?? ''} />{/if}
  {#if more}
    {#if !doubt && !once}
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
    {#if !away}
      <Choice
        label={t('reply-with')}
        options={keysOf(REPLIES).map((each): [Reply, string] => [each, caption(`reply-${each}`)])}
        chosen={reply}
        onchoose={(chosen) => (reply = chosen === reply ? undefined : chosen)}
      />
    {/if}
  {/if}
  <div class="answers">
    <button class="button danger" disabled={busy} onclick={() => send(false)}>{t('no')}</button>
    <button class="button primary" disabled={busy} onclick={() => send(true)}>{t('yes')}</button>
  </div>
  {#if !more && !once}<button class="button quiet" onclick={() => (more = true)}>{t('answer-more')}</button>{/if}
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
