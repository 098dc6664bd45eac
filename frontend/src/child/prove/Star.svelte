<!-- Marks its parent as part of the secret, in training. -->
<script lang="ts">
  import Icon from '../../lib/Icon.svelte';
</script>

<span class="star"><span><Icon name="glowing-star" size="2.8rem" /></span></span>

<style>
  .star {
    position: absolute;
    inset: 0;
    z-index: 1;
    border: 0.35rem solid var(--sun);
    border-radius: inherit;
    box-shadow: inset 0 0 0 0.15rem var(--ink);
    pointer-events: none;
  }
  .star span {
    position: absolute;
    top: -0.6rem;
    right: -0.6rem;
    animation: sway 1.2s ease-in-out 3;
  }
</style>
