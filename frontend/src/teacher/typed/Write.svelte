<!-- The step of an enrolment at which a typed secret is made. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Schemas } from '../../lib/api';
  import { animalName } from '../../lib/text';
  import NewCode from './NewCode.svelte';
  import NewPassword from './NewPassword.svelte';
  import NewQuestions from './NewQuestions.svelte';
  import type { Draft } from './questions';

  interface Props {
    view: Schemas['Enrolment'];
    /** Kept by the enrolment, so that a miss in practice does not lose them. */
    drafts: Draft[];
    refusal?: string;
    back: Snippet;
    onwrite: (written: Schemas['Written']) => void;
  }
  let { view, drafts = $bindable(), refusal, back, onwrite }: Props = $props();
</script>

{#if view.codeKey}
  <NewCode codeKey={view.codeKey} missed={view.missed} {back} ondone={() => onwrite({})} />
{:else if view.scheme === 'password'}
  <NewPassword animal={animalName(view.animal)} {refusal} {back} ondone={(password) => onwrite({ password })} />
{:else}
  <NewQuestions bind:drafts {refusal} ondone={(questions) => onwrite({ questions })} />
{/if}
