// Messages beside their authors' names: one user is renamed, and the first page is read.
import * as keyed from '@coll/keyed';
import { type Case, forEach, random } from '../case.js';
import { scoreOf } from './players.js';
import { synced } from './tanstack.js';

type User = { id: number; name: string };
type Message = { id: number; by: number };
type Line = { id: number; name?: string };

interface Joined {
  rename(user: User): unknown;
  /** In order of name, and then of id. */
  page(): readonly Line[];
}

const PAGE = 50;
const MESSAGES_EACH = 10;

const userAt = (id: number, turn: number): User => ({ id, name: scoreOf(turn).toString(36) });
const lineOf = ({ id }: Message, user?: User): Line => ({ id, name: user?.name });

const JOINS: Record<string, (messages: Message[], users: User[]) => Joined | Promise<Joined>> = {
  coll(messages, users) {
    const left = new keyed.KeyedCollection(({ id }: Message) => id, messages);
    const right = new keyed.KeyedCollection(({ id }: User) => id, users);
    const lines = keyed.leftJoin(left, right, ({ by }) => by, lineOf);
    const sorted = new keyed.Query(lines, { orderBy: ({ name }) => name });
    sorted.first();
    return { rename: (user) => right.upsert(user), page: () => sorted.slice(0, PAGE) };
  },
  'Array, joined anew'(messages, users) {
    const byName = ({ name: a = '' }: Line, { name: b = '' }: Line): number =>
      a < b ? -1 : a > b ? 1 : 0;
    const lines = (): Line[] => messages.map((message) => lineOf(message, users[message.by]));
    return {
      rename: (user) => (users[user.id] = user),
      page: () => lines().sort(byName).slice(0, PAGE),
    };
  },
  async 'TanStack DB'(messages, users) {
    const db = await import('@tanstack/db');
    const [[message], [user, rename]] = [await synced(messages), await synced(users)];
    const page = db.createLiveQueryCollection({
      query: new db.Query()
        .from({ message })
        .leftJoin({ user }, (row) => db.eq(row.message.by, row.user.id))
        .select((row) => ({ id: row.message.id, name: row.user.name }))
        .orderBy((row) => row.user.name)
        .orderBy((row) => row.message.id)
        .limit(PAGE),
    });
    page.subscribeChanges(() => {});
    await page.preload();
    return { rename, page: () => page.toArray };
  },
};

const joinCase = (thousands: number, rival: string, target: number, edits: number): Case => ({
  id: `join-${thousands}k`,
  title: `leftJoin: rename a user, then read a sorted page of ${thousands}k messages`,
  size: thousands * 1000,
  rows: [{ rivals: [rival], target }],
  contestants: forEach(JOINS, (make) => async (size) => {
    const count = Math.ceil(size / MESSAGES_EACH);
    const messages = Array.from({ length: size }, (_, id) => ({ id, by: scoreOf(id) % count }));
    const users = Array.from({ length: count }, (_, id) => userAt(id, id));
    const [{ rename, page }, roll] = [await make(messages, users), random()];
    let turn = count;
    return () => {
      let shown = 0;
      for (let i = 0; i < edits; i++) {
        rename(userAt(roll() % count, turn++));
        shown = page().reduce((sum, { id }) => (Math.imul(sum, 31) + id) | 0, shown);
      }
      return shown;
    };
  }),
});

export const JOIN_CASES = [
  joinCase(100, 'Array, joined anew', 100, 2),
  joinCase(10, 'TanStack DB', 20, 50),
];
