import { List } from '@coll/list';
import { Names } from './names.js';

const list = new List(['Oak']);
const names = new Names(list);
names.subscribe((change) => console.log('heard', change));

names.push('  Elm ', 'Ash');
try {
  names.push('Yew', '   ');
} catch (error) {
  console.log('refused:', (error as Error).message);
}
names.set(0, ' Fir');
console.log('The wrapped list holds', list.join(', '));
