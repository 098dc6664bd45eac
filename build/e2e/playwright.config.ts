import { defineConfig } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The shell comes first: it has no tabs or toolbar to start for each test.
const chromium = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));

const browser = {
  hasTouch: true,
  viewport: { width: 1280, height: 800 },
  actionTimeout: 15_000,
  // Painting is most of the cost without a GPU. Layout is the same at any scale, and a test can ask for motion.
  deviceScaleFactor: process.env.PAWPASS_SHOTS ? 1 : 0.25,
  reducedMotion: 'reduce' as const,
  screenshot: 'only-on-failure' as const,
  launchOptions: { executablePath: chromium, args: ['--disable-gpu', '--disable-quic'] },
};

export default defineConfig({
  outputDir: '../results/playwright',
  reporter: 'list',
  timeout: 120_000,
  // Touches are sent in real time to a machine that is fully loaded. A second try is listed as flaky.
  retries: 1,
  expect: { timeout: 15_000 },
  projects: [
    { name: 'window', testMatch: '*.window.ts', workers: 1 },
    { name: 'browser', testMatch: '*.browser.ts', fullyParallel: true, use: browser },
    { name: 'screenshots', testMatch: 'screenshots.ts', use: { ...browser, deviceScaleFactor: 0.625 } },
  ],
  // More than there are cores, because a journey sits through the product's own pauses.
  workers: 5,
});
