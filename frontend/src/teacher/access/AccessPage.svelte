<!-- How the screens are fitted to one child. Each tap saves, and can be undone. -->
<script lang="ts">
  import type { Needs } from '../../lib/access.svelte';
  import { call } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Choice from '../ui/Choice.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';
  import { changed } from './changes';
  import TryOut from './TryOut.svelte';

  interface Props {
    child: { id: string; name: string; scheme: string };
    onback: () => void;
  }
  const { child, onback }: Props = $props();
  const session = getSession();
  const path = $derived({ id: child.id });
  const saved = session.load(() => call('GET /teacher/children/{id}/access', { path }));
  // Ahead of what is saved, so that a quick second tap does not take back the first.
  let needs = $derived(saved.value);
  let trying = $state(false);
  let saving: Promise<unknown> = Promise.resolve();

  const UNSEEN_SCHEMES = ['sounds', 'password', 'approval'];
  const off = $derived<[number, string]>([0, t('access-off')]);
  const inSeconds = (...times: number[]): [number, string][] =>
    times.map((ms) => [
      ms,
      t('access-seconds', { seconds: (ms / 1000).toLocaleString(document.documentElement.lang) }),
    ]);

  function save(body: Needs): void {
    needs = body;
    saving = saving.then(() => session.change(call('PUT /teacher/children/{id}/access', { path, body }), t('saved')));
  }
  const set = (change: Needs): void => save(changed(needs ?? {}, change));
</script>

{#snippet toggle(
  need: 'highContrast' | 'largeTargets' | 'reducedMotion' | 'captions' | 'selfVoicing',
  label: string,
  hint: string,
)}
  <Switch {label} {hint} on={needs?.[need] ?? false} onchange={(on) => set({ [need]: on })} />
{/snippet}

{#if needs && trying}
  <TryOut {needs} onback={() => (trying = false)} />
{:else}
  <Page title={t('access-title', { name: child.name })} {onback}>
    {#snippet actions()}
      <button class="button" disabled={!Object.values(needs ?? {}).some(Boolean)} onclick={() => save({})}>
        {t('access-clear')}
      </button>
      <button
        class="button primary"
        onclick={() => {
          [session.toast, trying] = [undefined, true];
        }}
      >
        {t('access-try')}
      </button>
    {/snippet}
    {#if needs}
      {#if needs.selfVoicing && !UNSEEN_SCHEMES.includes(child.scheme)}
        <p class="notice">
          {t('access-unseen')}
        </p>
      {/if}
      <div class="columns">
        <section class="panel stack">
          <h2>{t('access-senses')}</h2>
          {@render toggle('highContrast', t('access-contrast'), t('access-contrast-hint'))}
          {@render toggle('reducedMotion', t('access-motion'), t('access-motion-hint'))}
          {@render toggle('captions', t('access-captions'), t('access-captions-hint'))}
          {@render toggle('selfVoicing', t('access-voice'), t('access-voice-hint'))}
        </section>
        <section class="panel stack">
          <h2>{t('access-hands')}</h2>
          {@render toggle('largeTargets', t('access-large'), t('access-large-hint'))}
          <Choice
            label={t('access-hold')}
            options={[off, ...inSeconds(300, 600, 1000, 2000)]}
            chosen={needs.holdMs ?? 0}
            onchoose={(holdMs) => set({ holdMs })}
          />
          <Choice
            label={t('access-rest')}
            options={[off, ...inSeconds(1000, 2000, 3000, 5000)]}
            chosen={needs.restMs ?? 0}
            onchoose={(restMs) => set({ restMs })}
          />
        </section>
        <section class="panel stack">
          <Choice
            label={t('access-switches')}
            options={[off, [1, t('access-one-switch')], [2, t('access-two-switches')]]}
            chosen={needs.switches ?? 0}
            onchoose={(switches) => set({ switches })}
          />
          {#if needs.switches === 1}
            <Choice
              label={t('access-speed')}
              options={inSeconds(700, 1200, 2000, 3000, 5000)}
              chosen={needs.scanMs ?? 2000}
              onchoose={(scanMs) => set({ scanMs })}
            />
            <p class="soft">{t('access-one-hint')}</p>
          {:else if needs.switches === 2}
            <p class="soft">{t('access-two-hint')}</p>
          {/if}
        </section>
        <section class="panel stack">
          <Choice
            label={t('access-time')}
            options={[off, ...[2, 3, 5, 10].map((times): [number, string] => [times, `× ${String(times)}`])]}
            chosen={needs.timeFactor ?? 0}
            onchoose={(timeFactor) => set({ timeFactor })}
          />
          <p class="soft">{t('access-time-hint')}</p>
        </section>
      </div>
      <p class="soft">{t('access-private')}</p>
    {/if}
  </Page>
{/if}
