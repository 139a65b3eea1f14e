// The one process in which all everyday rows are timed. Each message is the number of a row.
import { checkChecksums } from '../measure.js';
import { mix } from '../mix.js';
import { pinThread } from '../pin.js';
import { BYSTANDERS, SUBJECTS } from './classes.js';
import { ageEveryObject } from './engine.js';
import { SIZE } from './items.js';
import { type Choice, chooseRows, type Row, rowsOf } from './rows.js';
import { Side } from './side.js';

export interface EverydayJob extends Choice {
  id: string;
  /** About how long a row takes. At 0 it has one turn. */
  milliseconds: number;
}

/** The time of one call in each turn. */
export interface Turns {
  ours: number[];
  theirs: number[];
}

/** The shares of a row's time for each side's warm-up, and for each of its turns. */
const WARM_UP = 1 / 6;
const TURN = 1 / 100;
const TURNS = 15;
const ATTEMPTS = 5;
/** Few enough for an `Int8List` to tell apart. */
const SMALL_SIZE = 120;

const job: EverydayJob = JSON.parse(process.argv[2]);

/** Whichever rows are chosen, so that a row timed alone meets the same engine as in the table. */
async function useEveryClass(): Promise<void> {
  await mix('coll');
  await mix('denque');
  for (const row of rowsOf([...BYSTANDERS, ...SUBJECTS]))
    new Side(row, 'ours', SMALL_SIZE).gatherFeedback();
  for (const row of rowsOf(SUBJECTS)) new Side(row, 'ours', SIZE);
}

function timeRow(row: Row): Turns {
  const name = `${row.subject.name} ${row.operation.name}`;
  const [ours, theirs] = [new Side(row, 'ours', SIZE), new Side(row, 'theirs', SIZE)];
  checkChecksums(name, [ours.checksum, theirs.checksum]);
  if (job.milliseconds === 0) return { ours: [ours.time(0)], theirs: [theirs.time(0)] };

  ageEveryObject();
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    ours.warmUp(job.milliseconds * WARM_UP);
    theirs.warmUp(job.milliseconds * WARM_UP);
    const turns: Turns = { ours: [], theirs: [] };
    for (let turn = 0; turn < TURNS; turn++) {
      turns.ours.push(ours.time(job.milliseconds * TURN));
      turns.theirs.push(theirs.time(job.milliseconds * TURN));
    }
    if (ours.isReady && theirs.isReady) return turns;
  }
  throw new Error(`Cannot time ${name}: expected its callers to stay optimised`);
}

const rows = chooseRows(job);
const ready = useEveryClass().then(() => pinThread(0));
process.on('message', async (index: number) => {
  await ready;
  process.send?.(timeRow(rows[index]));
});
