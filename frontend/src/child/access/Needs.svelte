<!-- Fits the screens to one child for as long as it is mounted, and leaves nothing for the next. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { access, type Needs } from '../../lib/access.svelte';
  import './looks.css';

  const LOOKS = { highContrast: 'high-contrast', largeTargets: 'large-targets', reducedMotion: 'reduced-motion' };

  interface Props {
    /** When it goes missing, as at the end of a login, the last one holds. */
    needs?: Needs;
    secret?: boolean;
  }
  const { needs, secret = false }: Props = $props();

  // As one string, because each reply brings a new object.
  const written = $derived(needs && JSON.stringify(needs));

  function wear(worn: Needs | undefined): void {
    access.needs = worn;
    for (const [need, look] of Object.entries(LOOKS)) {
      document.documentElement.classList.toggle(look, Boolean(worn?.[need as keyof typeof LOOKS]));
    }
  }

  $effect.pre(() => {
    if (written) wear(JSON.parse(written) as Needs);
  });
  $effect.pre(() => {
    access.secret = secret;
  });
  onDestroy(() => {
    wear(undefined);
    [access.secret, access.asked.scan, access.asked.voice] = [false, undefined, false];
  });
</script>
