<!-- A hub's page: the family app, or a browser tablet. -->
<script lang="ts">
  import App from '../App.svelte';
  import { call, messageOf, type Schemas } from '../lib/api';
  import { adultsLanguage, setLanguage } from '../lib/language.svelte';
  import { dropFragment, fragment, inBrowserTablet } from '../lib/place';
  import { t } from '../lib/text';
  import { after } from '../lib/time';
  import Centre from '../teacher/ui/Centre.svelte';
  import Album from './albums/Album.svelte';
  import Frame from './Frame.svelte';
  import Join from './Join.svelte';
  import PairBrowser from './PairBrowser.svelte';
  import SignedIn from './SignedIn.svelte';
  import SignIn from './SignIn.svelte';

  const RETRY_MS = 4000;

  let me = $state.raw<Schemas['Me']>();
  let trouble = $state.raw<{ message: string }>();
  let invitation = $state(fragment('join'));
  let album = $state(fragment('album'));

  async function refresh(): Promise<void> {
    try {
      const latest = await call('GET /account');
      // A teacher who reloads a children's tablet must not stay signed in on it.
      if (latest.screen && latest.account && inBrowserTablet) await call('DELETE /account/session');
      const spoken = navigator.languages.map((tag) => tag.slice(0, 2)).find((tag) => tag === 'en' || tag === 'es');
      await setLanguage((latest.account ? undefined : spoken) ?? latest.language ?? 'en');
      [me, trouble] = [latest, undefined];
    } catch (error) {
      trouble = { message: messageOf(error) };
    }
  }

  async function joined(): Promise<void> {
    dropFragment();
    await refresh();
    invitation = undefined;
  }

  $effect(() => void refresh());
  $effect(() => (trouble ? after(RETRY_MS, () => void refresh()) : undefined));
  $effect(() => void (document.documentElement.lang = adultsLanguage().translated ? adultsLanguage().tag : 'en'));
</script>

<svelte:window onhashchange={() => ([invitation, album] = [fragment('join'), fragment('album')])} />
<svelte:head>
  <link rel="manifest" href="manifest.json" />
  <link rel="apple-touch-icon" href="/art/app.png" />
</svelte:head>

{#if inBrowserTablet && me?.screen}
  <App />
{:else}
  <Frame>
    {#if !me}
      {#if trouble}<Centre title="Pawpass" hint={trouble.message}><p>{t('trying-again')}</p></Centre>{/if}
    {:else if inBrowserTablet}
      <PairBrowser onpaired={joined} />
    {:else if album}
      {#key album}<Album id={album} />{/key}
    {:else if invitation}
      {#key invitation}<Join token={invitation} {me} {refresh} ondone={joined} />{/key}
    {:else if me.account}
      <SignedIn account={me.account} passkeys={me.passkeys} {refresh} />
    {:else}
      <SignIn passkeys={me.passkeys} ondone={refresh} />
    {/if}
  </Frame>
{/if}
