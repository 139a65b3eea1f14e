import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, it } from 'vitest';
import { ROOT } from '../packages.js';
import { addressOf, openPage, phone, waitUntil } from './demo-pages.js';
import { readTable, textThatIsCut } from './live-table-page.js';

const ORDERS = 100_000;
const MILLION = 1_000_000;
const inExample = execa({ cwd: join(ROOT, 'examples/live-table'), preferLocal: true });

let address;

beforeAll(async () => {
  const server = inExample`vite preview --host 127.0.0.1 --port 0`;
  address = await addressOf(server);
  return () => void server.kill();
});

const until = (page, check) => waitUntil(() => readTable(page), check);
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Opens the page. It starts paused for those who ask for less motion, so its rows stand still. */
async function open(options = {}) {
  const page = await openPage(address, options);
  await until(page, ({ rows }) => expect(rows.length).toBeGreaterThan(5));
  return page;
}

async function chooseSize(page, size) {
  await page.getByLabel('Number of orders').selectOption(String(size));
  await until(page, ({ count, totals }) => expect([count, totals.All.count]).toEqual([size, size]));
}

async function goToRow(page, typed, place = typed) {
  await page.getByLabel('Go to row').fill(String(typed));
  await page.keyboard.press('Enter');
  return (await untilChosen(page, { place })).chosen;
}

const untilChosen = (page, row) =>
  until(page, ({ chosen }) => expect(chosen).toMatchObject({ ...row, isInView: true }));

function expectSorted(rows, field, direction) {
  const values = rows.map((row) => row[field]);
  expect(values).toEqual(values.toSorted((a, b) => direction * (a - b)));
}

it('the rows stay sorted and the totals add up while orders change, until a pause', async () => {
  const page = await open({ reducedMotion: 'no-preference' });
  const before = await readTable(page);
  const { rows, totals } = await until(page, ({ rows, totals, speed }) => {
    expect(rows).not.toEqual(before.rows);
    expect(totals).not.toEqual(before.totals);
    expect(Math.min(speed.rate, speed.each)).toBeGreaterThan(0);
  });
  expectSorted(rows, 'value', -1);
  const { All, ...statuses } = totals;
  const add = (field) => Object.values(statuses).reduce((sum, total) => sum + total[field], 0);
  expect([All.count, add('count')]).toEqual([ORDERS, ORDERS]);
  expect(add('sum')).toBeCloseTo(All.sum, 1);

  await page.getByRole('button', { name: 'Pause' }).click();
  const paused = await until(page, ({ speed }) => expect(speed.rate).toBe(0));
  await page.evaluate(() => new Promise((done) => setTimeout(done, 100))); // After two ticks.
  expect(await readTable(page)).toEqual(paused);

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
  const tab = async (times) => {
    while (times--) await page.keyboard.press('Tab');
  };
  await tab(2);
  await page.keyboard.type('#1999');
  await until(page, ({ count }) => expect(count).toBe(100));

  await tab(3);
  await press('ArrowDown', 1);
  await press('ArrowDown', 2);
  await press('PageDown', 2 + (await readTable(page)).rows.filter((row) => row.isInView).length);
  await page.keyboard.press('End');
  await press('ArrowUp', 99);
  await press('Home', 1);

  await tab(1);
  await page.keyboard.press('Enter');
  await until(page, ({ rows }) => expect(rows[0].id).toBe(199_900));
});

it('the keyboard jumps to any row, and goes on from the chosen one after a search', async () => {
  const page = await open();
  const search = page.getByRole('searchbox');
  const { id, status } = await goToRow(page, 50_000);
  await search.fill(status);
  const { place } = (await untilChosen(page, { id })).chosen;
  expect(place).toBeLessThan(50_000);

  await search.fill(`${status} `);
  await page.getByRole('grid').press('ArrowDown');
  await untilChosen(page, { place: place + 1 });
  await page.keyboard.press('ArrowUp');
  await search.clear();
  await page.getByRole('grid').press('ArrowDown');
  await untilChosen(page, { place: 50_001 });

  await goToRow(page, ORDERS + 1, ORDERS);
});

it('a button leads back to the chosen row, and another clears the choice, as Escape does', async () => {
  const page = await open();
  const { id } = await goToRow(page, 70_000);
  await button(page, 'Customer').click();
  await until(page, ({ rows }) => expect(rows[0]).toMatchObject({ place: 1, isInView: true }));
  await button(page, 'Show row').click();
  await untilChosen(page, { id });

  await button(page, 'Close').press('Enter');
  await until(page, ({ pane }) => expect(pane).toContain('No order chosen'));
  await page.keyboard.press('Home');
  await untilChosen(page, { place: 1 });
  await page.keyboard.press('Escape');
  await until(page, ({ pane }) => expect(pane).toContain('No order chosen'));
});

