import { guardHandler } from 'banister/http';
import { askModel } from '../../ask-model.js';

export const POST = guardHandler(askModel);
