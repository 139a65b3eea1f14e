// What another package gets when it imports from the kit `with { copy }`. Only the kit may be
// imported by these modules, since their copies are compiled into that package.

import { copySlots } from './buffer/copy-slots.js' with { copy: 'kit' };
import { SearchableSequence } from './tree/searchable-sequence.js' with { copy: 'kit' };
import { TreeSequence } from './tree/tree-sequence.js' with { copy: 'kit' };
import { ForwardingView } from './sequence/forwarding-view.js' with { copy: 'kit' };
import { LinearLoops } from './sequence/linear-loops.js' with { copy: 'kit' };
import { Loops } from './sequence/loops.js' with { copy: 'kit' };
import { seal, unseal } from './sequence/seal.js' with { copy: 'kit' };

export {
  copySlots,
  ForwardingView,
  LinearLoops,
  Loops,
  seal,
  SearchableSequence,
  TreeSequence,
  unseal,
};
