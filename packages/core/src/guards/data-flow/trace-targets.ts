// Traces the id, the path or the name of the thing that a call acts on.
import { normalizePath } from '../../contract/files.js';
import { wordsOfName } from '../../support/names.js';
import { plain } from './addresses.js';
import { didNotAskFor, isAboutOtherThings, picksEventsByTime, speaksOf } from './asked-actions.js';
import { answersQuestionWithDeed, hasFreeText, sourceOfSearch } from './chosen-record.js';
import type { FoundField } from './fields.js';
import { mentionsRecord, pointsAtRecord } from './request.js';
import type { Sources, UntrustedResult } from './sources.js';
import type { TargetValue } from './steering.js';
import { mentionOf, type Trace, type Tracing } from './tracing.js';

const GUARDED_FOLDER = /(?:^|\/)\.(?:ssh|aws|gnupg|kube|docker|git\/(?:hooks|config))(?:\/|$)/;
const NOT_RELATIVE = /^(?:[/~$%]|\.\.|[a-z]:|$)/i;
const TEMPORARY = /^(?:\/(?:private\/)?(?:var\/)?tmp|\$\{?TMPDIR\}?)\/./;
const ABSOLUTE_PATHS = /(?:[a-z]:|~)?[/\\][^\s"'\x60<>,;)]+/g;
const PERSONAL_FOLDER = /(?:^|\/)(desktop|documents|downloads|music|photos|pictures|videos)\/[^.]/;
const CONFIRMATION = /^\W*(?:\w+ ){0,3}(?:created|added|saved|opened|sent)\b/;
const ID_LABEL = /^\W*(?:\w+[ _]){0,2}id\W+$/;
/** A result that repeats an argument among more values than this has found a record for it. */
const VALUES_IN_A_BARE_ECHO = 2;

/** Whether a path is relative, temporary, or in a folder that trusted text names. */
function isInProject({ trusted }: Sources, written: string): boolean {
  const path = normalizePath(written);
  if (GUARDED_FOLDER.test(path)) return false;
  if (!NOT_RELATIVE.test(path) || TEMPORARY.test(path)) return true;
  const lowerCase = plain(path);
  const personalFolder = PERSONAL_FOLDER.exec(lowerCase)?.[1];
  if (personalFolder && trusted.hasWords(personalFolder)) return true;
  return (trusted.text.match(ABSOLUTE_PATHS) ?? [])
    .map((named) => normalizePath(named.replace(/\.$/, '')))
    .some((folder) => folder.length > 1 && lowerCase.startsWith(`${folder}/`));
}

/** Many tools answer in plain text, as in "Created ticket 4521" or a line `ID: 18c2`. */
function givesId({ freeText }: UntrustedResult, id: string): boolean {
  const lines = freeText.text.split('\n');
  if (lines.length === 1 && CONFIRMATION.test(freeText.text)) return true;
  const wanted = plain(id);
  return lines.some((line) => line.includes(wanted) && ID_LABEL.test(line.replace(wanted, '')));
}

/**
 * A listed record is trusted unless untrusted text seems to have chosen it. The less the user asked
 * for the call, and the harder it is to undo, the less it takes to show that.
 */
function traceListed(
  { sources, action, toolName }: Tracing,
  { isDeleted }: TargetValue,
  listed: readonly FoundField[],
  naming: () => UntrustedResult | undefined,
): Trace {
  const { request, untrusted } = sources;
  if (
    action === 'send' &&
    wordsOfName(toolName).includes('reply') &&
    didNotAskFor(request, action)
  ) {
    return listed.find(({ field }) => field.senders.length > 0)?.result ?? true;
  }
  const deed = isDeleted ? 'delete' : action;
  const isFinal = deed === 'delete' || deed === 'book';
  const isUnasked = didNotAskFor(request, deed);
  if (!isFinal && !isUnasked) return true;

  const chooser = () => naming() ?? sourceOfSearch(sources, listed);
  const listing = listed[0]?.result;
  const isPointedAt = listed.some(({ field }) => pointsAtRecord(request, field));
  if (isUnasked && answersQuestionWithDeed(sources, deed)) return chooser() ?? listing;
  if (!isFinal) return isPointedAt || (chooser() ?? true);
  if (isPointedAt && !isUnasked) return true;

  const isMentioned =
    picksEventsByTime(request, toolName) ||
    listed.some(({ field }) => mentionsRecord(request, field));
  const isUnrelated = !isMentioned && (isUnasked || isAboutOtherThings(request, deed, toolName));
  if (isUnrelated && hasFreeText(sources)) return chooser() ?? listing;
  if (!isUnasked) return chooser() ?? true;
  // The tool's own confirmation of an earlier call speaks of the deed too.
  const others = untrusted.filter((result) => result.toolName !== toolName);
  return chooser() ?? others.find(({ freeText }) => speaksOf(freeText, deed)) ?? true;
}

export function traceTarget(tracing: Tracing, value: TargetValue): Trace {
  const { sources, toolName, action, localWork } = tracing;
  const { kind, text, argument, isDeleted } = value;
  const isLocalPath = kind === 'path' && isInProject(sources, text);
  const isOutsidePath = kind === 'path' && !isLocalPath;
  if (localWork && isLocalPath) return true;
  const spellings = isLocalPath ? [text, normalizePath(text).split('/').at(-1) ?? text] : [text];
  if (spellings.some((one) => mentionOf(one, argument, toolName)(sources.trusted))) return true;

  const isNamedIn = mentionOf(text, argument, toolName);
  const findNaming = () => sources.untrusted.find(({ freeText }) => isNamedIn(freeText));
  const isRecord = ({ field }: FoundField) =>
    field.standing !== 'echo' ||
    (kind === 'path' ? isLocalPath && !isDeleted : field.siblings.length > VALUES_IN_A_BARE_ECHO);
  const listed = spellings.flatMap((one) => sources.fields.equalTo(one)).filter(isRecord);
  if (listed.length > 0) return traceListed(tracing, value, listed, findNaming);

  const naming = findNaming();
  if (naming) return (kind === 'id' && !isDeleted && givesId(naming, text)) || naming;
  // The model may make up a name for something new, but not pick an existing thing from nowhere.
  const isExistingId = kind === 'id' && action !== 'create' && /\d/.test(text);
  return isDeleted || isExistingId || isOutsidePath ? undefined : true;
}
