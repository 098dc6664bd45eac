<script lang="ts">
  import { untrack } from 'svelte';
  import { call, type Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import { getSession } from '../../teacher/session.svelte';
  import QuestionEditor from '../../teacher/typed/QuestionEditor.svelte';
  import { draftOf, FAMILY_PRESETS, questionOf } from '../../teacher/typed/questions';
  import Page from '../../teacher/ui/Page.svelte';
  import { toggle } from '../../teacher/ui/toggle';
  import { asAdult } from '../proof.svelte';
  import Gallery from './Gallery.svelte';

  interface Props {
    child: string;
    start: Partial<Schemas['AlbumDraft']>;
    paintings: Schemas['Painting'][];
    onsaved: () => unknown;
    onback: () => void;
  }
  const { child, start, paintings, onsaved, onback }: Props = $props();
  const session = getSession();
  const ids = $derived(paintings.map(({ id }) => id));

  let chosen = $state.raw(untrack(() => ids.filter((id) => start.paintings?.includes(id) ?? true)));
  let draft = $state(untrack(() => draftOf(start.question)));

  async function save(): Promise<void> {
    const body = { id: start.id, paintings: chosen, question: questionOf(draft) };
    const work = asAdult(() => call('POST /family/children/{id}/albums', { path: { id: child }, body }));
    if (await session.change(work)) await onsaved();
  }
</script>

<Page title={t('album-new')} narrow {onback}>
  <Gallery
    urls={paintings.map(({ url }) => url)}
    chosen={ids.map((id) => chosen.includes(id))}
    ontoggle={(place) => (chosen = toggle(chosen, ids[place] ?? ''))}
  />
  <p class="soft">{t('album-question-hint')}</p>
  <QuestionEditor
    bind:draft
    title={t('album-question')}
    presets={FAMILY_PRESETS}
    check="POST /family/questions/check"
  />
  <button class="button primary" onclick={save}>{start.id ? t('rule-save') : t('album-make')}</button>
</Page>
