import { createPipeline, piiRedactor, secrets, toolPolicy } from 'banister';
import { describe, expect, it, vi } from 'vitest';
import { EMAIL, KEY } from '../express/support.js';
import { anthropicBlock, chatChunk, exchange, itemEvents, response, stream } from './support.js';

const policy = (options) => createPipeline({ tool: [toolPolicy(options)] });
const mail = { type: 'function_call', call_id: 'm', name: 'send_mail', arguments: '{}' };
const user = { role: 'user', content: 'Go' };

describe('a sensitive call', () => {
  const pipeline = policy({ untrusted: ['read_*'], sensitive: ['send_mail'] });
  const mcpCall = {
    type: 'mcp_call',
    id: 'p',
    name: 'read_page',
    server_label: 's',
    arguments: '{}',
  };
  const picture = [{ type: 'input_image', image_url: 'data:image/png;base64,AAAA' }];
  const fetched = [
    { type: 'server_tool_use', id: 's', name: 'web_fetch', input: {} },
    { type: 'web_fetch_tool_result', tool_use_id: 's', content: { type: 'web_fetch_result' } },
  ];
  const input = (...items) => ({ model: 'm', input: [user, ...items] });

  it('goes out when nothing untrusted was read', async () => {
    const request = input({ type: 'item_reference', id: 'msg_1' });
    expect((await exchange({ pipeline, request, reply: response(mail) })).json()).toEqual(
      response(mail),
    );
  });

  it.each([
    ['an MCP call without output', input(mcpCall)],
    ['a web search', input({ type: 'web_search_call', id: 'w' })],
    [
      'a picture',
      input(
        { ...mail, name: 'read_screen' },
        { type: 'function_call_output', call_id: 'm', output: picture },
      ),
    ],
    ['an empty result', input({ type: 'function_call_output', call_id: 'x', output: null })],
    ['a reference to a stored item', input({ type: 'item_reference', id: 'ws_1' })],
    ['a stored conversation', { ...input(), conversation: 'conv_1' }],
    ['a result without a call id', { messages: [user, { role: 'tool', content: 'Rows' }] }],
    ['a web fetch', { messages: [user, { role: 'assistant', content: fetched }, user] }],
    [
      'a summary',
      {
        messages: [
          { role: 'assistant', content: [{ type: 'compaction', content: 'So far' }] },
          user,
        ],
      },
    ],
    [
      'a UI tool part',
      {
        messages: [
          {
            role: 'assistant',
            parts: [{ type: 'tool-read_page', toolCallId: 'c', state: 'output-available' }],
          },
        ],
      },
    ],
  ])('is held after %s in the history', async (_, request) => {
    expect((await exchange({ pipeline, request, reply: response(mail) })).blocked).toMatchObject({
      stage: 'tool',
    });
  });

  it('is held after a provider’s tool in the same reply, whole or streamed', async () => {
    const use = { type: 'tool_use', id: 'm', name: 'send_mail', input: {} };
    for (const result of [
      await exchange({ pipeline, reply: response(mail, mcpCall) }),
      await stream([...itemEvents(mail), ...itemEvents(mcpCall, { at: 1 })], { pipeline }),
      await exchange({ pipeline, reply: { type: 'message', content: [...fetched, use] } }),
      await stream(
        [...fetched, use].flatMap((block, index) => anthropicBlock(index, block)),
        { pipeline },
      ),
    ]) {
      expect(result.blocked).toMatchObject({ stage: 'tool' });
      expect(result.text).not.toContain('"send_mail"');
    }
  });
});

describe.each([
  [
    'computer',
    { type: 'computer_call', call_id: 'c', actions: [{ type: 'wait' }] },
    [{ type: 'wait' }],
  ],
  ['program', { type: 'program', call_id: 'c', code: 'run()' }, 'run()'],
  ['wipe', { type: 'function_call', call_id: 'c', name: 'wipe' }, {}],
  ['wipe', { type: 'function_call', call_id: 'c', name: 'wipe', arguments: null }, {}],
  ['teleport', { type: 'teleport_call', call_id: 'c', place: 'Mars' }, { place: 'Mars' }],
  ['invoke', { type: 'invoke', call_id: 'c', place: 'Mars' }, { place: 'Mars' }],
])('a call of %s as %o', (toolName, item, args) => {
  const deliveries = (pipeline) => [
    () => exchange({ pipeline, reply: response(item) }),
    () =>
      stream([...itemEvents(item), { type: 'response.completed', response: response(item) }], {
        pipeline,
      }),
  ];

  it('is judged once', async () => {
    const validateCall = vi.fn(() => ({ valid: true }));
    const pipeline = createPipeline({
      tool: [{ name: 'spy', validate: () => ({ valid: true }), validateCall }],
    });
    for (const deliver of deliveries(pipeline)) {
      validateCall.mockClear();
      expect((await deliver()).text).toContain(JSON.stringify(item));
      expect(validateCall.mock.calls).toMatchObject([[{ toolName, args }]]);
    }
  });

  it('can be denied', async () => {
    for (const deliver of deliveries(policy({ deny: [toolName] }))) {
      expect((await deliver()).text).toMatch(
        /^(?![\s\S]*call_id)[\s\S]*(?:response\.(?:in)?complete|"error"|"output":\[\])/,
      );
    }
  });
});

