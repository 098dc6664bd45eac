<script lang="ts">
  import Access from './child/access/Access.svelte';
  import Needs from './child/access/Needs.svelte';
  import Lobby from './child/Lobby.svelte';
  import Scene from './child/Scene.svelte';
  import Turn from './child/Turn.svelte';
  import { Visit } from './child/visit.svelte';
  import { call, hasCode, messageOf, type Schemas } from './lib/api';
  import Corner from './lib/Corner.svelte';
  import { borrowLanguage, language } from './lib/language.svelte';
  import { followLobby, languageOf } from './lib/languages';
  import { inBrowserTablet } from './lib/place';
  import { earlierClass, finishRenewal, offerRenewal } from './lib/renewal';
  import { t } from './lib/text';
  import { every } from './lib/time';
  import { hush } from './lib/voice';

  /** The command line may change the classes while the kiosk runs. */
  const REFRESH_MS = 4000;

  let lobby = $state.raw<Schemas['Lobby']>();
  let classId = $state<string>();
  let visit = $state.raw<Visit>();
  let grownUp = $state(false);

  /** The class whose tablet this is, if it is one class's. */
  function homeClass(): string | undefined {
    const own = lobby?.classes.filter((each) => each.own) ?? [];
    return own.length === 1 ? own[0]?.id : undefined;
  }

  function endVisit(): void {
    visit = undefined;
    classId = homeClass() ?? classId;
  }

  async function refresh(): Promise<void> {
    const latest = await call('GET /lobby').catch((error: unknown): Schemas['Lobby'] => {
      // It has been retired or revoked, and so starts again from pairing.
      if (inBrowserTablet && hasCode(error, 'unauthorized')) location.reload();
      return { state: 'closed', problem: messageOf(error), classes: [] };
    });
    await followLobby(latest);
    const first = !lobby;
    if (JSON.stringify(latest) !== JSON.stringify(lobby)) lobby = latest;
    if (first) {
      classId = homeClass() ?? earlierClass;
      void finishRenewal();
    }
    if (latest.state === 'setup') grownUp = true;
  }

  $effect(() => {
    void refresh();
    return every(REFRESH_MS, () => visit ?? refresh());
  });

  // A hub's changes are shown as they come. If the wait fails, the refresh above still brings them.
  const edition = $derived(lobby?.edition);
  $effect(() => {
    let current = true;
    const follow = async (after: string): Promise<void> => {
      while (current && (await call('GET /lobby', { query: { after } })).edition === after);
      if (current) await refresh();
    };
    if (edition) follow(edition).catch(() => undefined);
    return () => (current = false);
  });

  const childsLanguage = $derived(
    lobby?.state === 'open' && !grownUp ? languageOf(lobby, classId, visit?.seat.child) : undefined,
  );
  $effect.pre(() => (childsLanguage ? borrowLanguage(childsLanguage) : undefined));
  $effect(() => {
    const { tag, translated, spoken } = language();
    document.documentElement.lang = translated || (!grownUp && Object.keys(spoken).length > 0) ? tag : 'en';
  });
  $effect(() => (visit?.interlude === 'bye' && !grownUp ? offerRenewal(classId) : undefined));

  function openGrownUp(): void {
    hush();
    grownUp = true;
  }

  async function closeGrownUp(): Promise<void> {
    await refresh();
    classId = homeClass() ?? classId;
    grownUp = lobby?.state === 'setup';
  }
</script>

{#if grownUp && inBrowserTablet}
  {#await import('./family/AtTablet.svelte') then { default: AtTablet }}
    <AtTablet onclose={closeGrownUp} />
  {/await}
{:else if lobby && grownUp}
  {#await import('./teacher/GrownUp.svelte') then { default: GrownUp }}
    <GrownUp {lobby} onclose={closeGrownUp} />
  {/await}
{:else if lobby}
  {#if visit && (visit.login ?? visit.trouble)}
    <Needs needs={visit.login?.access} secret={visit.login?.step === 'prove'} />
    <Turn {visit} demoPin={lobby.demoPin} />
  {:else if lobby.state === 'closed'}
    <Scene line="trouble" icon="teacher" note="{lobby.problem} {t('note-closed')}" />
  {:else}
    <Lobby {lobby} bind:classId onpick={(seat, id) => (visit ??= new Visit(seat, id, endVisit))} />
  {/if}
  <Corner onhold={openGrownUp} />
{/if}
<Access />
