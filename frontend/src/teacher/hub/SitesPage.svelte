<!-- An administrator's page: the sites that log children in through the hub. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Field from '../ui/Field.svelte';
  import Grave from '../ui/Grave.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';

  const { onback }: { onback: () => void } = $props();
  const session = getSession();
  const loaded = session.load(() => call('GET /admin/sites'));
  const blank = { name: '', redirects: '', start: '', afterLogout: '', backchannel: '', curve: false };
  let draft = $state<typeof blank>();
  let made = $state.raw<Schemas['Credentials']>();

  const addresses = (text: string): string[] => text.split(/\s+/).filter(Boolean);

  async function add({ name, redirects, start, afterLogout, backchannel, curve }: typeof blank): Promise<void> {
    const lists = { redirects: addresses(redirects), afterLogout: addresses(afterLogout) };
    const signing = curve ? ('ES256' as const) : undefined;
    const body = { name, signing, start: start.trim(), backchannel: backchannel.trim(), ...lists };
    made = await session.change(call('POST /admin/sites', { body }));
    if (made) draft = undefined;
  }

  async function replaceSecret(id: string): Promise<void> {
    made = await session.change(call('POST /admin/sites/{id}/secret', { path: { id } }));
  }
</script>

{#if made}
  <Page title={t('site-secret')} narrow onback={() => (made = undefined)}>
    <section class="panel stack">
      <p>{t('site-id')}<br /><code>{made.client_id}</code></p>
      <p>{t('site-secret')}<br /><code>{made.client_secret}</code></p>
      <p class="notice">{t('site-secret-once')}</p>
    </section>
  </Page>
{:else if draft}
  {@const filled = draft}
  <Page title={t('site-add')} narrow onback={() => (draft = undefined)}>
    <section class="panel stack">
      <Field label={t('site-name')} words bind:value={draft.name} />
      <Field label={t('site-redirects')} lines={2} bind:value={draft.redirects} />
      <Field label={t('site-start')} bind:value={draft.start} />
      <Field label={t('site-after-logout')} bind:value={draft.afterLogout} />
      <Field label={t('site-backchannel')} bind:value={draft.backchannel} />
      <Switch
        label={t('site-curve')}
        hint={t('site-curve-hint')}
        on={draft.curve}
        onchange={(on) => (filled.curve = on)}
      />
      <button class="button primary" onclick={() => add(filled)}>{t('site-save')}</button>
    </section>
  </Page>
{:else}
  <Page title={t('sites')} narrow {onback}>
    {#if loaded.value}
      <p>{t('sites-hint')}<br /><code>{loaded.value.issuer}</code></p>
      <button class="button primary" onclick={() => (draft = { ...blank })}>{t('site-add')}</button>
      {#each loaded.value.sites as { client_id: id, name: site, redirects } (id)}
        <section class="panel stack compact" aria-label={site}>
          <h2>{site}</h2>
          <p>{t('site-id')}: <code>{id}</code></p>
          <p class="soft"><code>{redirects.join(' ')}</code></p>
          <Grave
            label={t('site-new-secret')}
            warning={t('site-new-secret-warning', { site })}
            ondo={() => replaceSecret(id)}
          />
          <Grave
            label={t('site-remove')}
            warning={t('site-remove-warning', { site })}
            ondo={() => session.change(call('DELETE /admin/sites/{id}', { path: { id } }))}
          />
        </section>
      {:else}
        <p class="soft">{t('sites-none')}</p>
      {/each}
    {/if}
  </Page>
{/if}
