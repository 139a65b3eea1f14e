import { conform } from '../suite/index.js';

conform(({ typed }) => !typed);
