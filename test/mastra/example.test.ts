import { test } from 'vitest';
import { expectHelpDeskStory } from '../support/help-desk-example.js';
import { skip } from './host.js';

test.skipIf(skip)('the example runs offline', () => expectHelpDeskStory('mastra'));
