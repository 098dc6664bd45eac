<!-- How one child logs in, the odds of a guess, and the grid if there is one. -->
<script lang="ts">
  import { call, type Schemas } from '../../lib/api';
  import Icon from '../../lib/Icon.svelte';
  import { t } from '../../lib/text';
  import { getSession } from '../session.svelte';
  import Choice from '../ui/Choice.svelte';
  import Switch from '../ui/Switch.svelte';
  import { chance, describe, hasGrid } from './labels';

  const SIDES = [4, 5, 6, 7, 8];
  const COUNTS = [3, 4, 5, 6, 7, 8];

  const { child, onchange }: { child: Schemas['ChildDetail']; onchange: () => void } = $props();
  const session = getSession();
  const { name, icon } = $derived(describe(child.scheme));
  const grid = $derived(child.tiles);
  const oneIn = $derived(hasGrid(child.scheme) ? child.tilesOneIn : child.secrets);

  function setGrid(change: Partial<Schemas['Grid']>): void {
    const tiles = { ...grid, ...change };
    const reshaped = tiles.rows !== grid.rows || tiles.columns !== grid.columns || tiles.count !== grid.count;
    const work = call('PATCH /teacher/children/{id}', { path: { id: child.id }, body: { tiles } });
    void session.change(work, reshaped && child.hasSecret ? t('scheme-changed') : t('saved'));
  }
</script>

{#snippet numbers(label: string, field: 'rows' | 'columns' | 'count', values: number[])}
  <Choice
    {label}
    options={values.map((value): [number, string] => [value, String(value)])}
    chosen={grid[field]}
    onchoose={(value) => setGrid({ [field]: value })}
  />
{/snippet}

<h2>{t('scheme')}</h2>
<div class="row">
  <Icon name={icon} size="2em" />
  <b class="grow">{name}</b>
  <button class="button" onclick={onchange}>{t('method-change')}</button>
</div>
{#if oneIn > 0}
  <p>
    {t('odds', chance(oneIn))}
    {#if child.watched > 0 && child.watched < child.secrets}{t('odds-watched', { count: child.watched })}{/if}
  </p>
{/if}
{#if child.scheme === 'sounds'}
  <p class="soft">{t('method-headphones')}</p>
{/if}
{#if hasGrid(child.scheme)}
  {@render numbers(t('grid-rows'), 'rows', SIDES)}
  {@render numbers(t('grid-columns'), 'columns', SIDES)}
  {@render numbers(t('grid-count'), 'count', COUNTS)}
  {#if child.hasSecret}
    <p class="soft">{t('grid-ends')}</p>
  {/if}
  <Switch
    label={t('grid-forgiving', { enough: grid.count - 1, count: grid.count })}
    hint={t('grid-forgiving-hint')}
    on={grid.forgiving ?? false}
    onchange={(forgiving) => setGrid({ forgiving })}
  />
{/if}
