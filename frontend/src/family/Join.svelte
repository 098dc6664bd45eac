<!-- From an invitation to an account: its question, a name, and a passkey or else a password, a code and a PIN. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call, type Schemas } from '../lib/api';
  import { adultsLanguage } from '../lib/language.svelte';
  import { t } from '../lib/text';
  import NewPin from '../teacher/gate/NewPin.svelte';
  import Field from '../teacher/ui/Field.svelte';
  import Door from './Door.svelte';
  import { Form } from './form.svelte';
  import { asAdult, makePasskey } from './proof.svelte';
  import SignIn from './SignIn.svelte';

  interface Props {
    token: string;
    me: Schemas['Me'];
    refresh: () => Promise<void>;
    ondone: () => Promise<void>;
  }
  const { token, me, refresh, ondone }: Props = $props();
  const form = new Form();

  let welcome = $state.raw<Schemas['Welcome']>();
  let joining = $state.raw<Schemas['Joining']>();
  let unverifying = $state.raw<unknown>();
  let signingIn = $state(false);
  const typed = $state({ answer: '', name: '', userName: '', password: '', code: '', pin: '' });
  const adding = $derived(me.account && welcome?.role !== 'own');

  onMount(form.run(async () => (welcome = await call('POST /account/invitation', { body: { token } }))));

  async function finish(means: Omit<Schemas['Means'], 'ceremony'>): Promise<void> {
    await call('POST /account/join', { body: { ceremony: joining?.ceremony ?? '', ...means } });
    await ondone();
  }

  const begin = form.run(async () => {
    const { answer, name, userName } = typed;
    if (adding) {
      await asAdult(() => call('POST /account/acceptance', { body: { token, answer } }));
      return ondone();
    }
    const language = adultsLanguage().tag === 'es' ? 'es' : 'en';
    joining = await call('POST /account/join/challenge', { body: { token, answer, name, userName, language } });
    if (!joining.options) return;
    const { credential, verifies } = await makePasskey(joining.options);
    if (verifies) await finish({ credential });
    else unverifying = credential;
  });
</script>

{#if signingIn && !me.account}
  <SignIn passkeys={me.passkeys} ondone={refresh}>
    <button type="button" class="button quiet" onclick={() => (signingIn = false)}>{t('join-instead')}</button>
  </SignIn>
{:else if unverifying}
  <NewPin title={t('own-pin-new')} hint={t('own-pin-key')} save={(pin) => finish({ credential: unverifying, pin })} />
{:else if joining?.codeKey}
  {@const { qr, key, address } = joining.codeKey}
  <Door
    title={t('join-password')}
    hint={t('join-password-hint')}
    icon="locked-with-key"
    error={form.error}
    onsubmit={form.run(() => finish({ password: typed.password, code: typed.code, pin: typed.pin }))}
  >
    <Field label={t('own-password')} fill="new-password" bind:value={typed.password} />
    <p>{t('join-code-hint')}</p>
    <img src={qr} alt={t('qr-code')} />
    <code>{key}</code>
    <a class="button" href={address}>{t('join-code-open')}</a>
    <Field label={t('own-code')} fill="one-time-code" bind:value={typed.code} />
    <Field label={t('own-pin-choose')} fill="pin" bind:value={typed.pin} />
    <button class="button primary">{t('join')}</button>
  </Door>
{:else if welcome}
  <Door title={t('join-title')} hint={t(`join-as-${welcome.role}`)} error={form.error} onsubmit={begin}>
    {#if welcome.question}<Field label={welcome.question} bind:value={typed.answer} />{/if}
    {#if adding}
      <button class="button primary">{t('join-add', { name: me.account?.name ?? '' })}</button>
      <button
        type="button"
        class="button quiet"
        onclick={form.run(() => call('DELETE /account/session').then(refresh))}
      >
        {t('join-not-me')}
      </button>
    {:else}
      {#if welcome.role !== 'own'}
        <Field label={t('own-name')} words fill="name" bind:value={typed.name} />
        <Field label={t('own-user-name-choose')} fill="username" bind:value={typed.userName} />
      {/if}
      <button class="button primary">{me.passkeys ? t('join-passkey') : t('continue')}</button>
      {#if me.passkeys}<p class="soft">{t('join-passkey-hint')}</p>{/if}
      {#if welcome.role !== 'own'}
        <button type="button" class="button quiet" onclick={() => (signingIn = true)}>{t('join-have')}</button>
      {/if}
    {/if}
  </Door>
{:else if form.error}
  <Door title={t('join-title')} error={form.error}>
    <button type="button" class="button" onclick={ondone}>{t('continue')}</button>
  </Door>
{/if}

<style>
  img {
    align-self: center;
    width: 11em;
  }
</style>
