<!-- One child at a glance, with the one tap that helps. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import type { Go } from '../screens';
  import { getSession } from '../session.svelte';
  import Thumb from '../ui/Thumb.svelte';
  import { STATUSES } from './labels';

  const { child, go }: { child: Schemas['ChildRow']; go: Go } = $props();
  const session = getSession();
  const id = $props.id();

  function unlock(): void {
    const done = t('unlocked', { name: child.name });
    void session.change(call('POST /teacher/unlock', { body: { children: [child.id] } }), done);
  }

  function logOut(): void {
    const done = t('logged-out', { name: child.name });
    void session.change(call('DELETE /teacher/children/{id}/login', { path: { id: child.id } }), done);
  }
</script>

<li class={child.status}>
  <button class="open" onclick={() => go({ name: 'child', child: child.id })}>
    <Thumb url={child.animal.url} size="2.6em" />
    <span><b {id}>{child.name}</b><small>{STATUSES[child.status]}</small></span>
  </button>
  {#if child.status === 'stuck'}
    <button aria-describedby={id} class="button primary" onclick={unlock}>{t('unlock')}</button>
  {:else if child.loggedIn}
    <button aria-describedby={id} class="button" onclick={logOut}>{t('log-out')}</button>
  {:else if child.canEnrol}
    <button aria-describedby={id} class="button" onclick={() => go({ name: 'enrol', child: child.id, mode: 'enrol' })}>
      {t('enrol')}
    </button>
  {:else if child.refresher}
    <button aria-describedby={id} class="button" onclick={() => go({ name: 'enrol', child: child.id, mode: 'reshow' })}>
      {t('refresher-short')}
    </button>
  {/if}
</li>

<style>
  li {
    display: flex;
    align-items: center;
    padding-right: 0.4em;
    border: 1px solid var(--sand);
    border-radius: 0.8em;
    background: var(--paper);
  }
  li > .button {
    padding: 0 0.6em;
  }
  .open {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.6em;
    min-width: 0;
    padding: 0.5em 0.2em 0.5em 0.6em;
    text-align: left;
  }
  span {
    display: grid;
    line-height: 1.25;
  }
  b {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  small {
    color: var(--ink-soft);
  }
  .playing {
    background: var(--tint-3);
  }
  .waiting,
  .guessed {
    background: var(--tint-5);
  }
  .stuck {
    background: var(--tint-2);
  }
  .not-ready {
    border: 1px dashed var(--line);
    background: none;
  }
</style>
