import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from 'playwright-core';
import { beforeAll, expect, onTestFinished, vi } from 'vitest';
import { findChromium } from './find-chromium.js';

const PATIENCE = 120_000;

let browser;

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  return () => browser.close();
});

/** The first address that a server prints. */
export async function addressOf(server) {
  const ended = server.catch((error) => error);
  for await (const line of createInterface(server.stdout)) {
    const address = stripVTControlCharacters(line).match(/http:\S+/)?.[0];
    if (address) return address;
  }
  throw new Error(`The page was not served: ${(await ended).stderr}`);
}

export const phone = (width, height) => ({
  viewport: { width, height },
  isMobile: true,
  hasTouch: true,
});

/** Opens a page until the end of the test, which fails if the page reports an error. */
export async function openPage(address, options = {}) {
  const viewport = { width: 1280, height: 720 };
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport, ...options });
  const errors = [];
  page.setDefaultTimeout(PATIENCE);
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    // The browser itself logs each attempt to reach a server that a test has stopped.
    expect(errors.filter((error) => !error.startsWith('WebSocket connection to'))).toEqual([]);
  });
  await page.goto(address);
  return page;
}

/** Waits until what `read` gives passes `check`, and returns it. */
export const waitUntil = (read, check) =>
  vi.waitFor(
    async () => {
      const shown = await read();
      check(shown);
      return shown;
    },
    { timeout: PATIENCE, interval: 100 },
  );
