<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { onHub } from '../../lib/place';
  import { t } from '../../lib/text';
  import NewPin from '../gate/NewPin.svelte';
  import ShowCode from '../gate/ShowCode.svelte';
  import Pairing from '../hub/Pairing.svelte';
  import Languages from '../language/Languages.svelte';
  import type { Go } from '../screens';
  import { getSession } from '../session.svelte';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';
  import Files from '../ui/Files.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';
  import { toggle } from '../ui/toggle';
  import Machine from './Machine.svelte';
  import Strangers from './Strangers.svelte';

  const MINUTES = [1, 2, 3, 5, 10].map((count): [number, string] => [count * 60, t('minutes', { count })]);

  const KEEP = [7, 30, 90, 365].map((count): [number, string] => [count, t('days', { count })]);

  const OFFLINE = [3, 7, 14, 30, 90].map((count): [number, string] => [count, t('days', { count })]);

  const { classes, go }: { classes: Schemas['Class'][]; go: Go } = $props();
  const onback = (): void => go({ name: 'class' });
  const session = getSession();
  const loaded = session.load(() => call('GET /teacher/settings'));
  const settings = $derived(loaded.value);

  let changingPin = $state(false);
  let choosingInbox = $state(false);
  let code = $state<string>();

  const edit = (body: Schemas['SettingsEdit']): Promise<unknown> =>
    session.change(call('PATCH /teacher/settings', { body }), t('saved'));

  async function savePin(pin: string): Promise<void> {
    await call('PUT /teacher/pin', { body: { pin } });
    [changingPin, session.toast] = [false, { text: t('pin-changed') }];
  }

  async function replaceCode(): Promise<void> {
    code = (await session.attempt(call('POST /teacher/recovery-code')))?.code;
  }
</script>

{#if changingPin}
  <NewPin title={t('pin-new')} save={savePin} oncancel={() => (changingPin = false)} />
{:else if choosingInbox}
  <Files
    title={t('inbox-where')}
    folderAction={t('inbox-here')}
    foldersOnly
    onchoose={async (inboxIn) => (choosingInbox = !(await edit({ inboxIn })))}
    onback={() => (choosingInbox = false)}
  />
{:else if code}
  <ShowCode {code} ondone={() => (code = undefined)} />
{:else}
  <Page title={t('settings')} {onback}>
    {#if settings}
      <div class="columns">
        <Machine />
        <section class="panel stack">
          <h2>{t('approval')}</h2>
          {#if session.overSchool}
            {#each settings.games as game (game.id)}
              <Switch
                label={t('ask-game', { name: game.name })}
                on={game.ask}
                onchange={(on) => session.change(call('PUT /teacher/ask', { body: { game: game.id, on } }))}
              />
            {/each}
            <Choice
              label={t('wait-for')}
              options={MINUTES}
              chosen={settings.waitSeconds}
              onchoose={(waitSeconds) => edit({ waitSeconds })}
            />
            <Choice
              label={t('retry-after')}
              options={[[0, t('no-wait')], ...MINUTES]}
              chosen={settings.retrySeconds}
              onchoose={(retrySeconds) => edit({ retrySeconds })}
            />
          {:else}
            <p class="soft">{t('admin-decides')}</p>
          {/if}
          <button class="button" onclick={() => go({ name: 'endpoints' })}>{t('endpoints')}</button>
        </section>
        {#if session.desk !== 'teacher'}
          <section class="panel stack">
            <h2>{onHub ? t('all-tablets') : t('this-tablet')}</h2>
            {#if session.desk === 'alone'}
              <Field
                label={t('tablet-name')}
                words
                value={settings.tabletName}
                onsave={(tabletName) => edit({ tabletName })}
              />
            {/if}
            {#if session.overSchool}
              <Choice
                label={t('idle-for')}
                options={MINUTES}
                chosen={settings.idleSeconds}
                onchoose={(idleSeconds) => edit({ idleSeconds })}
              />
              <Field
                label={t('time-zone')}
                placeholder="Europe/London"
                value={settings.timeZone}
                onsave={(timeZone) => edit({ timeZone })}
              />
            {/if}
            {#if onHub}
              <Choice
                label={t('offline-for')}
                options={OFFLINE}
                chosen={settings.offlineDays}
                onchoose={(offlineDays) => edit({ offlineDays })}
              />
            {:else}
              {#if classes.length > 1}
                <Choice
                  label={t('tablet-classes')}
                  options={classes.map(({ id, name }): [string, string] => [id, name])}
                  chosen={settings.tabletClasses}
                  onchoose={(id) => edit({ tabletClasses: toggle(settings.tabletClasses, id) })}
                />
              {/if}
              <div class="row">
                <button class="button" onclick={() => (changingPin = true)}>{t('pin-change')}</button>
                <button class="button" onclick={replaceCode}>{t('code-replace')}</button>
              </div>
              {#if settings.keyFile}
                <p class="notice">{t('key-file')}</p>
              {/if}
            {/if}
          </section>
        {/if}
        <section class="panel stack">
          <h2>{t('privacy')}</h2>
          {#if session.overSchool}
            <Field label={t('contact')} value={settings.contact} onsave={(contact) => edit({ contact })} />
            <Choice
              label={t('keep-for')}
              options={KEEP}
              chosen={settings.historyDays}
              onchoose={(historyDays) => edit({ historyDays })}
            />
          {/if}
          {#if session.desk === 'admin'}
            <Switch
              label={t('albums-allow')}
              hint={t('albums-allow-hint')}
              on={settings.albums}
              onchange={(albums) => edit({ albums })}
            />
          {/if}
          <button class="button" onclick={() => go({ name: 'new-year' })}>{t('new-year')}</button>
        </section>
        {#if session.desk === 'alone'}
          <section class="panel stack">
            <h2>{t('inbox')}</h2>
            <p class="soft">{t('inbox-hint')} <code>{settings.inboxFolder}</code></p>
            <Switch
              label={t('inbox-automatic')}
              on={settings.inboxAutomatic}
              onchange={(inboxAutomatic) => edit({ inboxAutomatic })}
            />
            <button class="button" onclick={() => (choosingInbox = true)}>{t('inbox-move')}</button>
          </section>
        {/if}
        {#if session.overSchool}<Languages />{/if}
        {#if !onHub}<Pairing link={settings.hub} />{/if}
        <Strangers have={settings.fillerFaces} {go} />
      </div>
    {/if}
  </Page>
{/if}
