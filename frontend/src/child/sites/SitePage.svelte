<!-- The hub's page that a site sends a browser to. Its address says what for. -->
<script lang="ts">
  import { call, messageOf, type Schemas } from '../../lib/api';
  import { language, loadLanguage, setLanguage } from '../../lib/language.svelte';
  import { fragment } from '../../lib/place';
  import { t } from '../../lib/text';
  import Access from '../access/Access.svelte';
  import RoundButton from '../RoundButton.svelte';
  import Scene from '../Scene.svelte';
  import SiteLogin from './SiteLogin.svelte';

  const [request, logout, gone] = ['request', 'logout', 'gone'].map(fragment);
  let door = $state.raw<Schemas['Door']>();
  let trouble = $state<string>();
  const fail = (error: unknown): void => void (trouble = messageOf(error));

  async function open(): Promise<void> {
    const found = request ? await call('POST /home/door', { body: { request } }) : undefined;
    const spoken = navigator.languages.map((tag) => tag.slice(0, 2)).find((tag) => tag === 'en' || tag === 'es');
    await setLanguage(spoken ?? found?.language ?? 'en');
    await Promise.all((found?.seats ?? []).flatMap((seat) => (seat.language ? [loadLanguage(seat.language)] : [])));
    door = found;
  }

  function logOut(): void {
    call('POST /home/logout', { body: { request: logout ?? '' } }).then(({ address }) => {
      location.replace(address);
    }, fail);
  }

  $effect(() => void open().catch(fail));
  $effect(() => void (document.documentElement.lang = language().translated ? language().tag : 'en'));
</script>

<svelte:window onhashchange={() => location.reload()} />

{#snippet back()}<RoundButton label={t('back')} glyph="left" onclick={() => history.back()} />{/snippet}

{#if trouble}
  <Scene line="trouble" icon="teacher" note={trouble} {back} />
{:else if request}
  {#if door}<SiteLogin {door} {request} />{/if}
{:else if logout !== undefined}
  <Scene line="bye" icon="house" small note={t('note-site-logout')} {back}>
    <RoundButton label={t('bye')} icon="waving-hand" tone="sun" big onclick={logOut} />
  </Scene>
{:else if gone}
  <Scene line="bye" icon="waving-hand" mood="wave" note={t('note-site-gone')} />
{:else}
  {#await import('../../family/PairHome.svelte') then { default: PairHome }}<PairHome />{/await}
{/if}
<Access />
