import { library } from '../../tooling/config/tsup.js';

export default library();
