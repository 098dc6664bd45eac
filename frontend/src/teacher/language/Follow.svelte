<!-- Keeps the teacher's side in the tablet's language, or in that of a child who has been handed it. -->
<script lang="ts">
  import { call } from '../../lib/api';
  import { borrowLanguage } from '../../lib/language.svelte';
  import { followLobby, languageOf } from '../../lib/languages';
  import { getSession } from '../session.svelte';

  const { classId, child }: { classId?: string; child?: string } = $props();
  const lobby = getSession().load(async () => {
    const latest = await call('GET /lobby');
    await followLobby(latest);
    return latest;
  });
  const tag = $derived(child && lobby.value ? languageOf(lobby.value, classId, child) : undefined);

  $effect.pre(() => (tag ? borrowLanguage(tag) : undefined));
</script>
