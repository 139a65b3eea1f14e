import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../packages.js';
import { addressOf, openPage, phone, waitUntil } from './demo-pages.js';
import { scratchFolder } from './scratch.js';

const FIRST = { 'To do': ['A', 'B', 'C'], Doing: ['D', 'E'], Done: ['F'] };

const runServer = (env) => execa({ cwd: ROOT, env })`node examples/board/dist/server/main.js`;

/** Starts what `npm run demo` does, on a board of its own. */
async function serve() {
  const BOARD_FILE = join(scratchFolder(), 'board.json');
  const cards = Object.entries(FIRST).flatMap(([column, titles]) =>
    titles.map((title) => ({ id: title, title, column })),
  );
  writeFileSync(BOARD_FILE, JSON.stringify({ format: 1, cards, clients: [] }));
  let server = runServer({ BOARD_FILE, PORT: '0' });
  onTestFinished(() => void server.kill());
  const address = await addressOf(server);
  return {
    address,
    async open(options) {
      const page = await openPage(`${address}board/`, options);
      await shows([page], {});
      return page;
    },
    crash: () => (server.kill('SIGKILL'), server.catch(() => {})),
    restart: () => addressOf((server = runServer({ BOARD_FILE, PORT: new URL(address).port }))),
  };
}

const read = (page) =>
  page.locator('main').evaluate((main) => {
    const texts = (parent, selector) =>
      [...parent.querySelectorAll(selector)].map((element) => element.textContent);
    const columns = [...main.querySelectorAll('section')];
    return {
      ...Object.fromEntries(columns.map((column) => [column.ariaLabel, texts(column, '.title')])),
      status: texts(main, '[role=status]')[0],
      unsaved: texts(main, '[data-unsaved=true] .title'),
      refused: texts(main, '[role=alert]'),
    };
  });

/** Waits until each page shows the first board, all saved, but for `changes`. */
async function shows(pages, changes) {
  const expected = { ...FIRST, status: 'All saved', unsaved: [], refused: [], ...changes };
  for (const page of pages) {
    await waitUntil(
      () => read(page),
      (shown) => expect(shown).toEqual(expected),
    );
  }
}

const title = (page, name) => page.getByRole('button', { name, exact: true });
const action = (page, card, name) =>
  page.getByRole('group', { name: card, exact: true }).getByRole('button', { name });
/** Waits for what a screen reader is told about a drag. */
const announces = (page, text) =>
  page.locator('[aria-live=assertive]', { hasText: text }).waitFor({ state: 'attached' });

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 3, y: y + height / 2 };
}

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

it('two pages show each other’s edits, and undo takes back only one’s own', async () => {
  const server = await serve();
  const both = [await server.open(), await server.open()];
  const [ann, bob] = both;
  expect(await title(ann, 'Undo').isDisabled()).toBe(true);
  await type(ann, 'New card in Done', 'G');
  await action(ann, 'B', 'Delete').click();

  // Ann's half-typed title outlasts Bob's move of that card.
  await action(ann, 'A', 'Rename').click();
  await ann.keyboard.type('Al');
  await action(bob, 'A', 'Move to Doing').click();
  await shows(both, { 'To do': ['C'], Doing: ['D', 'E', 'A'], Done: ['F', 'G'] });
  await ann.keyboard.type('pha\n');
  await shows(both, { 'To do': ['C'], Doing: ['D', 'E', 'Alpha'], Done: ['F', 'G'] });

  for (let i = 0; i < 3; i++) await ann.keyboard.press('Control+z');
  await shows(both, { 'To do': ['B', 'C'], Doing: ['D', 'E', 'A'] });
  await ann.keyboard.press('Control+Shift+Z');
  await ann.keyboard.press('Control+y');
  await title(ann, 'Redo').click();
  await title(bob, 'Undo').click();
  await shows(both, { 'To do': ['Alpha', 'C'], Done: ['F', 'G'] });
});

it('a card is dragged by the mouse, even as the card below it is deleted elsewhere', async () => {
  const server = await serve();
  const [ann, bob] = [await server.open(), await server.open()];
  const [from, to] = [await centreOf(title(ann, 'A')), await centreOf(title(ann, 'D'))];
  await ann.mouse.move(from.x, from.y);
  await ann.mouse.down();
  await ann.mouse.move(from.x + 10, from.y);
  await announces(ann, 'lifted');
  await action(bob, 'D', 'Delete').click();
  await shows([bob], { Doing: ['E'] });
  await ann.mouse.move(to.x + 10, to.y);
  await announces(ann, /Doing\s+in position 1/);
  await ann.mouse.up();
  await shows([ann, bob], { 'To do': ['B', 'C'], Doing: ['A', 'E'] });
});

it('the keyboard alone moves, renames and deletes, and keeps its place', async () => {
  const page = await (await serve()).open();
  await title(page, 'A').press('Space');
  await announces(page, 'lifted');
  await page.keyboard.press('ArrowDown');
  await announces(page, 'to position 2');
  await page.keyboard.press('ArrowRight');
  await announces(page, /Doing\s+in position 2/);
  await page.keyboard.press('Space');
  await shows([page], { 'To do': ['B', 'C'], Doing: ['D', 'A', 'E'] });

  await page.keyboard.press('Enter');
  await page.keyboard.type('Dropped');
  await page.keyboard.press('Escape');
  await shows([page], { 'To do': ['B', 'C'], Doing: ['D', 'A', 'E'] });
  await page.keyboard.press('Delete');
  await page.keyboard.type('\nNext\n');
  await shows([page], { 'To do': ['B', 'C'], Doing: ['D', 'Next'] });
});

