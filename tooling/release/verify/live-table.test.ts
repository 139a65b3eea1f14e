import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { chromium } from 'playwright-core';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { ROOT } from '../packages.js';
import { findChromium } from './find-chromium.js';

const PATIENCE = 120_000;
const ORDERS = 100_000;
const inExample = execa({ cwd: join(ROOT, 'examples/live-table'), preferLocal: true });

let address;
let browser;

beforeAll(async () => {
  await inExample`npm run build`;
  const server = inExample({ reject: false })`vite preview --host 127.0.0.1 --port 0`;
  for await (const line of createInterface(server.stdout)) {
    address = stripVTControlCharacters(line).match(/http:\S+/)?.[0];
    if (address) break;
  }
  if (!address) throw new Error(`The page was not served: ${(await server).stderr}`);
  return () => void server.kill();
});

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  return () => browser.close();
});

/** Opens the page. It starts paused for those who ask for less motion, so its rows stand still. */
async function open(reducedMotion = 'reduce') {
  const page = await browser.newPage({ reducedMotion, viewport: { width: 1280, height: 720 } });
  const errors = [];
  page.setDefaultTimeout(PATIENCE);
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(address);
  await until(page, ({ rows }) => expect(rows.length).toBeGreaterThan(10));
  return page;
}

/** What the page shows, read in one step so that all of it is of one moment. */
const read = (page) =>
  page.locator('main').evaluate((main) => {
    const all = (parent, selector) => [...parent.querySelectorAll(selector)];
    const numberIn = (element) => Number(element.textContent.replace(/[^\d.]/g, ''));
    const table = main.querySelector('table');
    const top = table.querySelector('thead').getBoundingClientRect().bottom;
    const { bottom } = table.getBoundingClientRect();
    const rows = all(table, 'tbody tr').map((row) => ({
      id: numberIn(row.cells[0]),
      customer: row.cells[1].textContent,
      status: row.cells[3].textContent,
      value: numberIn(row.cells[7]),
      place: row.ariaRowIndex - 1,
      isChosen:
        row.ariaSelected === 'true' && table.getAttribute('aria-activedescendant') === row.id,
      isInView:
        row.getBoundingClientRect().top > top - 1 &&
        row.getBoundingClientRect().bottom < bottom + 1,
    }));
    const totals = all(main, '.totals .card').map((card) => [
      card.querySelector('h2').textContent,
      { sum: numberIn(card.querySelector('b')), count: numberIn(card.querySelector('p')) },
    ]);
    return {
      rows,
      count: table.ariaRowCount - 1,
      chosen: rows.find((row) => row.isChosen),
      totals: Object.fromEntries(totals),
      speed: all(main, '.feed b').map(numberIn),
      pane: main.querySelector('aside').textContent,
    };
  });

/** Waits until what the page shows passes `check`, and returns it. */
const until = (page, check) =>
  vi.waitFor(
    async () => {
      const shown = await read(page);
      check(shown);
      return shown;
    },
    { timeout: PATIENCE, interval: 100 },
  );

function expectSorted(rows, field, direction) {
  const values = rows.map((row) => row[field]);
  expect(values).toEqual(values.toSorted((a, b) => direction * (a - b)));
}

it('the rows stay sorted and the totals add up while orders change, until a pause', async () => {
  const page = await open('no-preference');
  const before = await read(page);
  const { rows, totals } = await until(page, ({ rows, totals, speed }) => {
    expect(rows).not.toEqual(before.rows);
    expect(totals).not.toEqual(before.totals);
    expect(Math.min(...speed)).toBeGreaterThan(0);
  });
  expectSorted(rows, 'value', -1);
  const { All, ...statuses } = totals;
  const add = (field) => Object.values(statuses).reduce((sum, total) => sum + total[field], 0);
  expect([All.count, add('count')]).toEqual([ORDERS, ORDERS]);
  expect(add('sum')).toBeCloseTo(All.sum, 1);

  await page.getByRole('button', { name: 'Pause' }).click();
  const paused = await until(page, ({ speed }) => expect(speed[0]).toBe(0));
  await page.waitForTimeout(500);
  expect(await read(page)).toEqual(paused);

  await page.getByRole('button', { name: 'Resume' }).click();
  await until(page, ({ totals }) => expect(totals).not.toEqual(paused.totals));
});

it('a click on a column sorts by it, and only the rows near the view are rendered', async () => {
  const page = await open();
  const header = page.getByRole('columnheader', { name: 'Order' });
  await header.click();
  await until(page, ({ rows }) => expect(rows[0].id).toBe(100_001));
  expect(await header.getAttribute('aria-sort')).toBe('ascending');

  await page.getByRole('grid').evaluate((table) => (table.scrollTop = table.scrollHeight / 2));
  const { rows } = await until(page, ({ rows }) => expect(rows[0].place).toBeGreaterThan(49_900));
  expect(rows.map((row) => row.id)).toEqual(rows.map((_, i) => 100_000 + rows[0].place + i));
  expect(rows.filter((row) => row.isInView).length).toBeGreaterThan(10);
  expect(rows.length).toBeLessThan(40);

  await header.click();
  await until(page, ({ rows }) => expect(rows[0]).toMatchObject({ id: 200_000, isInView: true }));
  expect(await header.getAttribute('aria-sort')).toBe('descending');
});

it('a search narrows the rows and the totals, and the pane keeps the chosen order', async () => {
  const page = await open();
  const search = page.getByRole('searchbox');
  await search.fill('Held maple');
  const held = await until(page, ({ count }) => expect(count).toBeLessThan(ORDERS));
  expect(held.rows.length).toBeGreaterThan(10);
  for (const row of held.rows) expect(`${row.status} ${row.customer}`).toMatch(/^held Maple/);
  expectSorted(held.rows, 'value', -1);
  expect([held.totals.held.count, held.totals.open.count]).toEqual([held.count, 0]);

  await search.fill('#123456');
  const one = await until(page, ({ rows }) => expect(rows).toMatchObject([{ id: 123_456 }]));
  expect(one.totals.All).toEqual({ count: 1, sum: one.rows[0].value });
  await page.getByRole('gridcell', { name: '#123456' }).click();
  await until(page, ({ pane }) => expect(pane).toContain(one.rows[0].customer));

  await search.fill('no such thing');
  await page.getByText('No order matches').waitFor();
  await until(page, ({ pane }) => expect(pane).toMatch(/#123456.*Not in this search/));
});

it('the keyboard alone searches, chooses a row, scrolls to it and sorts', async () => {
  const page = await open();
  const press = async (key, place) => {
    await page.keyboard.press(key);
    const { chosen, pane } = await until(page, ({ chosen }) =>
      expect(chosen).toMatchObject({ place, isInView: true }),
    );
    expect(pane).toContain(`#${chosen.id}`);
  };
  await page.keyboard.press('Tab');
  await page.keyboard.type('#1999');
  await until(page, ({ count }) => expect(count).toBe(100));

  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await press('ArrowDown', 1);
  await press('ArrowDown', 2);
  await press('PageDown', 2 + (await read(page)).rows.filter((row) => row.isInView).length);
  await page.keyboard.press('End');
  await press('ArrowUp', 99);
  await press('Home', 1);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await until(page, ({ rows }) => expect(rows[0].id).toBe(199_900));
});
