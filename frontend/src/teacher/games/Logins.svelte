<!-- The user names and passwords that Pawpass types in for a class, in one web game. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Field from '../ui/Field.svelte';
  import Page from '../ui/Page.svelte';
  import Thumb from '../ui/Thumb.svelte';

  interface Props {
    schoolClass: Schemas['Class'];
    game: Schemas['AddedGame'];
    onback: () => void;
  }
  const { schoolClass, game, onback }: Props = $props();
  const session = getSession();
  const [id, classId] = $derived([game.id, schoolClass.id]);
  const logins = session.load(() =>
    call('GET /teacher/games/{id}/logins', { path: { id }, query: { class: classId } }),
  );

  let editing = $state.raw<Schemas['SavedLogin']>();
  let [user, password, origin] = $state(['', '', '']);

  function edit(login: Schemas['SavedLogin']): void {
    const usual = logins.value?.children.find((other) => other.origin)?.origin;
    [editing, user, password] = [login, login.user ?? '', ''];
    origin = login.origin ?? usual ?? game.address?.split('/').slice(0, 3).join('/') ?? '';
  }

  async function finish(request: Promise<object>): Promise<void> {
    if (await session.change(request, t('saved'))) [editing, password] = [undefined, ''];
  }
</script>

{#if editing}
  {@const path = { id, child: editing.child }}
  <Page title={t('login-of', { name: editing.name, game: game.name })} onback={() => (editing = undefined)}>
    <form
      class="panel stack"
      onsubmit={(event) => {
        event.preventDefault();
        void finish(call('PUT /teacher/games/{id}/logins/{child}', { path, body: { user, password, origin } }));
      }}
    >
      <div class="columns">
        <Field label={t('login-user')} focus bind:value={user} />
        <Field label={t('login-password')} placeholder={editing.user && t('login-retype')} bind:value={password} />
      </div>
      <Field label={t('login-origin')} bind:value={origin} />
      <div class="row">
        <button class="button primary">{t('login-save')}</button>
        {#if editing.user}
          <button
            type="button"
            class="button danger"
            onclick={() => finish(call('DELETE /teacher/games/{id}/logins/{child}', { path }))}
          >
            {t('login-forget')}
          </button>
        {/if}
      </div>
    </form>
  </Page>
{:else}
  <Page title={t('logins-for', { game: game.name })} {onback}>
    {#if logins.value?.filled === false}
      <p class="notice">{t('logins-not-filled')}</p>
    {:else}
      <p class="soft">{t('logins-hint')}</p>
    {/if}
    <div class="children">
      {#each logins.value?.children ?? [] as login (login.child)}
        <button class="panel" onclick={() => edit(login)}>
          <Thumb url={login.animal.url} />
          <span><b>{login.name}</b><small class="soft">{login.user ?? t('login-none')}</small></span>
        </button>
      {/each}
    </div>
  </Page>
{/if}

<style>
  .children {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14.5em, 100%), 1fr));
    gap: 0.5em;
  }
  .children .panel {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding: 0.5em 0.7em;
    text-align: left;
  }
  span {
    display: grid;
  }
</style>
