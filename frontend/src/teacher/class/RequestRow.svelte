<!-- One waiting child. A reply picture, if chosen, goes with whichever answer is tapped. -->
<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { keysOf, MESSAGES, REPLIES, type Reply } from '../../lib/messages';
  import { caption, t } from '../../lib/text';
  import Thumb from '../ui/Thumb.svelte';

  type Answer = Schemas['Answer'];
  const SPANS: [Answer['for'], string][] = [
    ['15m', t('yes-quarter')],
    ['1h', t('yes-hour')],
    ['today', t('yes-today')],
  ];

  const { request, onanswer }: { request: Schemas['Request']; onanswer: (answer: Answer) => unknown } = $props();
  const { child, game, doubt, message } = $derived(request);
  const name = $derived(child.name);
  let reply = $state<Reply>();
</script>

<div class="notice stack">
  <div class="row">
    <Thumb url={child.animal.url} />
    <p class="grow">
      {#if doubt}
        <b>{t('asks-who', { name })}</b>
        {t('unproven', { doubt })}
      {:else}
        <b>{game ? t('asks-game', { name, game }) : t('asks-in', { name })}</b>
      {/if}
      {#if message}<q><Icon name={MESSAGES[message]} size="1.4em" />{caption(`message-${message}`)}</q>{/if}
    </p>
    <button class="button primary" onclick={() => onanswer({ allow: true, reply })}>{t('yes')}</button>
    {#each doubt ? [] : SPANS as [span, label] (span)}
      <button class="button" onclick={() => onanswer({ allow: true, for: span, reply })}>{label}</button>
    {/each}
    <button class="button danger" onclick={() => onanswer({ allow: false, reply })}>{t('no')}</button>
  </div>
  <div class="row replies">
    <span class="soft">{t('reply-with')}</span>
    {#each keysOf(REPLIES) as each (each)}
      <button class="button" aria-pressed={each === reply} onclick={() => (reply = each === reply ? undefined : each)}>
        <Icon name={REPLIES[each]} size="1.5em" />{caption(`reply-${each}`)}
      </button>
    {/each}
  </div>
</div>

<style>
  .notice p.grow {
    min-width: min(20em, 100%);
  }
  q {
    display: flex;
    gap: 0.4em;
    quotes: none;
  }
  .replies {
    font-size: 0.85em;
  }
  .replies .button {
    padding: 0 0.6em;
    border-width: 1px;
    font-weight: 400;
  }
</style>
