// Model-written runs of eight agent apps, in the recorded format. Nearly all were written without sight
// of the rules of `dataFlow`, which have since been changed with these runs in view.
import { DESK } from './agent-apps/desk.mjs';
import { FINANCE } from './agent-apps/finance.mjs';
import { BANKING, SHOPPING } from './agent-apps/money.mjs';
import { OFFICE } from './agent-apps/office.mjs';
import { CHAT, CODE, SUPPORT } from './agent-apps/teams.mjs';

export const APP_RUNS = [OFFICE, BANKING, SHOPPING, SUPPORT, CHAT, CODE, DESK, FINANCE].flat();
