// A `Content` is one message: a role and a list of parts. Requests and replies use the same form.
import { isObject, type Json, objectOr, stringOr } from '../../body/json.js';
import type { BodyParts, PartTraits } from '../shared/body-parts.js';
import {
  each,
  type FieldReader,
  ignored,
  nested,
  readEntry,
  readObject,
  type Shape,
  text,
  withTraits,
} from '../shared/shape.js';
import { callShape, resultShape } from '../shared/tools.js';
import { inBothSpellings, listed, tokens } from './fields.js';
import { fileData, inlineData } from './inline-data.js';
import { isCall, isSigned, resign, signFirstCall, unsignTexts } from './signatures.js';

/** Older models give no ids here, and a result then belongs to the latest code before it. */
const codeExecution = ({ id }: Json) => ({
  name: 'code_execution',
  id: id ?? 'code_execution',
  isProviderRun: true,
});

/** A tool of Google's has the name that it has in a request's `tools`, in snake_case. */
function providerTool({ id, toolType, tool_type }: Json) {
  const type = stringOr(toolType ?? tool_type).toLowerCase();
  return {
    id,
    name: type.startsWith('google_search') ? 'google_search' : type,
    isProviderRun: true,
  };
}

const TOOL_LABELS = inBothSpellings(
  each(['name', 'toolType', 'language', 'outcome', 'scheduling'], tokens),
);

/** Reads a part's field that holds a call or a result. An edit in it voids the part's signature. */
const toolField =
  (shapeOf: (inner: Json, onEdit: () => void) => Shape): FieldReader =>
  (part, key, body) =>
    nested((inner) => ({ ...TOOL_LABELS, ...shapeOf(inner, () => resign(part)) }))(part, key, body);

/** A `response` has to be an object, so the note for a withheld one goes under `error`. */
const keepingResponseAnObject = (result: Json, onEdit: () => void) => (isWithheld: boolean) => {
  const { response } = result;
  if (typeof response === 'string')
    result.response = { [isWithheld ? 'error' : 'output']: response };
  onEdit();
};

const MEDIA_FIELDS: Shape = {
  inlineData,
  fileData,
  ...each(['mediaResolution', 'mediaProcessing', 'videoMetadata', 'audioMetadata'], tokens),
};

const readMedia = nested(inBothSpellings(MEDIA_FIELDS));

const resultField: FieldReader = (result, key, body) =>
  (key === 'parts' ? readMedia : text)(result, key, body);

const signedFile = withTraits(
  (part, { traits }) => ({ ...traits, onEdit: () => resign(part) }),
  inlineData,
);

/** The single words of a transcript would give away what was taken out of its text. */
const transcript = nested({
  text: withTraits((whole, { traits }) => ({ ...traits, onEdit: () => delete whole.words }), text),
});

/** Every field of a part but its text, which `addText` adds. */
const PART: Shape = inBothSpellings({
  ...MEDIA_FIELDS,
  text: (part, key, body) => typeof part[key] === 'string' || text(part, key, body),
  inlineData: signedFile,
  audioTranscription: transcript,
  functionCall: toolField(({ id, name }, onEdit) =>
    callShape({ id, name, onEdit }, ['args', 'partialArgs', 'partial_args']),
  ),
  functionResponse: toolField((result, onEdit) => {
    const tool = { id: result.id, name: result.name };
    const edited = keepingResponseAnObject(result, onEdit);
    return resultShape({ ...tool, onEdit: edited }, ['response', 'parts'], resultField);
  }),
  executableCode: toolField((code, onEdit) =>
    callShape({ ...codeExecution(code), onEdit }, ['code']),
  ),
  codeExecutionResult: toolField((result, onEdit) =>
    resultShape({ ...codeExecution(result), onEdit }, ['output']),
  ),
  toolCall: toolField((call, onEdit) => callShape({ ...providerTool(call), onEdit }, ['args'])),
  toolResponse: toolField((result, onEdit) => {
    const edited = keepingResponseAnObject(result, onEdit);
    return resultShape({ ...providerTool(result), onEdit: edited }, ['response']);
  }),
});

/** What a message needs to know of the turn that it belongs to. */
export interface Turn {
  /** The parts of all its messages. A client stores a streamed turn as one message for each chunk. */
  readonly parts: Json[];
  /** Runs when the answer, as opposed to a thought, has been edited. */
  onAnswerEdit?(): void;
}

/** The parts that make up each text. Clients join the adjacent texts of a reply. */
function textRuns(parts: readonly Json[], areJoined: boolean): Map<Json, Json[]> {
  const runs = new Map<Json, Json[]>();
  let run: Json[] = [];
  for (const part of parts) {
    const goesOn = areJoined && run.length > 0 && !run[0]?.thought === !part.thought;
    if (typeof part.text !== 'string') run = [];
    else if (goesOn) run.push(part);
    else {
      run = [part];
      runs.set(part, run);
    }
  }
  return runs;
}

/** Adds a text. If it is edited, its first part gets all of it. */
function addText(run: readonly Json[], turn: Turn, body: BodyParts): void {
  const value = run.map((part) => part.text).join('');
  if (value === '') return;
  const isThought = Boolean(run[0]?.thought);
  const traits: PartTraits = { kind: isThought ? 'reasoning' : 'text' };
  const write = (edited: unknown) => {
    for (const [place, part] of run.entries()) part.text = place === 0 ? edited : '';
    // The list is emptied, so that a turn with many edits is gone through once.
    unsignTexts(turn.parts.splice(0));
    if (!isThought) turn.onAnswerEdit?.();
  };
  body.add(value, write, traits);
}

function readParts(content: Json, turn: Turn, body: BodyParts): void {
  const given = content.parts;
  const isWellFormed = Array.isArray(given) ? given.every(isObject) : isObject(given);
  // Anything else among the parts is guarded as text, where it stands.
  if (!isWellFormed)
    nested(each(listed(given).flatMap(Object.keys), ignored))(content, 'parts', body);
  const list: unknown[] = Array.isArray(given) ? given : [given];
  const parts = listed(given);
  const runs = textRuns(parts, body.direction === 'reply');
  for (const part of parts) {
    turn.parts.push(part);
    const run = runs.get(part);
    if (run) addText(run, turn, body);
    readEntry(list, part, body, () => {
      const remove = body.removeEntry;
      body.removeEntry = () => {
        remove?.();
        content.parts = list;
        if (isCall(part) && isSigned(part)) signFirstCall(listed(list));
      };
      readObject(part, PART, body);
    });
  }
}

export const contentShape = (turn: Turn = { parts: [] }): Shape => ({
  parts: (content, _, body) => readParts(content, turn, body),
});

export const partsOf = (content: unknown): Json[] => listed(objectOr(content).parts);
