export type { WaitOptions } from '@coll/core/kit';
