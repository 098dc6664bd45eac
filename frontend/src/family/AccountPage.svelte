<script lang="ts">
  import { call, type Schemas } from '../lib/api';
  import { adultsLanguage } from '../lib/language.svelte';
  import { t } from '../lib/text';
  import NewPin from '../teacher/gate/NewPin.svelte';
  import Handout from '../teacher/hub/Handout.svelte';
  import { languageLabel } from '../teacher/language/names';
  import { day } from '../teacher/records/format';
  import { getSession } from '../teacher/session.svelte';
  import Choice from '../teacher/ui/Choice.svelte';
  import Page from '../teacher/ui/Page.svelte';
  import { asAdult } from './proof.svelte';

  interface Props {
    account: Schemas['Account'];
    passkeys: boolean;
    refresh: () => Promise<void>;
    onback: () => void;
  }
  const { account, passkeys, refresh, onback }: Props = $props();
  const session = getSession();
  let link = $state.raw<Schemas['Link']>();
  let changingPin = $state(false);

  const change = (work: () => Promise<object>): Promise<void> => session.change(asAdult(work)).then(refresh);

  async function savePin(pin: string): Promise<void> {
    await asAdult(() => call('PUT /account/pin', { body: { pin } }));
    [changingPin, session.toast] = [false, { text: t('pin-changed') }];
  }
</script>

{#snippet gadget({ label, added, this: own }: Schemas['Gadget'], note = '')}
  <p class="grow">
    <b>{label}</b>{own ? ` (${t('this-one')})` : ''}<br /><small class="soft">{day(added)}{note}</small>
  </p>
{/snippet}

{#if changingPin}
  <NewPin title={t('own-pin-new')} hint={t('own-pin-hint')} save={savePin} oncancel={() => (changingPin = false)} />
{:else}
  <Page title={account.name} narrow {onback}>
    <section class="panel stack compact">
      <h2>{t('devices')}</h2>
      <p class="soft">{t('devices-hint')}</p>
      {#each account.devices as device, place (device.id)}
        {@const path = { id: device.id }}
        <div class="row">
          {@render gadget(device, ` · ${t(device.rings ? 'rings' : 'rings-not')}`)}
          {#if place > 0}
            <button class="button" onclick={() => change(() => call('POST /account/devices/{id}/first', { path }))}>
              {t('ring-first')}
            </button>
          {/if}
          {#if !device.this}
            <button class="button danger" onclick={() => change(() => call('DELETE /account/devices/{id}', { path }))}>
              {t('take-off')}
            </button>
          {:else if device.rings}
            <button class="button" onclick={() => change(() => call('DELETE /account/push'))}>{t('push-stop')}</button>
          {/if}
        </div>
      {/each}
    </section>
    {#if passkeys}
      <section class="panel stack compact">
        <h2>{t('passkeys')}</h2>
        {#each account.passkeys as key (key.id)}
          <div class="row">
            {@render gadget(key)}
            {#if account.passkeys.length > 1}
              <button
                class="button danger"
                onclick={() => change(() => call('DELETE /account/passkeys/{id}', { path: { id: key.id } }))}
              >
                {t('take-off')}
              </button>
            {/if}
          </div>
        {/each}
        {#if link}
          <Handout {link} hint={t('passkey-link')} />
          <a class="button" href={link.url}>{t('passkey-here')}</a>
        {:else}
          <button
            class="button"
            onclick={async () => (link = await session.attempt(asAdult(() => call('POST /account/passkeys'))))}
          >
            {t('passkey-add')}
          </button>
        {/if}
      </section>
    {/if}
    <section class="panel stack">
      <p>{t('own-user-name')}: <b>{account.userName}</b></p>
      <Choice
        label={t('language')}
        options={['en', 'es'].map((tag): [string, string] => [tag, languageLabel(tag)])}
        chosen={adultsLanguage().tag}
        onchoose={(language) =>
          change(() => call('PUT /account/language', { body: { language: language === 'es' ? 'es' : 'en' } }))}
      />
      {#if account.hasPin}<button class="button" onclick={() => (changingPin = true)}>{t('pin-change')}</button>{/if}
      <button class="button danger" onclick={() => change(() => call('DELETE /account/session'))}>
        {t('sign-out')}
      </button>
    </section>
  </Page>
{/if}
