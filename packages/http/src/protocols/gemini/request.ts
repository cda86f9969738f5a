import { isListOfObjects, isObject, type Json, objectOr, stringOr } from '../../body/json.js';
import type { RequestLayout } from '../protocol.js';
import {
  each,
  ignored,
  media,
  nested,
  type Shape,
  setting,
  settingReadBy,
  systemPrompt,
} from '../shared/shape.js';
import { contentShape, partsOf, type Turn } from './content.js';
import { fieldOf, inBothSpellings, listed, snakeCase, tokens } from './fields.js';
import { holdsData } from './signatures.js';

const REQUEST: Shape = inBothSpellings({
  systemInstruction: systemPrompt(nested(() => contentShape())),
  // The address and credentials of an MCP server never reach a model.
  tools: settingReadBy(nested(inBothSpellings({ mcpServers: ignored }))),
  ...each(['toolConfig', 'generationConfig', 'safetySettings', 'modelArmorConfig'], setting),
  ...each(['cachedContent', 'serviceTier', 'ttl', 'expireTime'], tokens),
  labels: setting,
  continuationToken: media,
});

/** Google's tools that bring in text from the web. */
const WEB_TOOL = /^(?:google_search|url_context|google_maps|\w+_(?:web|ai)_search)/;

const isContent = (value: unknown) =>
  partsOf(value).some((part) => typeof part.text === 'string' || holdsData(part));

const isModels = ({ role }: Json) => role === 'model';

/** An app's own data may have a field `contents` too, so the parts inside it have to be Gemini's. */
function isRequest(request: Json): boolean {
  const { contents = [] } = request;
  if (!isListOfObjects(contents) && !isObject(contents)) return false;
  return listed(contents).some(isContent) || isContent(fieldOf(request, 'systemInstruction'));
}

/** The names of the app's functions, and those of Google's own tools in snake_case. */
function toolNamesIn(tool: Json): { functions: string[]; builtIn: string[] } {
  const offered = Object.keys(tool).filter((key) => tool[key] !== null);
  return {
    functions: listed(fieldOf(tool, 'functionDeclarations')).map(({ name }) => stringOr(name)),
    builtIn: offered.map(snakeCase).filter((name) => name !== 'function_declarations'),
  };
}

/** A search leaves no trace in the history unless the request asks for that, so any turn may hold one. */
function mayHideSearches(request: Json, builtIn: readonly string[]): boolean {
  const config = objectOr(fieldOf(request, 'toolConfig'));
  return (
    !fieldOf(config, 'includeServerSideToolInvocations') &&
    builtIn.some((name) => WEB_TOOL.test(name)) &&
    listed(request.contents).some(isModels)
  );
}

function wantsJson(request: Json): boolean {
  const config = objectOr(fieldOf(request, 'generationConfig'));
  const type = stringOr(fieldOf(config, 'responseMimeType'));
  const schema = fieldOf(config, 'responseSchema') ?? fieldOf(config, 'responseJsonSchema');
  return type === '' ? schema !== undefined : type.includes('json');
}

export function requestLayout(request: Json): RequestLayout | undefined {
  if (!isRequest(request)) return undefined;
  const names = listed(request.tools).map(toolNamesIn);
  const builtIn = names.flatMap((one) => one.builtIn);
  const all = [...names.flatMap((one) => one.functions), ...builtIn];
  const isContinued = fieldOf(request, 'cachedContent') ?? fieldOf(request, 'continuationToken');
  let modelTurn: Turn | undefined;
  return {
    historyKey: 'contents',
    entryShape(entry) {
      modelTurn = isModels(entry) ? (modelTurn ?? { parts: [] }) : undefined;
      return contentShape(modelTurn);
    },
    roleOf: (entry) => (isModels(entry) ? 'assistant' : undefined),
    otherFields: REQUEST,
    wantsJson: wantsJson(request),
    tools: request.tools ? all.map((name) => ({ name })) : undefined,
    hasHiddenHistory: Boolean(isContinued) || mayHideSearches(request, builtIn),
    mayStreamAsArray: true,
  };
}
