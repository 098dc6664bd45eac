<script lang="ts">
  import type { Schemas } from '../../lib/api';
  import { t } from '../../lib/text';
  import Page from '../ui/Page.svelte';
  import QuestionEditor from './QuestionEditor.svelte';
  import { newDraft, questionOf, type Draft } from './questions';

  const MOST = 3;

  interface Props {
    drafts: Draft[];
    refusal?: string;
    ondone: (questions: Schemas['Question'][]) => void;
  }
  let { drafts = $bindable(), refusal, ondone }: Props = $props();
</script>

<div class="sheet">
  <Page title={t('questions-title')}>
    <p>{t('questions-advice')}</p>
    {#each drafts as draft, i (draft)}
      <QuestionEditor
        bind:draft={() => draft, (changed) => (drafts[i] = changed)}
        title={t('question-number', { number: i + 1 })}
        onremove={drafts.length > 1 ? () => drafts.splice(i, 1) : undefined}
      />
    {/each}
    {#if refusal}<p class="error" role="alert">{refusal}</p>{/if}
    <div class="row">
      <button class="button primary" onclick={() => ondone(drafts.map(questionOf))}>{t('questions-try')}</button>
      {#if drafts.length < MOST}
        <button class="button" onclick={() => drafts.push(newDraft())}>{t('question-add')}</button>
      {/if}
    </div>
  </Page>
</div>

<style>
  .sheet {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }
  /* Room for the corner by which an enrolment is left. */
  .sheet :global(header) {
    min-height: 7rem;
    padding-right: 8rem;
  }
</style>
