<!-- Where a child may log in to sites, for how long, and what each site is told. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../../teacher/session.svelte';
  import Choice from '../../teacher/ui/Choice.svelte';
  import Page from '../../teacher/ui/Page.svelte';
  import Switch from '../../teacher/ui/Switch.svelte';
  import { asAdult } from '../proof.svelte';
  import Homes from './Homes.svelte';

  type Fact = Schemas['WardSite']['facts'][number];
  const FACTS: Fact[] = ['profile', 'class', 'age_band', 'access'];
  const MINUTES = [15, 30, 60, 240, 720];

  const { ward, onback }: { ward: Schemas['WardDetail']; onback: () => void } = $props();
  const session = getSession();
  const path = $derived({ id: ward.id });
  const loaded = session.load(() => call('GET /family/children/{id}/sites', { path }));
  const choices = $derived(loaded.value);

  const lengthOf = (minutes: number): string =>
    minutes < 60 ? t('login-minutes', { count: minutes }) : t('login-hours', { count: minutes / 60 });

  const setLength = (minutes: number): Promise<unknown> =>
    session.change(asAdult(() => call('PUT /family/children/{id}/login-length', { path, body: { minutes } })));

  const consent = (site: string, fact: Fact, given: boolean): Promise<unknown> =>
    session.change(asAdult(() => call('PUT /family/children/{id}/consent', { path, body: { site, fact, given } })));
</script>

<Page title={t('sites-at-home')} narrow {onback}>
  {#if choices}
    <Homes {choices} name={ward.name} />
    <section class="panel stack">
      <Choice
        label={t('login-length')}
        options={MINUTES.map((each): [number, string] => [each, lengthOf(each)])}
        chosen={choices.loginMinutes}
        onchoose={setLength}
      />
      <p class="soft">{t('login-length-hint')}</p>
    </section>
    {#each choices.sites as site (site.id)}
      <section class="panel stack compact" aria-label={site.name}>
        <h2>{site.name}</h2>
        {#if site.open}<p class="notice">{t('site-open')}</p>{/if}
        <p class="soft">{t('site-may-know', { name: ward.name })}</p>
        {#each FACTS as fact (fact)}
          <Switch
            label={t(`fact-${fact}`)}
            on={site.facts.includes(fact)}
            onchange={(on) => consent(site.id, fact, on)}
          />
        {/each}
      </section>
    {:else}
      <p class="soft">{t('sites-none')}</p>
    {/each}
  {/if}
</Page>
