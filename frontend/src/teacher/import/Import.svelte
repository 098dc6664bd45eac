<!-- Choose a pack, watch it being read, settle its problems, and say yes. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { languageName } from '../language/names';
  import Passphrase from '../records/Passphrase.svelte';
  import { getSession } from '../session.svelte';
  import Field from '../ui/Field.svelte';
  import Files from '../ui/Files.svelte';
  import Page from '../ui/Page.svelte';
  import Switch from '../ui/Switch.svelte';
  import Crop from './Crop.svelte';
  import Preview from './Preview.svelte';
  import ProblemRow from './ProblemRow.svelte';

  const FIRST_NOTES = 3;
  const MORE_NOTES = 50;

  interface Props {
    source?: Schemas['ImportSource'];
    /** Whom the files are for, if the teacher is to choose them. */
    target?: Pick<Schemas['ImportSource'], 'class' | 'child'>;
    onleave: () => void;
  }
  const { source, target, onleave }: Props = $props();
  const session = getSession();

  let job = $state.raw<Schemas['Import']>();
  let cropping = $state<string>();
  let crops = $state(0);
  let saving = $state(false);
  let copiedClass = $state<string>();
  let notes = $state(FIRST_NOTES);
  const report = $derived(job?.report);
  // Problems that a tap can settle come first, and are all shown.
  const problems = $derived(report?.problems.slice(0, report.problems.filter(({ fix }) => fix).length + notes) ?? []);

  async function start(body: Schemas['ImportSource']): Promise<void> {
    session.toast = undefined;
    job = await session.attempt(call('POST /teacher/import', { body }));
    while (job && !job.report && !leaving) job = await session.attempt(call('GET /teacher/import'));
    // The teacher has asked for these already, and there is nothing to look over.
    if (body.strangers && job?.report) await apply();
    if (job || !source) return;
    // Leaving clears an error, and this one has not been seen yet.
    const { toast } = session;
    onleave();
    session.toast = toast;
  }

  async function update(request: Promise<Schemas['Import']>): Promise<void> {
    job = (await session.attempt(request)) ?? job;
  }

  async function fix(body: Schemas['ImportFix']): Promise<void> {
    await update(call('POST /teacher/import/fixes', { body }));
    if (body.crop) [cropping, crops] = [undefined, crops + 1];
  }

  async function apply(): Promise<void> {
    saving = true;
    if (await session.change(call('POST /teacher/import/apply'), t('imported'))) onleave();
    saving = false;
  }

  let leaving = false;
  async function leave(): Promise<void> {
    leaving = true;
    await session.attempt(call('DELETE /teacher/import'));
    onleave();
  }

  onMount(() => void (source && start(source)));
</script>

{#if copiedClass}
  {@const path = copiedClass}
  <Passphrase
    title={t('copy-open')}
    hint={t('copy-open-hint')}
    onpassphrase={async (passphrase) =>
      (await session.change(call('POST /teacher/copies', { body: { path, passphrase } }), t('imported'))) && onleave()}
    onback={() => (copiedClass = undefined)}
  />
{:else if cropping}
  {@const file = cropping}
  <Crop {file} oncrop={(crop) => fix({ file, crop })} onback={() => (cropping = undefined)} />
{:else if job && report && !saving}
  {@const ready = report.children.filter((child) => child.ready).length}
  <Page title={t('preview-title', { count: report.children.length, ready })} onback={leave}>
    {#snippet actions()}
      <button
        class="button primary"
        disabled={!report.children.length &&
          !report.extras &&
          !report.games?.length &&
          !report.voices &&
          !source?.inbox}
        onclick={apply}
      >
        {t('import')}
      </button>
    {/snippet}
    {#each problems as problem, i (`${String(i)} ${problem.file}`)}
      <ProblemRow
        {problem}
        everyone={[...report.children, ...(report.others ?? [])]}
        onfix={fix}
        oncrop={(file) => (cropping = file)}
      />
    {/each}
    {#if problems.length < report.problems.length}
      <button class="button" onclick={() => (notes += MORE_NOTES)}>
        {t('more-notes', { count: report.problems.length - problems.length })}
      </button>
    {/if}
    {#if target?.child}
      <p class="soft">{t('import-replaces')}</p>
    {/if}
    {#if source?.inbox}
      <p class="soft">{t('inbox-deletes')}</p>
    {/if}
    {#if report.class}
      <Field
        label={t('import-class-name')}
        words
        value={report.class}
        onsave={(name) => update(call('PATCH /teacher/import', { body: { class: name } }))}
      />
    {/if}
    {#if report.children.some((child) => child.files.some(({ face }) => face))}
      <Switch
        label={t('import-consent')}
        hint={t('import-consent-hint')}
        on={job.consent}
        onchange={(consent) => update(call('PATCH /teacher/import', { body: { consent } }))}
      />
    {/if}
    {#if report.extras > 0}
      <p>{t('import-extras', { count: report.extras })}</p>
    {/if}
    {#each report.games ?? [] as name (name)}<p>{t('import-game', { name })}</p>{/each}
    {#each report.voices ?? [] as { language, recordings, captions } (language)}
      <p><b>{languageName(language)}.</b> {t('voice-has', { recordings, captions })}</p>
    {/each}
    <Preview everyone={report.children} {crops} oncrop={(file) => (cropping = file)} />
  </Page>
{:else if job ?? source}
  <Page title={saving ? t('saving') : t('reading')} onback={saving ? undefined : leave}>
    <progress aria-label={t('progress')} max={(job?.total ?? 0) + 1} value={job?.done ?? 0}></progress>
    {#if job}<p>{t('files-read', { done: job.done, count: job.total })}</p>{/if}
  </Page>
{:else}
  <Files
    title={target?.child ? t('files-photo') : t('files-title')}
    folderAction={t('import-folder')}
    folderHint={t('import-folder-hint')}
    onchoose={(path) => (path.endsWith('.pawpass') ? (copiedClass = path) : start({ ...target, path }))}
    onback={onleave}
  />
{/if}

<style>
  progress {
    width: 100%;
    height: 2em;
    accent-color: var(--teal);
  }
</style>
