<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { duration } from './format';

  const { title, bars, label }: { title: string; bars: Schemas['Bar'][]; label: (raw: string) => string } = $props();
  const tallest = $derived(Math.max(1, ...bars.map(({ logins, misses }) => Math.max(logins, misses))));
</script>

<section class="panel stack">
  <div class="row">
    <h2 class="grow">{title}</h2>
    <small><i class="logins"></i> {t('chart-logins')} <i class="misses"></i> {t('chart-misses')}</small>
  </div>
  <ol>
    {#each bars as bar (bar.label)}
      <li aria-label={t('chart-bar', { ...bar, label: label(bar.label) })}>
        <div>
          {#each ['logins', 'misses'] as const as kind (kind)}
            <span>{bar[kind] || ''}<i class={kind} style:height="{(bar[kind] / tallest) * 6}em"></i></span>
          {/each}
        </div>
        <b>{label(bar.label)}</b>
        <span class="soft">{bar.logins ? duration(bar.seconds) : ''}</span>
      </li>
    {/each}
  </ol>
  <small class="soft">{t('chart-note')}</small>
</section>

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    margin: 0;
    padding: 0;
    font-size: 0.78em;
  }
  li {
    display: grid;
    align-content: start;
    flex: 1;
    min-width: 3em;
    text-align: center;
    white-space: nowrap;
  }
  li div {
    display: flex;
    align-items: end;
    justify-content: center;
    gap: 2px;
    height: 7.5em;
    border-bottom: 1px solid var(--line);
  }
  li div span {
    flex: 0 1 1.5em;
  }
  i {
    display: block;
    border-radius: 0.2em 0.2em 0 0;
  }
  small i {
    display: inline-block;
    width: 0.8em;
    height: 0.8em;
    margin-left: 0.5em;
  }
  .logins {
    background: var(--teal);
  }
  /* Striped, for those who cannot tell the colours apart. */
  .misses {
    background: repeating-linear-gradient(45deg, var(--berry) 0 2px, var(--coral) 2px 6px);
  }
</style>
