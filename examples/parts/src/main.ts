import { Part, Parts } from './parts.js';

const parts = new Parts();
const gear = new Part(110072684, 'Gear');

function step(title: string, action: () => unknown): void {
  console.log(title);
  try {
    action();
  } catch (error) {
    console.log(`  refused: ${(error as Error).message}`);
  }
  console.log(`  ${[...parts.entries()].map(([key, part]) => `${key} ${part.name}`).join(', ')}`);
}

step('Add two parts', () =>
  parts.push(new Part(110072674, 'Widget'), new Part(110072675, 'Sprocket')),
);
step('Insert Gear', () => parts.insert(1, gear));
step('Insert Gear again', () => parts.insert(1, gear));
step('Renumber Gear', () => (gear.number = 100000072));
step("Give Gear the Widget's number", () => (gear.number = 110072674));
