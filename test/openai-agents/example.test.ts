import { test } from 'vitest';
import { expectHelpDeskStory } from '../support/help-desk-example.js';

test('the example runs offline', () => expectHelpDeskStory('openai-agents'));