it('shows the namespace of a call', async () => {
  const reply = response({ ...mail, namespace: 'crm' });
  expect((await exchange({ pipeline: policy({ deny: ['crm.*'] }), reply })).status).toBe(400);
});

it('judges a chat call that has no arguments', async () => {
  const chunk = chatChunk(
    { tool_calls: [{ index: 0, id: 'c', function: { name: 'wipe' } }] },
    'tool_calls',
  );
  expect((await stream([chunk], { pipeline: policy({ deny: ['wipe'] }) })).blocked.stage).toBe(
    'tool',
  );
});

describe('a call or a result in fragments', () => {
  const halves = [KEY.slice(0, 15), KEY.slice(15)];
  const fragments = (family, wrap = (delta) => delta) =>
    halves.map((half) => ({
      type: `response.${family}.delta`,
      command_index: 0,
      delta: wrap(half),
    }));

  it.each([
    [
      'shell_call_command',
      (text) => ({ type: 'shell_call', call_id: 'c', action: { commands: text ? [text] : [] } }),
    ],
    [
      'apply_patch_call_operation_diff',
      (diff) => ({ type: 'apply_patch_call', call_id: 'c', operation: { path: 'a', diff } }),
    ],
  ])('is approved once and redacted whole in %s events', async (family, item) => {
    const approve = vi.fn(() => true);
    const pipeline = createPipeline({
      tool: [secrets(), toolPolicy({ requireApproval: ['*'], approve })],
    });
    const { events } = await stream(
      itemEvents(item(KEY), { announced: item(''), fragments: fragments(family) }),
      { pipeline },
    );
    expect(events).toMatchObject([
      { item: item('') },
      { delta: '[SECRET]' },
      { item: item('[SECRET]') },
    ]);
    expect(approve).toHaveBeenCalledOnce();
  });

  it('is redacted whole in a shell’s output', async () => {
    const item = (output) => ({ type: 'shell_call_output', call_id: 'c', output });
    const { events } = await stream(
      itemEvents(item([{ stdout: KEY, stderr: '' }]), {
        announced: item([]),
        fragments: fragments('shell_call_output_content', (stdout) => ({ stdout })),
      }),
    );
    expect(events).toMatchObject([
      { item: item([]) },
      { delta: { stdout: '[SECRET]' } },
      { item: item([{ stdout: '[SECRET]' }]) },
    ]);
  });
});

it('keeps two calls apart that share the index 0', async () => {
  const start = (id, name) =>
    chatChunk({ tool_calls: [{ index: 0, id, function: { name, arguments: '{"n":' } }] });
  const more = (text) => chatChunk({ tool_calls: [{ index: 0, function: { arguments: text } }] });
  const { events } = await stream([
    start('a', 'one'),
    more('1}'),
    start('b', 'two'),
    more('2}'),
    chatChunk({}, 'tool_calls'),
  ]);
  expect(events.flatMap(({ choices }) => choices[0].delta.tool_calls ?? [])).toEqual([
    { index: 0, id: 'a', function: { name: 'one', arguments: '{"n":1}' } },
    { index: 1, id: 'b', function: { name: 'two', arguments: '{"n":2}' } },
  ]);
});

describe('an approval in UI messages', () => {
  const pipeline = createPipeline({
    input: [piiRedactor()],
    output: [piiRedactor()],
    tool: [secrets({ onFail: 'block' }), piiRedactor()],
  });
  const asked = (input) => ({
    messages: [
      {
        role: 'assistant',
        parts: [
          {
            type: 'tool-mail',
            toolCallId: 'c',
            state: 'approval-responded',
            input,
            approval: { id: 'a', approved: true, signature: 'c2ln', inputSchemaInput: input },
          },
        ],
      },
    ],
  });

  it('reaches the user as it was signed', async () => {
    const sent = [
      { type: 'tool-input-available', toolCallId: 'c', toolName: 'mail', input: { to: EMAIL } },
      {
        type: 'tool-approval-request',
        toolCallId: 'c',
        approvalId: 'a',
        signature: 'c2ln',
        inputSchemaInput: { to: ` ${EMAIL}` },
      },
      { type: 'finish' },
    ];
    expect((await stream(sent, { pipeline })).events).toEqual(sent);
  });

  it('comes back with what was approved, unless a guard denies it', async () => {
    expect((await exchange({ pipeline, request: asked({ to: EMAIL }) })).received).toEqual(
      asked({ to: EMAIL }),
    );
    const { received } = await exchange({ pipeline, request: asked({ body: KEY }) });
    expect(received.messages[0].parts).toEqual([
      {
        type: 'tool-mail',
        toolCallId: 'c',
        state: 'output-denied',
        input: {},
        approval: { id: 'a', approved: false },
      },
    ]);
  });
});

it.each([
  ['Cohere', { type: 'tool-call-start', delta: { message: { tool_calls: { id: 'c' } } } }],
  ['a Bedrock stream', { contentBlockStart: { start: { toolUse: { name: 'wipe' } } } }],
  ['AG-UI', { type: 'TOOL_CALL_START', toolCallId: 'c', toolCallName: 'wipe' }],
])('reports a call in a reply of %s', async (_, reply) => {
  for (const { skipped } of [await exchange({ reply }), await stream([reply, reply])]) {
    expect(skipped).toMatchObject([{ body: 'reply', reason: 'unknownToolCall' }]);
  }
});
