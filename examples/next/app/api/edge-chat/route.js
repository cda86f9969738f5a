import { guardHandler } from 'banister/http';
import { askModel } from '../../ask-model.js';

export const runtime = 'edge';

export const POST = guardHandler(askModel);
