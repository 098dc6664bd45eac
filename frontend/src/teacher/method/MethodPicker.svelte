<!-- Every way to log in, with whom it suits and how often a guess passes. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Choice from '../ui/Choice.svelte';
  import Page from '../ui/Page.svelte';
  import { toggle } from '../ui/toggle';
  import { chance, describe, hasGrid, NEEDS, type Need } from './labels';

  const { child, onback }: { child: Schemas['ChildDetail']; onback: () => void } = $props();
  const session = getSession();
  const methods = session.load(() => call('GET /teacher/schemes'));

  let needs = $state.raw<Need[]>([]);
  const suited = $derived((methods.value ?? []).filter(({ suits }) => needs.every((need) => suits.includes(need))));

  function oddsOf({ id, oneIn }: Schemas['Method']): string {
    if (id === 'approval') return t('odds-none');
    const own = id === child.scheme && child.secrets > 0 ? child.secrets : hasGrid(id) ? child.tilesOneIn : oneIn;
    return own > 0 ? t('odds-short', chance(own)) : t('odds-chosen');
  }

  async function choose(scheme: string): Promise<void> {
    if (scheme === child.scheme) return onback();
    const work = call('PATCH /teacher/children/{id}', { path: { id: child.id }, body: { scheme } });
    if (await session.change(work, scheme === 'approval' ? t('saved') : t('scheme-changed'))) onback();
  }
</script>

<Page title={t('method-title', { name: child.name })} {onback}>
  <Choice
    label={t('method-needs')}
    options={(Object.keys(NEEDS) as Need[]).map((need): [Need, string] => [need, t(NEEDS[need])])}
    chosen={needs}
    onchoose={(need) => (needs = toggle(needs, need))}
  />
  <div class="methods">
    {#each suited as method (method.id)}
      {@const { name, about, icon } = describe(method.id)}
      <button class="panel" aria-pressed={method.id === child.scheme} onclick={() => choose(method.id)}>
        <span class="name"><Icon name={icon} size="1.7em" />{name}</span>
        <span>{about}</span>
        <b>{oddsOf(method)}</b>
        <span class="suits">
          <span class="soft">{t('method-suits')}</span>
          {#each method.suits as need (need)}<small>{t(NEEDS[need])}</small>{/each}
        </span>
      </button>
    {/each}
  </div>
</Page>

<style>
  .methods {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(19em, 100%), 1fr));
    gap: 0.7em;
  }
  button {
    display: flex;
    flex-direction: column;
    gap: 0.35em;
    text-align: left;
  }
  button[aria-pressed='true'] {
    border-color: var(--teal);
    box-shadow: inset 0 0 0 3px var(--teal);
    background: var(--tint-1);
  }
  .name {
    display: flex;
    align-items: center;
    gap: 0.5em;
    font-size: 1.15em;
    font-weight: 700;
    color: var(--teal);
  }
  b {
    margin-top: auto;
  }
  .suits {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    font-size: 0.85em;
  }
  small {
    padding: 0 0.55em;
    border-radius: 1em;
    font-size: 1em;
    background: var(--tint-3);
  }
</style>
