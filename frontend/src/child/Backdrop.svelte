<script lang="ts">
  const CLOUDS = [0, 1, 2];
</script>

<svg viewBox="0 0 1280 800" preserveAspectRatio="none" aria-hidden="true">
  <path fill="var(--hill-farthest)" d="M0 560c200-10 330 60 560 20s470-110 720-70v190H0z" />
  <path fill="var(--hill-far)" d="M0 640c170-70 330-70 520-10s420 40 760-50v220H0z" />
  <path fill="var(--hill-near)" d="M0 735c240-50 420 10 660 0s400-75 620-30v95H0z" />
</svg>
{#each CLOUDS as cloud (cloud)}
  <svg class="cloud cloud-{cloud}" viewBox="0 0 120 50" aria-hidden="true">
    <path fill="#fff" d="M18 50a17 17 0 0 1 1-34 23 23 0 0 1 42-3 18 18 0 0 1 29 7 15 15 0 1 1 12 30z" />
  </svg>
{/each}

<style>
  svg {
    position: absolute;
    display: var(--scenery, block);
    z-index: -1;
    width: 100%;
    height: 100%;
  }
  .cloud {
    height: auto;
    overflow: visible;
    opacity: 0.75;
  }
  .cloud-0 {
    top: 21%;
    left: -2rem;
    width: 13rem;
  }
  .cloud-1 {
    top: 11%;
    right: 5rem;
    width: 9rem;
  }
  .cloud-2 {
    top: 44%;
    right: -3rem;
    width: 14rem;
  }
</style>