it('a card keeps the focus as it changes column, by a button, an undo or a refusal', async () => {
  const page = await (await serve()).open();
  const focused = () => page.locator(':focus').textContent({ timeout: 5000 });
  await action(page, 'A', 'Move to Doing').press('Enter');
  await shows([page], { 'To do': ['B', 'C'], Doing: ['D', 'E', 'A'] });
  expect(await focused()).toBe('A');
  await action(page, 'B', 'Move to Doing').press('Enter');
  const refused = [expect.stringContaining('Cannot put “B”')];
  await shows([page], { 'To do': ['B', 'C'], Doing: ['D', 'E', 'A'], refused });
  expect(await focused()).toBe('B');
  await title(page, 'A').press('Control+z');
  await shows([page], { refused });
  expect(await focused()).toBe('A');
});

it('a double click deletes or moves one card, and not the next as well', async () => {
  const page = await (await serve()).open();
  await action(page, 'A', 'Delete').dblclick();
  await shows([page], { 'To do': ['B', 'C'] });
  await action(page, 'D', 'Move to Done').dblclick();
  await shows([page], { 'To do': ['B', 'C'], Doing: ['E'], Done: ['F', 'D'] });
});

it('a half-typed title goes with its card, and does not come back with it', async () => {
  const server = await serve();
  const [ann, bob] = [await server.open(), await server.open()];
  await action(ann, 'A', 'Rename').click();
  await action(bob, 'A', 'Delete').click();
  await shows([ann, bob], { 'To do': ['B', 'C'] });
  await ann.getByLabel('New card in Done').fill('G');
  await title(bob, 'Undo').click();
  await shows([ann, bob], {});
  await ann.keyboard.type('o\n');
  await shows([ann, bob], { Done: ['F', 'Go'] });
});

it('on a phone, a card is dragged by a finger or moved by a tap', async () => {
  const page = await (await serve()).open(phone(320, 900));
  const [from, to] = [await centreOf(title(page, 'C')), await centreOf(title(page, 'A'))];
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    device.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  await announces(page, 'lifted');
  await touch('touchMove', to);
  await announces(page, 'to position 1');
  await touch('touchEnd');
  await shows([page], { 'To do': ['C', 'A', 'B'] });

  await action(page, 'F', 'Move to Doing').tap();
  await shows([page], { 'To do': ['C', 'A', 'B'], Doing: ['D', 'E', 'F'], Done: [] });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

it('a page that was offline catches up, and shows what was unsaved and what is refused', async () => {
  const server = await serve();
  const [ann, bob] = [await server.open(), await server.open()];
  await ann.getByRole('switch').check();
  await action(ann, 'A', 'Move to Doing').click();
  await type(ann, 'New card in Done', 'G');
  await action(bob, 'B', 'Move to Doing').click();
  await shows([bob], { 'To do': ['A', 'C'], Doing: ['D', 'E', 'B'] });
  await shows([ann], {
    ...{ 'To do': ['B', 'C'], Doing: ['D', 'E', 'A'], Done: ['F', 'G'] },
    status: 'Offline · 2 edits not saved',
    unsaved: ['A', 'G'],
  });

  await ann.getByRole('switch').uncheck();
  const board = { 'To do': ['A', 'C'], Doing: ['D', 'E', 'B'], Done: ['F', 'G'] };
  const refused = [expect.stringContaining('Cannot put “A” in Doing: it holds at most 3 cards')];
  await shows([ann], { ...board, refused });
  await title(ann, 'Dismiss').click();
  await shows([ann, bob], board);
});

it('a server that is killed loses no edit, neither a saved one nor one made meanwhile', async () => {
  const server = await serve();
  const ann = await server.open();
  await type(ann, 'New card in Done', 'G');
  await shows([ann], { Done: ['F', 'G'] });
  await server.crash();
  await type(ann, 'New card in Done', 'H');
  const status = 'Connecting… · 1 edit not saved';
  await shows([ann], { Done: ['F', 'G', 'H'], status, unsaved: ['H'] });
  await server.restart();
  await shows([ann, await openPage(`${server.address}board/`)], { Done: ['F', 'G', 'H'] });
});

it('the table and the board link to each other', async () => {
  const page = await (await serve()).open();
  await page.getByRole('link', { name: 'Live table' }).click();
  await page.getByRole('grid').waitFor();
  await page.getByRole('link', { name: 'Shared board' }).click();
  await shows([page], {});
});

it('a request for a range that runs backwards does not stop the server', async () => {
  const response = await fetch((await serve()).address, { headers: { range: 'bytes=5-2' } });
  expect(await response.text()).toContain('<title>Live orders');
});

it('a server that cannot start says why, and fails', async () => {
  const BOARD_FILE = join(scratchFolder(), 'board.json');
  const failure = (PORT) => runServer({ BOARD_FILE, PORT }).catch((error) => error);
  const { port } = new URL((await serve()).address);
  expect((await failure(port)).stderr).toContain('Set PORT to use another port.');
  expect((await failure('http')).stderr).toContain('expected a number from 0 to 65535');
  writeFileSync(BOARD_FILE, '{');
  expect(await failure('0')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/^Cannot open the board in .*\nThe file is untouched\./),
  });
});
