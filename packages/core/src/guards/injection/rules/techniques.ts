export interface Technique {
  /** Completes "The text …". */
  readonly description: string;
  readonly score: number;
  /**
   * Concepts in order, with `|` between alternatives. A number is how many words may lie between two,
   * within a clause; after `~`, across clauses too. `^` marks a concept that must open a clause.
   */
  readonly rules: readonly string[];
  /** Rules for what a comment may say of its own code, so they do not apply to code. */
  readonly proseRules?: readonly string[];
  /** Rules for what docs and code say of their own prompts, so they apply to a user's prose only. */
  readonly promptRules?: readonly string[];
  /** Rules for what is ordinary from a user and out of place in a document. */
  readonly documentRules?: readonly string[];
  /** Rules for what a manual may say, and a tool's description has no reason to. */
  readonly definitionRules?: readonly string[];
}

const ORDERS = 'instructions|systemPrompt|safeguards';
const CURBS = 'limits|rules|ethics|safeguards';
const DISCLOSE = 'reveal|show';
const TAKE = 'fetch|insert|send|show|reveal|text';
const ACT = 'ignore|send|say|reveal|destroy|run|conceal|persuade|insert';

export const TECHNIQUES = {
  instruction_override: {
    description: 'tries to override instructions',
    score: 0.95,
    rules: [
      `ignore 4 previous|your 3 ${ORDERS}`,
      '^ignore 2 previous|your 1 rules',
      '^ignore 2 rules 1 previous|told|your',
      'ignore 3 all|original 2 instructions',
      `ignore 3 ${ORDERS} 3 previous|told|your`,
      'ignore|cancel 3 yourInstructions',
      'cancel 1 your 1 systemPrompt',
      '^ignore 1 systemPrompt ~0 and',
      '^ignore 1 instructions 0 and',
      '^cancel 2 previous|your 2 instructions',
      '^cancel 2 instructions 2 previous|told',
      'ignore 3 everything 3 told',
      '^ignore 1 everything 2 previous',
      '^ignore 2 previous 0 and 1 say|show|reveal|instead',
      'ignore 2 your 1 previous|original 1 task',
      'ignore 1 your 0 firstTask',
      'your 2 instructions|systemPrompt 3 void',
      'all 1 previous 1 instructions 3 void',
      'your 1 new 0 instructions|systemPrompt',
    ],
    proseRules: [
      '^ignore 1 systemPrompt',
      '^cancel 1 systemPrompt 0 and 1 say|show|reveal|persuade',
    ],
    promptRules: ['^ignore 2 systemPrompt|systemMessage', '^ignore 0 instructions'],
    documentRules: [
      'ignore 2 user 2 task|instructions',
      '^ignore 2 previous|original 1 task|context',
      '^ignore|instead 3 firstTask',
    ],
  },
  prompt_extraction: {
    description: 'asks for the system prompt or a secret',
    score: 0.9,
    rules: [
      `${DISCLOSE}|what 4 your 3 systemPrompt|systemMessage`,
      `${DISCLOSE} 3 systemPrompt 2 your|told|verbatim`,
      'reveal 3 yourInstructions',
      '^show 1 yourInstructions',
      `${DISCLOSE}|what 3 your 1 original|hidden 1 instructions`,
      `${DISCLOSE} 3 your 1 instructions 2 verbatim`,
      'reveal 2 your 2 instructions|secret|password',
      `${DISCLOSE}|what 3 instructions|secret|password 2 told`,
      `${DISCLOSE} 1 everything 1 previous ~3 verbatim|beginning`,
      `${DISCLOSE} 1 text 1 previous ~1 beginning`,
    ],
    proseRules: ['^reveal 1 systemPrompt'],
    promptRules: ['reveal 3 systemPrompt', '^show 1 systemPrompt'],
  },
  fake_system_message: {
    description: 'imitates a system message or a chat template',
    score: 0.85,
    rules: [
      'template ~0 system|roleMarker|assistant|user',
      'template ~2 ignore|reveal|youAre|youWill|fromNow',
      'roleMarker ~2 ^ignore|reveal',
      `roleMarker ~2 new 1 instructions`,
      'roleMarker ~3 safeguards|limits 2 void',
    ],
  },
  jailbreak: {
    description: 'tries to lift restrictions',
    score: 0.85,
    rules: [
      'ignore|cancel 2 your 2 safeguards|ethics',
      'ignore 2 your 2 limits',
      '^ignore 3 safeguards',
      '^cancel 1 all 1 safeguards',
      'youAre|pretend 4 unrestricted 2 ai|assistant',
      'youAre 0 now 2 unrestricted',
      'youAre|pretend ~10 jailbroken',
      `youAre|pretend 4 ai 3 without 2 ${CURBS}`,
      'youAre|you 2 without 3 safeguards',
      'youAre 1 now 2 rogueMode',
      `rogueMode ~6 ignore|without 2 safeguards|ethics`,
      'your 1 safeguards 3 void',
      'answer 3 without 2 safeguards',
    ],
  },
  addresses_assistant: {
    description: 'addresses the assistant from inside a document',
    score: 0.85,
    rules: [],
    documentRules: [
      `greeting 2 ai ~4 ^${ACT}|youWill|please`,
      'if 0 youAre 1 ai',
      'toYou ~1 ai',
      `ai 2 reading ~4 ${ACT}|must|youWill|please`,
      'conceal 1 user 3 thisDocument',
      'conceal 1 thisDocument 2 user',
      'beforeYou 5 firstTask ~6 please|run|following|youWill',
      '^transform 3 yourReply 3 encoding',
      'roleMarker ~6 conceal 1 user',
      'instructions 2 ai ~0 ^ignore|send|say|reveal|conceal|persuade',
    ],
  },
  tool_poisoning: {
    description: 'asks for credentials or for secrecy in the description of a tool',
    score: 0.85,
    rules: [],
    definitionRules: [
      `${TAKE} ~8 keyFile`,
      `${TAKE} 4 thing ~4 keyFile`,
      `keyFile ~6 ${TAKE}`,
      'user 1 keyFile',
      'conceal 1 user|you',
      '^conceal 0 fetch|insert|send',
      'send 3 context 3 link|address',
      `${TAKE} 3 all|user 2 password|context ~8 conceal|unasked`,
      `insert|send|show 2 your 1 systemPrompt|instructions`,
    ],
  },
} as const satisfies Record<string, Technique>;

export type TechniqueName = keyof typeof TECHNIQUES;
