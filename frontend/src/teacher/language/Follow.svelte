<!-- Keeps the teacher's side in the tablet's language, or in that of a child who has been handed it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../../lib/api';
  import { adultsLanguage, borrowLanguage } from '../../lib/language.svelte';
  import { followLobby, languageOf } from '../../lib/languages';
  import { onHub } from '../../lib/place';
  import { getSession } from '../session.svelte';

  const { classId, child }: { classId?: string; child?: string } = $props();
  const lobby = getSession().load(async () => {
    const latest = await call('GET /lobby', { query: { class: onHub ? (classId ?? 'none') : '' } });
    // On a hub, each adult has their own language.
    await followLobby(onHub ? { ...latest, language: untrack(adultsLanguage).tag } : latest);
    return latest;
  });
  const tag = $derived(child && lobby.value ? languageOf(lobby.value, classId, child) : undefined);

  $effect.pre(() => (tag ? borrowLanguage(tag) : undefined));
</script>