it('a million rows sort, search and scroll to the last one while the feed runs', async () => {
  const page = await open({ reducedMotion: 'no-preference' });
  const grid = page.getByRole('grid');
  await chooseSize(page, MILLION);
  await button(page, 'Order').click();
  await until(page, ({ timing }) => expect(timing).toMatch(/^\d+ ms last sort$/));

  await grid.evaluate((table) => (table.scrollTop = table.scrollHeight));
  const last = { id: 1_100_000, place: MILLION, isInView: true };
  await until(page, ({ rows }) => expect(rows.at(-1)).toMatchObject(last));

  // A short scroll passes over no row, although the scrollbar stands for more than its length.
  await goToRow(page, 500_000);
  await grid.evaluate((table) => (table.scrollTop -= 320));
  await until(page, ({ rows }) => expect(rows.find((row) => row.isInView).place).toBe(499_990));

  await page.getByRole('searchbox').fill('Order #100031');
  await until(page, ({ rows, timing }) => {
    expect(rows).toMatchObject([{ id: 100_031, isInView: true }]);
    expect(timing).toMatch(/^\d+ ms last search$/);
  });
  await page.getByRole('searchbox').clear();
  await chooseSize(page, ORDERS);
  await until(page, ({ pane }) => expect(pane).toContain('Order #600000 has gone'));
});

it('short scrolls alone reach each end of a million rows', async () => {
  const page = await open();
  await chooseSize(page, MILLION);
  for (const [from, step, place] of [
    [1_000, -1_500, 1],
    [MILLION - 1_000, 1_500, MILLION],
  ]) {
    await goToRow(page, from);
    const scrolls = await page.getByRole('grid').evaluate(async (table, step) => {
      for (let scrolls = 0; ; scrolls++) {
        const before = table.scrollTop;
        table.scrollTop += step;
        if (table.scrollTop === before) return scrolls;
        await new Promise((done) => table.addEventListener('scroll', done, { once: true }));
      }
    }, step);
    expect(scrolls).toBeGreaterThan(20); // A thousand rows of 32 pixels, and none passed over.
    await until(page, ({ rows }) =>
      expect(rows).toContainEqual(expect.objectContaining({ place, isInView: true })),
    );
  }
});

it('on a phone, a search shows its message or its order, and a tap shows the details', async () => {
  const page = await open(phone(390, 720));
  await button(page, 'Value').tap();
  await page.getByRole('searchbox').fill('zzz');
  await page.getByText('No order matches this search.').waitFor();
  expect(await textThatIsCut(page)).toEqual([]);

  await page.getByRole('searchbox').fill('#1234');
  const { rows } = await until(page, ({ count }) => expect(count).toBe(100));
  const { id } = rows.findLast((row) => row.isInView);
  await page.getByRole('gridcell', { name: `#${id}` }).tap();
  await untilChosen(page, { id });
  await page.getByRole('heading', { name: `Order #${id}` }).waitFor();
  expect(await textThatIsCut(page)).toEqual([]);
});

it.each([
  [390, 720, 11],
  [720, 390, 8],
  [320, 568, 6],
  [768, 1024, 20],
  [1024, 768, 14],
])('at %i×%i, values change in view, and every column sorts and is whole', async (...size) => {
  const [width, height, least] = size;
  const page = await open({ ...phone(width, height), reducedMotion: 'no-preference' });
  const inView = ({ rows }) => rows.filter((row) => row.isInView).map((row) => row.value);
  const before = inView(await readTable(page));
  expect(before.length).toBeGreaterThanOrEqual(least);
  await until(page, (shown) => expect(inView(shown)).not.toEqual(before));
  await button(page, 'Pause').tap();
  expect(await textThatIsCut(page)).toEqual([]);

  for (const title of ['Customer', 'Product', 'Status', 'Quantity', 'Price', 'Change', 'Order']) {
    if (await button(page, title).isVisible()) await button(page, title).tap();
    else await page.getByLabel('Sort by').selectOption(`By ${title.toLowerCase()}`);
    expect(await page.locator('th[aria-sort]').textContent()).toBe(title);
    expect(await textThatIsCut(page)).toEqual([]);
  }
  await goToRow(page, ORDERS);
  expect(await textThatIsCut(page)).toEqual([]);
});

it('the totals and numbers of a million orders are whole at each width', async () => {
  const page = await open();
  await chooseSize(page, MILLION);
  for (const width of [320, 640, 960, 1024, 1600]) {
    await page.setViewportSize({ width, height: 768 });
    await waitUntil(
      () => textThatIsCut(page),
      (cut) => expect(cut, `${width} wide`).toEqual([]),
    );
  }
});
